package org.regledger.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.FileUtils;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's own programs, unpacked from the jar. */
record PostgresPrograms(Path folder, PostgresAccount account) {
    /** A cluster can be opened only by the major version that made it. */
    static final String MAJOR_VERSION = "17";

    private static final String OUTPUT = ".out";

    static PostgresPrograms in(Path home, PostgresAccount account) throws IOException {
        URL archive = archive();
        // The size tells one minor version from the next.
        Path folder = home.resolve(
                "programs-" + MAJOR_VERSION + "-" + archive.openConnection().getContentLengthLong());
        if (!Files.isDirectory(folder)) {
            Path draft = home.resolve("programs.part");
            FileSystemUtils.deleteRecursively(draft);
            unpack(archive, draft);
            PostgresAccount.adopt(draft, home);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        }
        return new PostgresPrograms(folder, account);
    }

    /** Runs a program to its end, and gives what it printed if it failed. */
    Optional<String> failureOf(String program, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(arguments));
        words.add(0, folder.resolve("bin").resolve(program).toString());
        // A file, since a server would hold a pipe open after pg_ctl has gone.
        // A new one each time, since Windows cannot delete the one that a running server still holds.
        Path output = Files.createTempFile(folder.getParent(), program, OUTPUT);
        try {
            int status = account.command(words)
                    .directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .start()
                    .onExit()
                    .join()
                    .exitValue();
            return status == 0
                    ? Optional.empty()
                    : Optional.of(unlessPlatformFault(status, new String(Files.readAllBytes(output), UTF_8).strip()));
        } catch (IOException notStarted) {
            unlessPlatformFault(0, String.valueOf(notStarted.getMessage()));
            throw notStarted;
        } finally {
            removeOutputs();
        }
    }

    private static String unlessPlatformFault(int status, String output) {
        PlatformFault.of(status, output, Path.of("/")).ifPresent(message -> {
            throw new Unavailable(message);
        });
        return output;
    }

    private void removeOutputs() throws IOException {
        try (DirectoryStream<Path> outputs = Files.newDirectoryStream(folder.getParent(), "*" + OUTPUT)) {
            outputs.forEach(output -> FileUtils.deleteQuietly(output.toFile()));
        }
    }

    private static URL archive() {
        String os = System.getProperty("os.name", "");
        String system =
                PostgresAccount.WINDOWS ? "windows" : os.startsWith("Mac") ? "darwin" : os.toLowerCase(Locale.ROOT);
        String processor =
                System.getProperty("os.arch", "").replace("amd64", "x86_64").replace("aarch64", "arm_64");
        URL archive = PostgresPrograms.class.getResource("/postgres-" + system + "-" + processor + ".txz");
        if (archive == null) {
            throw new Unavailable("This jar holds no PostgreSQL for " + os + " on " + processor
                    + ". Build regledger on this machine, or set REGLEDGER_DB_URL to an external PostgreSQL.");
        }
        return archive;
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = target.resolve(entry.getName()).normalize();
                if (entry.isDirectory() || !file.startsWith(target)) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    DataFolder.permit(file, "rwx------");
                }
            }
        }
    }
}
