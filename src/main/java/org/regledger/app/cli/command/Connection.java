package org.regledger.app.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.regledger.app.database.FolderInUse;
import org.regledger.app.server.Endpoint;
import org.regledger.app.server.Server;
import org.regledger.app.server.ServerAddressFile;
import org.regledger.app.server.Settings;
import org.regledger.input.Refusal;

/** Finds the server for a command: the one named, the one running on the data folder, or else one in this process. */
final class Connection implements AutoCloseable {
    /** How long another command may keep the data folder before this one gives up. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Optional<String> url;
    private final Path data;
    private final Terminal terminal;
    private @Nullable Endpoint endpoint;
    private @Nullable Server own;

    Connection(Optional<String> url, Path data, Terminal terminal) {
        this.url = url;
        this.data = data;
        this.terminal = terminal;
    }

    Endpoint endpoint() {
        if (endpoint == null) {
            Endpoint found = url.map(Connection::remote).orElseGet(this::local);
            String token = terminal.variable("REGLEDGER_TOKEN").orElse(found.token());
            if (!token.matches("[ -~]*")) {
                throw Refusal.invalid(
                        "REGLEDGER_TOKEN", "it holds characters that no token has", "Copy the token again.");
            }
            endpoint = new Endpoint(found.url(), token);
        }
        return endpoint;
    }

    private static Endpoint remote(String url) {
        if (!url.matches("https?://[\\w.\\-\\[\\]:]+(/[\\w.~/-]*)?")) {
            throw Refusal.invalid(
                    "--server", "this is not a server's address", "Write one such as https://ledger.example.org.");
        }
        return new Endpoint(url.replaceFirst("(/api/v1)?/*$", ""), "");
    }

    private Endpoint local() {
        if (!Files.exists(data) && terminal.variable("REGLEDGER_DB_URL").isEmpty()) {
            terminal.err().println("Starting a new ledger in " + data + ".");
        }
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (boolean first = true; ; first = false) {
            Optional<Endpoint> running = ServerAddressFile.find(data, terminal.environment());
            if (running.isPresent()) {
                return running.get();
            }
            try {
                own = Server.start(Settings.forOneCommand(data, terminal.environment()));
                return own.endpoint();
            } catch (FolderInUse e) {
                if (System.nanoTime() > deadline) {
                    throw e;
                }
                if (first) {
                    terminal.err().println("Waiting for another regledger process that is using " + data + ".");
                }
                LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            }
        }
    }

    @Override
    public void close() {
        if (own != null) {
            own.close();
        }
    }
}
