package org.regledger.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regledger.app.proof.Audited.failures;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.regledger.app.bundle.BundleAudit;
import org.regledger.app.database.TestPostgres;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.TestLedger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A ledger as version 0.1.0 stored and exported it, with every key of every decision. Every later version must open and
 * verify it: if this fails, change the code and not the files. A release that stores anything new adds a folder.
 */
class StoredLedgerTest {
    private static final Path STORED = Path.of("test/resources/stored/ledger-0.1.0");
    private static final String LAST_MIGRATION = "6";
    private static final int EVENTS = 71;

    private final AuditorEvidence kept = AuditorEvidence.parse(
            Optional.of(Files.readString(STORED.resolve("kept.checkpoint"))),
            Optional.of(Files.readString(STORED.resolve("ledger.key"))));

    StoredLedgerTest() throws IOException {}

    @Test
    void itsBundleVerifiesAgainstWhatItsAuditorKept() throws IOException {
        Verification verification = BundleAudit.verify(STORED.resolve("bundle.zip"), kept);

        assertThat(failures(verification)).isEmpty();
        assertThat(verification.checkpoint().orElseThrow().size()).isEqualTo(EVENTS);
    }

    @Test
    void itsDatabaseIsUpgradedAndVerifiesAndEqualsItsRestoredBundle() throws IOException, SQLException {
        try (Audited opened = new Audited(TestLedger.on(databaseAsItWas()), Map.of());
                Audited restored = Audited.fresh()) {
            opened.test.settle();
            restored.restore(Files.readAllBytes(STORED.resolve("bundle.zip")));

            assertThat(failures(opened.audit.verify(new AuditorEvidence(kept.checkpoint(), List.of()))))
                    .isEmpty();
            assertThat(opened.rows()).hasSize(EVENTS).isEqualTo(restored.rows());
            // 1000, gaining 100 of capex and losing 40 of depreciation each year.
            assertThat(Decisions.closingRab(opened.test.ledger(), "plain", Moment.NOW))
                    .containsExactly(1060.0, 1120.0);
        }
    }

    private static String databaseAsItWas() throws IOException, SQLException {
        String url = TestPostgres.freshUrl();
        DataSource database = new DriverManagerDataSource(url);
        Flyway.configure()
                .dataSource(database)
                .schemas("ledger")
                .target(LAST_MIGRATION)
                .repeatableSqlMigrationPrefix("none")
                .load()
                .migrate();
        assertThat(JdbcClient.create(database)
                        .sql(
                                "select version || E'\\t' || checksum from ledger.flyway_schema_history where type = 'SQL' order by installed_rank")
                        .query(String.class)
                        .list())
                .as("Flyway refuses to open a ledger if a migration that it has run is edited")
                .isEqualTo(Files.readAllLines(STORED.resolve("migrations.rows")));
        try (Connection connection = database.getConnection()) {
            for (String table : List.of("event", "checkpoint", "document")) {
                try (InputStream rows = Files.newInputStream(STORED.resolve(table + ".rows"))) {
                    connection
                            .unwrap(PGConnection.class)
                            .getCopyAPI()
                            .copyIn("copy ledger." + table + " from stdin", rows);
                }
            }
        }
        return url;
    }
}
