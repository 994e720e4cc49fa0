package org.regledger.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.server.TestServer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Kills a real server and its embedded PostgreSQL under load. {@code -Dkill.rounds=200} makes the long run. */
@DisabledOnOs(OS.WINDOWS)
class KillTest {
    private static final int ROUNDS = Integer.getInteger("kill.rounds", 3);
    private static final int WRITERS = 6;

    private enum Victim {
        JVM,
        POSTGRESQL,
        BOTH
    }

    private final Random random = new Random(Long.getLong("kill.seed", 9));
    private final Writes writes = new Writes();
    private final Path data;
    private NodeProcess node;

    KillTest(@TempDir Path folder) throws IOException {
        // Root's PostgreSQL may have to run as another user.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
        data = folder.resolve("data");
        node = new NodeProcess(data, Map.of());
    }

    @AfterEach
    void stop() throws IOException {
        node.close();
        postgres().forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void noAcknowledgedWriteIsLostNoFileIsHalfRecordedAndNoRestartNeedsAHand() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            Victim victim = Victim.values()[round % 3];
            boolean rebuilding = round / 3 % 2 == 0;
            List<String> firms = List.of("a-" + round, "b-" + round);
            AuditorEvidence kept = node.keep();

            killUnderLoad(victim, rebuilding, firms);
            if (victim != Victim.POSTGRESQL) {
                node = new NodeProcess(data, Map.of());
            }

            node.awaitCaughtUp();
            writes.assertNoneLostHalvedOrDoubled(sql());
            writes.retry(node);
            writes.assertNoneLostHalvedOrDoubled(sql());
            writes.assertFigures(node, sql(), firms);
            node.assertVerifies(kept);
            System.out.printf(
                    "Round %d: killed %s%s; %d files are safe.%n",
                    round + 1, victim, rebuilding ? " in a rebuild" : "", writes.acknowledged());
        }
    }

    private void killUnderLoad(Victim victim, boolean rebuilding, List<String> firms) throws IOException {
        NodeProcess target = node;
        int enough = writes.acknowledged() + 10 + random.nextInt(30);
        try (Load load = new Load()) {
            firms.forEach(firm -> assertThat(writes.send(target, firm)).isTrue());
            IntStream.range(0, WRITERS)
                    .forEach(writer -> load.add(() -> writes.send(target, firms.get(writer % firms.size()))));
            load.until(() -> writes.acknowledged() >= enough);
            List<ProcessHandle> postgres = postgres();
            assertThat(postgres).isNotEmpty();
            if (rebuilding) {
                load.add(() -> rebuild(target));
                awaitRebuild(load);
            }
            if (victim != Victim.POSTGRESQL) {
                target.kill();
            }
            if (victim != Victim.JVM) {
                // Its workers may go with it, as in a container, or be left to notice.
                postgres.stream()
                        .limit(random.nextBoolean() ? 1 : postgres.size())
                        .forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private static boolean rebuild(NodeProcess node) {
        int status = node.send("POST", "/api/v1/admin/rebuild", "")
                .map(TestServer.Response::status)
                .orElse(503);
        assertThat(status).isIn(200, 503);
        return status == 200;
    }

    /** Waits until a rebuild holds its lock. */
    private void awaitRebuild(Load load) throws IOException {
        JdbcClient sql = sql();
        load.until(() -> sql.sql(
                        "select exists (select from pg_locks where locktype = 'advisory' and objid = 3 and granted)")
                .query(Boolean.class)
                .single());
    }

    /** The server of this test's own data folder, and then its workers. */
    private List<ProcessHandle> postgres() throws IOException {
        Path pidFile = data.resolve("postgres/cluster/postmaster.pid");
        if (!Files.exists(pidFile)) {
            return List.of();
        }
        Path home = data.toRealPath();
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0))).stream()
                .filter(server -> server.info()
                        .command()
                        .filter(program -> Path.of(program).startsWith(home))
                        .isPresent())
                .flatMap(server -> Stream.concat(Stream.of(server), server.descendants()))
                .toList();
    }

    private JdbcClient sql() throws IOException {
        return JdbcClient.create(new DriverManagerDataSource(
                "jdbc:postgresql://127.0.0.1:"
                        + Files.readString(data.resolve("database.port")).strip() + "/regledger",
                "regledger_reader",
                Files.readString(data.resolve("regledger_reader.password")).strip()));
    }
}
