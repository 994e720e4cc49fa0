package org.regledger.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The files of an embedded PostgreSQL, and the server process on them. The caller holds the folder's lock. */
final class Cluster {
    /** Says which port to listen on. */
    interface Port {
        int choose() throws IOException;
    }

    private static final String SETTINGS = "-c listen_addresses=127.0.0.1 -c unix_socket_directories="
            + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on"
            // With no replica to feed, a rebuild syncs its new tables and need not log them as well.
            + " -c wal_level=minimal -c max_wal_senders=0";
    private static final int START_ATTEMPTS = 10;
    private static final Duration BETWEEN_ATTEMPTS = Duration.ofMillis(500);

    private final Path home;
    private final Path files;
    private final PostgresPrograms programs;

    Cluster(Path home, PostgresAccount account) throws IOException {
        this.home = home;
        this.files = home.resolve("cluster");
        this.programs = PostgresPrograms.in(home, account);
    }

    boolean exists() {
        return Files.isDirectory(files);
    }

    void create(String superuserPassword) throws IOException {
        // A fresh name, since the initdb of a killed run may still be writing to the last one.
        Path draft = Files.createTempDirectory(home, "cluster.part");
        Path password = Files.writeString(draft.resolve("password"), superuserPassword);
        PostgresAccount.adopt(draft, home);
        Path made = draft.resolve("cluster");
        Optional<String> failure = programs.failureOf(
                "initdb",
                "--pgdata=" + made,
                "--username=postgres",
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--data-checksums",
                "--encoding=UTF8",
                "--locale=C");
        if (failure.isEmpty()) {
            Files.move(made, files, StandardCopyOption.ATOMIC_MOVE);
        }
        try (Stream<Path> entries = Files.list(home)) {
            entries.filter(entry -> entry.getFileName().toString().startsWith("cluster.part"))
                    .forEach(entry -> FileSystemUtils.deleteRecursively(entry.toFile()));
        }
        if (failure.isPresent()) {
            throw failed("be set up", failure.get());
        }
    }

    /** Gives the port that it started on. That is asked for at each attempt, as another server may have taken the last. */
    int start(Port choice) throws IOException {
        String version = Files.readString(files.resolve("PG_VERSION")).strip();
        if (!version.equals(PostgresPrograms.MAJOR_VERSION)) {
            throw new Unavailable(files + " was made by PostgreSQL " + version + ", and this regledger has "
                    + PostgresPrograms.MAJOR_VERSION + ". Export a bundle with the regledger that made it, and restore"
                    + " that into a new data folder.");
        }
        Path log = home.resolve("postgres.log");
        // The workers of a killed server keep its shared memory for a moment, and no new one can start until they go.
        for (int attempt = 1; ; attempt++) {
            pidFile().removeIfStale();
            int port = choice.choose();
            Optional<String> failure = control("start", "--log=" + log, "--options=-p " + port + " " + SETTINGS);
            if (failure.isEmpty()) {
                return port;
            }
            if (attempt == START_ATTEMPTS) {
                throw failed("start", Files.exists(log) ? lastLines(log) : failure.get());
            }
            LockSupport.parkNanos(BETWEEN_ATTEMPTS.toNanos());
        }
    }

    boolean isRunning() throws IOException {
        return pidFile().namesOurServer();
    }

    /** Stops the server, whether this process started it or a killed one left it behind. */
    void stop() throws IOException {
        if (isRunning()) {
            Optional<String> failure = control("stop", "--mode=fast");
            if (failure.isPresent() && isRunning()) {
                throw failed("stop", failure.get());
            }
        }
    }

    private Optional<String> control(String... arguments) throws IOException {
        return programs.failureOf(
                "pg_ctl",
                Stream.concat(Stream.of(arguments), Stream.of("--pgdata=" + files, "--wait", "--timeout=600"))
                        .toArray(String[]::new));
    }

    private PidFile pidFile() {
        return new PidFile(files.resolve("postmaster.pid"), home);
    }

    private Unavailable failed(String verb, String output) {
        return new Unavailable("The embedded PostgreSQL in " + home + " could not " + verb + ":\n" + output
                + "\nCheck that the disk has room and may run programs, or set REGLEDGER_DB_URL.");
    }

    private static String lastLines(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 4), lines.size()));
    }
}
