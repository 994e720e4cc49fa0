package org.regledger.app.database;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The user that PostgreSQL's programs run as. They refuse to run as root, so root steps down.
 *
 * @param prefix the command that steps down, or nothing
 */
record PostgresAccount(List<String> prefix) {
    static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private static final PostgresAccount SELF = new PostgresAccount(List.of());
    private static final int NOBODY = 65534;

    /** Finds an account that can write to {@code home}, a folder directly inside the data folder. */
    static PostgresAccount forHome(Path home) throws IOException {
        if (!isRoot()) {
            return SELF;
        }
        // A user namespace changes no owner and needs no open parent folder, but containers often forbid it.
        PostgresAccount namespace = new PostgresAccount(List.of("unshare", "-U"));
        return owner(home) == 0 && namespace.canWrite(home) ? namespace : unprivileged(home);
    }

    static PostgresAccount unprivileged(Path home) throws IOException {
        if (owner(home) == 0) {
            give(home, NOBODY);
        }
        Path dataFolder = home.resolve("..");
        if (owner(dataFolder) == 0) {
            Set<PosixFilePermission> mode = Files.getPosixFilePermissions(dataFolder);
            mode.add(PosixFilePermission.OTHERS_EXECUTE);
            Files.setPosixFilePermissions(dataFolder, mode);
        }
        PostgresAccount account = new PostgresAccount(List.of(
                "setpriv",
                "--reuid=" + owner(home),
                "--regid=" + Files.getAttribute(home, "unix:gid"),
                "--clear-groups"));
        if (!account.canWrite(home)) {
            throw new Unavailable("PostgreSQL will not run as root, and no other user can reach " + home
                    + ". Run regledger as an ordinary user, choose a data folder whose parents all can enter"
                    + " (with util-linux installed), or set REGLEDGER_DB_URL.");
        }
        return account;
    }

    static boolean isRoot() {
        return !WINDOWS && userId() == 0;
    }

    // Java 17 takes a user with no entry in /etc/passwd for root, so Linux is asked directly.
    private static long userId() {
        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
            return status.filter(line -> line.startsWith("Uid:"))
                    .mapToLong(line -> Long.parseLong(line.split("\\s+", -1)[2]))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException notLinux) {
            return new UnixSystem().getUid();
        }
    }

    static boolean owns(Path file) throws IOException {
        return WINDOWS || owner(file) == userId();
    }

    /** Hands something that root made inside {@code home} to the owner of {@code home}. */
    static void adopt(Path made, Path home) throws IOException {
        if (isRoot() && owner(made) != owner(home)) {
            give(made, owner(home));
        }
    }

    ProcessBuilder command(List<String> words) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(prefix.stream(), words.stream()).toList());
        // Settings meant for the user's other databases must not reach this one.
        command.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("REGLEDGER_"));
        command.environment().put("LC_ALL", "C");
        return command.redirectErrorStream(true);
    }

    private boolean canWrite(Path home) {
        try {
            Process probe = command(List.of("test", "-w", home.toString()))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static int owner(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:uid");
    }

    private static void give(Path tree, int user) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                Files.setAttribute(file, "unix:uid", user, LinkOption.NOFOLLOW_LINKS);
                Files.setAttribute(file, "unix:gid", NOBODY, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }
}
