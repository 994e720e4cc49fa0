package org.regledger.app.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A durable PostgreSQL inside a data folder, on loopback only, restarted if it dies. */
final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String PORT_FILE = "database.port";
    private static final String SUPERUSER = "postgres";
    private static final String OWNER = "regledger";
    private static final String READER = "regledger_reader";

    private final DataFolder folder;
    private final FolderLock lock;
    private final Cluster cluster;
    private volatile int port;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "postgres-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private EmbeddedPostgres(DataFolder folder, FolderLock lock, Cluster cluster) {
        this.folder = folder;
        this.lock = lock;
        this.cluster = cluster;
    }

    /** Starts on the port given, or else on the last one used if that is free, so that saved connections still work. */
    static EmbeddedPostgres start(DataFolder folder, OptionalInt fixedPort) {
        FolderLock lock = FolderLock.take(folder);
        EmbeddedPostgres server;
        try {
            Cluster cluster = prepare(folder);
            server = new EmbeddedPostgres(folder, lock, cluster);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw explained(folder, e);
        }
        try {
            server.run(fixedPort);
            return server;
        } catch (IOException | SQLException | RuntimeException e) {
            server.close();
            throw explained(folder, e);
        }
    }

    private static Cluster prepare(DataFolder folder) throws IOException {
        // initdb and pg_ctl pass paths through a shell, in double quotes.
        if (Pattern.compile("[\"$`\\n]").matcher(folder.path().toString()).find()) {
            throw new Unavailable("PostgreSQL cannot run in " + folder.path()
                    + ". Choose a data folder with no \", $ or ` in its path.");
        }
        Path home = Files.createDirectories(folder.resolve("postgres"));
        DataFolder.permit(home, "rwx------");
        Cluster cluster = new Cluster(home, PostgresAccount.forHome(home));
        if (cluster.exists()) {
            cluster.stop();
        } else {
            for (String role : List.of(SUPERUSER, OWNER, READER)) {
                byte[] random = new byte[24];
                RANDOM.nextBytes(random);
                folder.writeSecret(role + ".password", HexFormat.of().formatHex(random));
            }
            cluster.create(password(folder, SUPERUSER));
        }
        return cluster;
    }

    private static int choosePort(DataFolder folder, OptionalInt fixed) throws IOException {
        int wanted = fixed.orElseGet(() -> folder.readSecret(PORT_FILE)
                .filter(text -> text.matches("\\d{1,5}"))
                .map(Integer::parseInt)
                .orElse(0));
        try {
            return bindable(wanted);
        } catch (IOException taken) {
            if (fixed.isPresent()) {
                throw new Unavailable("Port " + wanted + " is not free. Set REGLEDGER_DB_PORT to another.", taken);
            }
            return bindable(0);
        }
    }

    private static int bindable(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        }
    }

    private void run(OptionalInt fixedPort) throws IOException, SQLException {
        port = cluster.start(() -> choosePort(folder, fixedPort));
        folder.writeSecret(PORT_FILE, Integer.toString(port));
        try (Connection connection = superuser().connect();
                Statement sql = connection.createStatement()) {
            if (!sql.executeQuery("select from pg_database where datname = 'regledger'")
                    .next()) {
                for (String role : List.of(OWNER, READER)) {
                    sql.execute("drop role if exists " + role);
                    sql.execute("create role " + role + " login password '" + password(folder, role) + "'");
                }
                sql.execute("alter role " + READER + " set default_transaction_read_only = on");
                sql.execute("alter role " + READER + " set search_path = report");
                sql.execute("create database regledger owner " + OWNER);
            }
        }
        var unused = watchdog.scheduleWithFixedDelay(this::revive, 1, 1, TimeUnit.SECONDS);
    }

    private synchronized void revive() {
        try {
            if (!watchdog.isShutdown() && !cluster.isRunning()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                cluster.start(() -> port);
            }
        } catch (IOException | Unavailable e) {
            LOG.error("{}", e.getMessage());
        }
    }

    Login superuser() {
        return Login.local(port, "postgres", SUPERUSER, password(folder, SUPERUSER));
    }

    Login owner() {
        return Login.local(port, "regledger", OWNER, password(folder, OWNER));
    }

    Login reader() {
        return Login.local(port, "regledger", READER, password(folder, READER));
    }

    private static String password(DataFolder folder, String role) {
        return folder.readSecret(role + ".password")
                .orElseThrow(() -> new Unavailable(folder.resolve(role + ".password")
                        + " is missing. Put it back from a copy of the folder, or restore a bundle into a new one."));
    }

    private static RuntimeException explained(DataFolder folder, Exception failure) {
        if (failure instanceof IOException e) {
            return DataFolder.unusable(folder.path(), e);
        }
        return failure instanceof RuntimeException e
                ? e
                : new Unavailable(
                        "The embedded PostgreSQL refused its own login: " + failure.getMessage()
                                + ". Check the .password files in " + folder.path() + ".",
                        failure);
    }

    @Override
    public synchronized void close() {
        if (watchdog.isShutdown()) {
            return;
        }
        watchdog.shutdown();
        try (lock) {
            cluster.stop();
        } catch (IOException e) {
            throw DataFolder.unusable(folder.path(), e);
        }
    }
}
