package org.regledger.app.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.regledger.app.ledger.Decisions.adjustment;
import static org.regledger.app.ledger.Decisions.closingRab;
import static org.regledger.app.ledger.Decisions.determination;
import static org.regledger.app.ledger.Decisions.file;
import static org.regledger.app.proof.Audited.failures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.bundle.BundleAudit;
import org.regledger.app.database.TestPostgres;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.TestLedger;
import org.regledger.app.proof.Audited;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.Finding;
import org.regledger.app.proof.Verification;
import org.regledger.input.Refusal;

/** North's RAB closes at 1120, plus whatever adjustments the ledger holds. */
class FailoverTest {
    private final Audited audited = Audited.fresh();
    private final TestLedger node = audited.test;

    @BeforeEach
    void recordAFirm() {
        node.record(file("north", determination()));
        node.settle();
    }

    @AfterEach
    void close() {
        audited.close();
    }

    /** Leaves the node remembering an adjustment of 500 that its database has never had. */
    private void loseACommit() {
        Runnable failOver = TestPostgres.replicate(node.url());
        node.record(file("north", adjustment("lost", 500)));
        node.settle();
        failOver.run();
        node.ledger().position();
    }

    private List<Integer> sequences() {
        return node.sql()
                .sql("select sequence from ledger.event where firm_id = 'north' order by position")
                .query(Integer.class)
                .list();
    }

    private void append(int sequence, String firm, String decision) {
        node.sql()
                .sql(
                        "select ledger.append('ana', '', '{north}', array[?::bigint], array[?::json ->> 'type'], '{1}', array[?])")
                .params(sequence, decision, "{\"firm\":\"" + firm + "\",\"decision\":" + decision + "}")
                .query()
                .singleValue();
    }

    @Test
    void theLostDecisionIsRecordedWhenItIsSentAgain() {
        loseACommit();

        assertThat(node.record(file("north", adjustment("lost", 500))).recorded())
                .isEqualTo(1);
        assertThat(sequences()).containsExactly(0, 1, 2);
    }

    @Test
    void soItIsBesideAnotherFirmsNewDecisions() {
        loseACommit();

        assertThat(node.record(file("north", adjustment("lost", 500)), file("south", determination()))
                        .recorded())
                .isEqualTo(2);
    }

    @Test
    void theNextDecisionFollowsWhatSurvivedAndReachesTheViews() {
        loseACommit();
        node.record(file("north", adjustment("next", 7)));

        assertThat(sequences()).containsExactly(0, 1, 2);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(node.sql()
                                .sql("select closing_rab from report.rab where year = 2022")
                                .query(Double.class)
                                .single())
                        .isEqualTo(1127));
        assertThat(failures(audited.verify())).isEmpty();
    }

    @Test
    void aLostDecisionIsNoLongerRead() {
        loseACommit();

        assertThat(node.ledger().firm("north", Moment.NOW).events()).hasSize(2);
    }

    @Test
    void nothingIsDecidedOnALostEventWhosePlaceAnotherHasTaken() {
        loseACommit();
        append(2, "north", adjustment("other", 9));

        assertThatThrownBy(() -> node.record(file("north", """
                        {"id": "mend", "type": "correction", "corrects": "lost", "reason": "typo", "set": {"amount": 5}}"""))).isInstanceOf(Refusal.class);
        assertThat(sequences()).containsExactly(0, 1, 2);
    }

    @Test
    void theDatabaseRefusesAGapFromAnyWriter() {
        assertThatThrownBy(() -> append(3, "north", adjustment("a", 1)))
                .rootCause()
                .hasMessageContaining("event 3 of north does not follow");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLedgerThatAlreadyHasAGapIsNotedExportsRestoresAndGoesOn(boolean filledLater, @TempDir Path folder)
            throws IOException {
        node.sql().sql("alter table ledger.event disable trigger in_sequence").update();
        append(3, "north", adjustment("a", 1));
        if (filledLater) {
            append(2, "north", adjustment("b", 0));
        }
        node.sql().sql("alter table ledger.event enable trigger in_sequence").update();
        node.settle();
        byte[] bundle = audited.bundle();

        for (Verification verification : List.of(
                audited.verify(),
                BundleAudit.verify(Files.write(folder.resolve("b.zip"), bundle), AuditorEvidence.NOTHING))) {
            assertThat(failures(verification)).isEmpty();
            assertThat(verification.findings().values())
                    .filteredOn(finding -> finding.status() == Finding.Status.NOTE)
                    .anyMatch(finding -> finding.message().contains("north at position 3"));
        }
        try (Audited restored = Audited.fresh()) {
            restored.restore(bundle);
            assertThat(restored.rows()).isEqualTo(audited.rows());
            restored.test.record(file("north", adjustment("c", 10)));
            restored.test.record(file("north", adjustment("d", 100)));
            assertThat(closingRab(restored.test.ledger(), "north", Moment.NOW)).endsWith(1231.0);
            assertThat(failures(restored.verify())).isEmpty();
        }
    }

    @Test
    void aCorrectionOfALostDecisionStopsNoBackupAndCountsOnceBothAreRecordedAgain(@TempDir Path folder)
            throws IOException {
        String mend = """
                {"id": "mend", "type": "correction", "corrects": "lost", "reason": "typo", "set": {"amount": 5}}""";
        node.sql().sql("alter table ledger.event disable trigger in_sequence").update();
        append(3, "north", mend);
        node.settle();
        assertThat(node.sql()
                        .sql("select is_current from report.firms")
                        .query(Boolean.class)
                        .single())
                .isTrue();
        assertThat(failures(audited.verify())).isEmpty();
        byte[] bundle = audited.bundle();

        assertThat(failures(BundleAudit.verify(Files.write(folder.resolve("b.zip"), bundle), AuditorEvidence.NOTHING)))
                .isEmpty();
        try (Audited restored = Audited.fresh()) {
            restored.restore(bundle);
            assertThat(closingRab(restored.test.ledger(), "north", Moment.NOW)).endsWith(1120.0);
            restored.test.record(file("north", adjustment("lost", 500), mend));
            restored.test.settle();
            assertThat(closingRab(restored.test.ledger(), "north", Moment.NOW)).endsWith(1125.0);
            assertThat(failures(restored.verify())).isEmpty();
        }
    }

    @Test
    void aFirmWhoseRegistrationWasLostStopsNoBackupAndComesBackWithItsFile(@TempDir Path folder) throws IOException {
        node.sql().sql("alter table ledger.event disable trigger in_sequence").update();
        node.sql()
                .sql("select ledger.append('ana', '', '{south}', '{2}', '{rab_adjustment}', '{1}', array[?])")
                .param(("{\"firm\":\"south\",\"decision\":" + adjustment("a", 1) + "}"))
                .query()
                .singleValue();
        node.settle();
        byte[] bundle = audited.bundle();

        assertThat(failures(audited.verify())).isEmpty();
        assertThat(failures(BundleAudit.verify(Files.write(folder.resolve("b.zip"), bundle), AuditorEvidence.NOTHING)))
                .isEmpty();
        try (Audited restored = Audited.fresh()) {
            restored.restore(bundle);
            assertThat(restored.rows()).isEqualTo(audited.rows());
            assertThat(restored.test.ledger().firms(Moment.NOW).firms()).hasSize(1);
            restored.test.record(file("south", determination(), adjustment("a", 1)));
            restored.test.settle();
            assertThat(restored.test.ledger().firms(Moment.NOW).firms()).hasSize(2);
            assertThat(closingRab(restored.test.ledger(), "south", Moment.NOW)).endsWith(1121.0);
            assertThat(failures(restored.verify())).isEmpty();
            assertThat(failures(BundleAudit.verify(
                            Files.write(folder.resolve("c.zip"), restored.bundle()), AuditorEvidence.NOTHING)))
                    .isEmpty();
        }
    }

    @Test
    void aLiveVerificationFailsWhereItsBundleWould() {
        append(2, "south", adjustment("a", 1));

        assertThat(audited.verify().firstBadPosition()).hasValue(3);
    }
}
