package org.regledger.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.database.TestPostgres;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.SigningKey;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Two real servers, each with a data folder of its own, on one external database and one signing key. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoProcessesTest {
    private static final int CLIENTS = 64;
    private static final List<String> FIRMS =
            IntStream.range(0, 16).mapToObj(i -> "firm-" + i).toList();

    @TempDir
    static Path folder;

    private final String url = TestPostgres.freshUrl();
    private final JdbcClient sql = JdbcClient.create(new DriverManagerDataSource(url));
    private final Writes writes = new Writes();
    private final List<NodeProcess> nodes = new ArrayList<>();
    private String firstOwner = "";

    @BeforeAll
    void start() throws IOException {
        Map<String, String> shared = Map.of(
                "REGLEDGER_DB_URL",
                url,
                "REGLEDGER_SIGNING_KEY",
                SigningKey.generate().secret());
        nodes.add(new NodeProcess(folder.resolve("one"), shared));
        firstOwner = await().atMost(NodeProcess.PATIENCE)
                .until(this::owners, owners -> !owners.isEmpty())
                .get(0);
        nodes.add(new NodeProcess(folder.resolve("two"), shared));
    }

    @AfterAll
    void stop() {
        nodes.forEach(NodeProcess::close);
    }

    @Test
    @Order(1)
    void sixtyFourClientsWriteToOneNodeAndReadTheirWritesFromTheOtherWithNoError() {
        try (Load load = new Load()) {
            IntStream.range(0, CLIENTS)
                    .forEach(client -> load.add(() -> {
                        String firm = FIRMS.get(client / 4);
                        assertThat(writes.send(nodes.get(client % 2), firm)).isTrue();
                        double acknowledged = writes.closingRab(firm);
                        assertThat(nodes.get(1 - client % 2).closingRab(firm)).isGreaterThanOrEqualTo(acknowledged);
                        return true;
                    }));
            load.until(() -> writes.acknowledged() >= 6 * CLIENTS);
        }

        writes.assertNoneLostHalvedOrDoubled(sql);
        writes.assertFigures(nodes.get(1), sql, FIRMS);
        assertThat(nodes.get(0).keep()).isEqualTo(nodes.get(1).keep());
        assertThat(nodes.get(1).call("GET", "/actuator/prometheus", "").text())
                .contains("regledger_append_seconds_count", "regledger_projection_lag", "regledger_checkpoint_lag");
    }

    @Test
    @Order(2)
    void whenOneIsKilledUnderLoadTheOtherTakesOverWithNothingLostOrDoubled() {
        NodeProcess survivor = nodes.get(1);
        AuditorEvidence kept = nodes.get(0).keep();
        FIRMS.forEach(firm -> writes.send(survivor, firm));
        try (Load load = new Load()) {
            FIRMS.subList(0, 8).forEach(firm -> load.add(() -> writes.send(nodes.get(0), firm)));
            FIRMS.subList(4, 12)
                    .forEach(firm -> load.add(() -> {
                        assertThat(writes.send(survivor, firm)).isTrue();
                        return true;
                    }));
            int before = writes.acknowledged();
            load.until(() -> writes.acknowledged() > before + 50);
            await().atMost(NodeProcess.PATIENCE)
                    .untilAsserted(() -> assertThat(owners()).hasSize(2).contains(firstOwner));
            nodes.get(0).kill();
            int after = writes.acknowledged();
            load.until(() -> writes.acknowledged() > after + 50);
        }

        writes.assertNoneLostHalvedOrDoubled(sql);
        writes.retry(survivor);
        writes.assertNoneLostHalvedOrDoubled(sql);
        writes.assertFigures(survivor, sql, FIRMS);
        await().atMost(NodeProcess.PATIENCE)
                .untilAsserted(() -> assertThat(owners()).hasSize(1).doesNotContain(firstOwner));
        survivor.assertVerifies(kept);
        survivor.call("GET", "/actuator/health/readiness", "");
    }

    /** The nodes that have claimed segments of the projection. */
    private List<String> owners() {
        return sql.sql("select distinct owner from ledger.axon_token where owner is not null")
                .query(String.class)
                .list();
    }
}
