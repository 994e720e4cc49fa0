package org.regledger.app.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where a ledger keeps its embedded database and its secrets. */
public final class DataFolder {
    private final Path path;

    private DataFolder(Path path) {
        this.path = path;
    }

    /** Makes the folder if need be. A new or empty one is closed to all but its owner. */
    public static DataFolder at(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Path real = path.toRealPath();
            try (Stream<Path> entries = Files.list(real)) {
                // A mounted volume may be writable without being ours to close. Every file in it is owner-only.
                if (entries.findAny().isEmpty() && PostgresAccount.owns(real)) {
                    permit(real, "rwx------");
                }
            }
            return new DataFolder(real);
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    public Optional<String> readSecret(String name) {
        try {
            return Optional.of(Files.readString(resolve(name)).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Writes an owner-only file, whole or not at all. */
    public void writeSecret(String name, String text) {
        try {
            Files.move(draft(name, text), resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** The secret of this name, made if there is none. Processes that race to make it all get the same one. */
    public String secret(String name, Supplier<String> maker) {
        if (!Files.exists(resolve(name))) {
            try {
                publishUnlessThere(draft(name, maker.get()), resolve(name));
            } catch (IOException e) {
                throw unusable(path, e);
            }
        }
        return readSecret(name).orElseThrow();
    }

    private static void publishUnlessThere(Path draft, Path file) throws IOException {
        try {
            // Unlike a rename, a link never replaces what is there.
            Files.createLink(file, draft);
        } catch (FileSystemException | UnsupportedOperationException thereAlreadyOrNoLinks) {
            if (!Files.exists(file)) {
                Files.move(draft, file);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path draft(String name, String text) throws IOException {
        Path draft = Files.createTempFile(path, name, ".part");
        Files.writeString(draft, text + "\n");
        try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            file.force(true);
        }
        return draft;
    }

    static void permit(Path file, String permissions) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        }
    }

    static Unavailable unusable(Path folder, IOException cause) {
        if (DiskSpace.ranOut(cause)) {
            return new Unavailable("Cannot write to " + folder + ": its disk is full. Free some space on it.", cause);
        }
        String reason = cause instanceof FileAlreadyExistsException
                ? "it is a file"
                : cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return new Unavailable(
                "Cannot use " + folder + " as the data folder: " + reason
                        + ". Choose a folder that you can write to with --data.",
                cause);
    }
}
