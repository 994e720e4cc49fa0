package org.regledger.app.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.regledger.app.ledger.Decisions.closingRab;
import static org.regledger.app.ledger.Decisions.determination;
import static org.regledger.app.ledger.Decisions.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.eventstore.EventLog;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.springframework.jdbc.core.simple.JdbcClient;

/** One folder serves every test. Its parent is closed to other users, and its path has a space. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddedPostgresTest {
    @TempDir
    static Path parent;

    private static DataFolder folder;

    @BeforeAll
    static void recordAFirm() {
        folder = DataFolder.at(parent.resolve("it's my data"));
        try (Database database = open();
                Ledger ledger = Ledger.open(database)) {
            ledger.record(List.of(file("kept", determination())), "ana", "test", false);
        }
    }

    @Test
    void theServerIsDurableAndClosedToOthers() throws Exception {
        try (EmbeddedPostgres server = EmbeddedPostgres.start(folder, OptionalInt.empty());
                Connection connection = server.superuser().connect();
                ResultSet settings = connection.createStatement().executeQuery("""
                        select string_agg(name || '=' || setting, ' ' order by name) from pg_settings
                        where name in ('fsync', 'data_checksums', 'listen_addresses', 'unix_socket_directories', 'password_encryption')""")) {
            settings.next();
            assertThat(settings.getString(1))
                    .isEqualTo("data_checksums=on fsync=on listen_addresses=127.0.0.1"
                            + " password_encryption=scram-sha-256 unix_socket_directories=");
            assertThatThrownBy(() -> DriverManager.getConnection(server.owner().jdbcUrl(), "regledger", "guess"))
                    .hasMessageContaining("password authentication failed");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.path())))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("regledger.password"))))
                .isEqualTo("rw-------");
        assertThat(pidFile()).doesNotExist();
    }

    @Test
    void anAnalystsLoginOutlastsARestartAndARebuildAndCanOnlyRead() throws SQLException {
        Login reader;
        try (Database database = open()) {
            reader = database.reader().orElseThrow();
        }
        try (Database database = open();
                Ledger ledger = Ledger.open(database);
                Connection connection = reader.connect();
                Statement sql = connection.createStatement()) {
            ledger.rebuild(progress -> {});
            ResultSet rows = sql.executeQuery("select closing_rab from rab where firm_id = 'kept' and year = 2022");
            rows.next();
            assertThat(rows.getDouble(1)).isEqualTo(1120);
            sql.execute("set default_transaction_read_only = off");
            assertThatThrownBy(() -> sql.execute("delete from rab")).hasMessageContaining("permission denied");
            assertThatThrownBy(() -> sql.execute("select from ledger.event")).hasMessageContaining("permission denied");
        }
    }

    @Test
    void aFolderInUseIsRefusedAndItsServerLeftRunning() throws IOException {
        try (Database database = open()) {
            ProcessHandle server = server();
            assertThatThrownBy(EmbeddedPostgresTest::open).isInstanceOf(FolderInUse.class);
            assertThat(server.isAlive()).isTrue();
            assertThat(new EventLog(database.dataSource()).head()).isPositive();
        }
    }

    @Test
    void aServerLeftBehindIsStoppedAndStartedAfresh() throws IOException {
        Path home = folder.resolve("postgres");
        new Cluster(home, PostgresAccount.forHome(home)).start(EmbeddedPostgresTest::lastPort);
        ProcessHandle orphan = server();
        try (Database database = open()) {
            assertThat(server().pid()).isNotEqualTo(orphan.pid());
            assertThat(new EventLog(database.dataSource()).head()).isPositive();
        }
    }

    @Test
    void aPidThatHasPassedToAnotherProgramStopsNothing() throws IOException {
        Process other = new ProcessBuilder("cat").start();
        Files.writeString(pidFile(), other.pid() + "\n");
        try (Database database = open()) {
            assertThat(new EventLog(database.dataSource()).head()).isPositive();
            assertThat(other.isAlive()).isTrue();
        } finally {
            other.destroy();
        }
    }

    @Test
    void aKilledServerComesBackUnderARunningLedger() throws IOException {
        try (Database database = open();
                Ledger ledger = Ledger.open(database)) {
            long position = ledger.record(List.of(file("crashed", determination())), "ana", "test", false)
                    .position();
            ProcessHandle killed = server();
            killed.destroyForcibly();
            await().atMost(Duration.ofSeconds(60))
                    .ignoreExceptions()
                    .until(() -> server().pid() != killed.pid() && ledger.position() == position);
            assertThat(closingRab(ledger, "crashed", Moment.NOW)).endsWith(1120.0);
        }
    }

    @Test
    void theClaimsOfAKilledProcessAreTakenUpAtOnce() {
        String owner;
        try (Database database = open()) {
            JdbcClient sql = JdbcClient.create(database.dataSource());
            try (Ledger unused = Ledger.open(database)) {
                owner = await().until(
                                () -> sql.sql("select max(owner) from ledger.axon_token")
                                        .query(String.class)
                                        .optional(),
                                Optional::isPresent)
                        .orElseThrow();
            }
            // A claim that never times out: only its owner can have it back.
            sql.sql("update ledger.axon_token set owner = ?, timestamp = '2999-01-01T00:00:00.000Z'")
                    .param(owner)
                    .update();
            try (Ledger ledger = Ledger.open(database)) {
                ledger.record(List.of(file("claimed", determination())), "ana", "test", false);
                await().atMost(Duration.ofSeconds(30))
                        .until(() -> ledger.standing().lag() == 0);
            }
        }
    }

    @Test
    void rootStepsDownToAnotherUserWhereItHasNoNamespaces(@TempDir Path open) throws IOException {
        assumeTrue(PostgresAccount.isRoot(), "only root steps down");
        DataFolder.permit(open, "rwxr-xr-x");
        DataFolder data = DataFolder.at(open.resolve("data"));
        PostgresAccount.unprivileged(Files.createDirectory(data.resolve("postgres")));
        try (Database database = Database.open(data, Map.of())) {
            assertThat(Files.getAttribute(data.resolve("postgres/cluster/postmaster.pid"), "unix:uid"))
                    .isEqualTo(65534);
            assertThat(new EventLog(database.dataSource()).head()).isZero();
        }
    }

    @Test
    void twoFoldersThatRememberOnePortBothStartAtOnce() {
        DataFolder twin = DataFolder.at(parent.resolve("twin"));
        EmbeddedPostgres.start(twin, OptionalInt.empty()).close();
        twin.writeSecret("database.port", Integer.toString(lastPort()));

        List<CompletableFuture<EmbeddedPostgres>> starts = Stream.of(folder, twin)
                .map(each -> CompletableFuture.supplyAsync(
                        () -> EmbeddedPostgres.start(each, OptionalInt.empty()), task -> new Thread(task).start()))
                .toList();
        try {
            assertThat(starts).map(start -> start.join().owner().host()).doesNotHaveDuplicates();
            assertThat(twin.readSecret("database.port")).isNotEqualTo(folder.readSecret("database.port"));
        } finally {
            starts.forEach(start -> start.thenAccept(EmbeddedPostgres::close)
                    .exceptionally(neverStarted -> null)
                    .join());
        }
    }

    private static Database open() {
        return Database.open(folder, Map.of());
    }

    private static Path pidFile() {
        return folder.resolve("postgres/cluster/postmaster.pid");
    }

    private static int lastPort() {
        return Integer.parseInt(folder.readSecret("database.port").orElseThrow());
    }

    private static ProcessHandle server() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();
    }
}
