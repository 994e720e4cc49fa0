package org.regledger.app.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regledger.app.database.DataFolder;
import org.regledger.app.database.Unavailable;

/**
 * The owner-only note in a data folder that says where its server is. The note counts only while the server holds a
 * lock, so a command never sends a token to whatever took the port of a server that was killed.
 */
public final class ServerAddressFile {
    private static final String NOTE = "server";
    private static final String LOCK = "server.lock";
    // Closing any channel to a file drops this process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = new HashSet<>();

    private ServerAddressFile() {}

    /** Returns what takes the note down, or nothing if another node on this folder has put up its own. */
    static synchronized Optional<Runnable> publish(
            DataFolder folder, Endpoint endpoint, Map<String, String> environment) {
        if (isServed(folder.path())) {
            return Optional.empty();
        }
        try {
            folder.writeSecret(NOTE, endpoint.url() + "\n" + endpoint.token() + "\n" + database(environment));
            if (!Files.exists(folder.resolve(LOCK))) {
                folder.writeSecret(LOCK, "");
            }
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.READ, StandardOpenOption.WRITE);
            // Shared, so that two nodes that start at once do not wait on each other. Either one's note will do.
            lock.lock(0, 1, true);
            HELD.add(folder.path());
            return Optional.of(() -> withdraw(folder, lock));
        } catch (IOException e) {
            throw new Unavailable("Cannot write to " + folder.path() + ": " + e.getMessage(), e);
        }
    }

    private static synchronized void withdraw(DataFolder folder, FileChannel lock) {
        HELD.remove(folder.path());
        try (lock) {
            Files.deleteIfExists(folder.resolve(NOTE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The server that is running on this folder, unless {@code REGLEDGER_DB_URL} names another database than its own. */
    public static synchronized Optional<Endpoint> find(Path data, Map<String, String> environment) {
        try {
            if (!Files.exists(data.resolve(NOTE)) || !isServed(data.toRealPath())) {
                return Optional.empty();
            }
            List<String> note = Files.readAllLines(data.resolve(NOTE));
            String wanted = database(environment);
            return note.size() == 3 && (wanted.equals(database(Map.of())) || wanted.equals(note.get(2)))
                    ? Optional.of(new Endpoint(note.get(0), note.get(1)))
                    : Optional.empty();
        } catch (IOException stoppedMeanwhile) {
            return Optional.empty();
        }
    }

    private static boolean isServed(Path folder) {
        if (HELD.contains(folder)) {
            return true;
        }
        try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            // Commands take turns on the second byte, so that none mistakes another's probe for a server.
            lock.lock(1, 1, false);
            return lock.tryLock(0, 1, false) == null;
        } catch (IOException neverServed) {
            return false;
        }
    }

    // A checksum, since the address may hold a password.
    private static String database(Map<String, String> environment) {
        return Integer.toHexString(
                environment.getOrDefault("REGLEDGER_DB_URL", "").strip().hashCode());
    }
}
