package org.regledger.app.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regledger.app.proof.Audited.failures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regledger.app.documents.Documents;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.TestLedger;

class AuditTest {
    private static final String REWRITE_5 = """
            update ledger.event set payload = replace(payload, '25', '52') where position = 5;
            update ledger.event set leaf_hash = sha256('\\x00'::bytea || convert_to(ledger.event_line(
                position, recorded_at, actor, origin, firm_id, sequence, name, revision, payload), 'UTF8'));""";

    private final Audited ledger = Audited.withSixEvents();

    @AfterEach
    void close() {
        ledger.close();
    }

    @Test
    void javaAndTheDatabaseHashAnyTextAlike() {
        String awkward = "\"q\" \\ / é 漢 😀 \u007f \u2028";
        ledger.test.ledger().record(List.of(Decisions.file("odd", Decisions.determination())), awkward, awkward, false);
        ledger.test
                .sql()
                .sql("select ledger.append(?, '', '{odd}', '{2}', '{actuals}', '{1}', array[?])")
                .params("\b\f\n\r\t\u0001\u001f", """
                        {"firm":"odd","decision":{"id":"a","type":"actuals","decided":"2021-10-31","year":2021,"capex":9}}""")
                .query()
                .singleValue();

        Verification verification = ledger.verify();

        assertThat(failures(verification)).isEmpty();
        assertThat(verification.checkpoint().orElseThrow().size()).isEqualTo(9);
    }

    @Test
    void aChangeToAnyColumnIsFoundAtItsPosition() {
        ledger.checkpointSigner.sign();
        ledger.test
                .sql()
                .sql("create table ledger.saved as select * from ledger.event where position = 5")
                .update();
        for (String change : List.of(
                "payload = replace(payload, '25', '52')",
                "payload = 'not json'",
                "recorded_at = recorded_at - interval '1 microsecond'",
                "recorded_at = 'infinity'",
                "actor = 'bo'",
                "origin = ''",
                "firm_id = 'west'",
                "sequence = 9",
                "name = 'actuals'",
                "revision = '2'",
                "leaf_hash = ''",
                "position = 7")) {
            ledger.tamper("update ledger.event set " + change + " where position = 5");
            assertThat(ledger.verify().firstBadPosition()).as(change).hasValue(5);
            ledger.tamper(
                    "delete from ledger.event where position in (5, 7); insert into ledger.event table ledger.saved");
        }
        assertThat(failures(ledger.verify())).isEmpty();
    }

    @Test
    void aRewriteWithNewHashesIsNarrowedDownByTheStoredCheckpointsAndNeverSigned() {
        ledger.checkpointSigner.sign();
        ledger.test.record(Decisions.file("south", Decisions.adjustment("b", 77)));
        ledger.checkpointSigner.sign();
        ledger.tamper("update ledger.event set payload = replace(payload, '77', '78') where position = 7;"
                + REWRITE_5.replace("= 5", "= 0"));

        assertThat(ledger.verify().firstBadPosition()).hasValue(7);
        assertThatThrownBy(ledger::bundle)
                .isInstanceOf(Discrepancy.class)
                .hasMessageStartingWith("Event 7 was rewritten");
    }

    @Test
    void anAlteredEventThatIsStillUnsignedStopsTheSigning() {
        ledger.tamper("update ledger.event set actor = 'bo' where position = 6");
        ledger.checkpointSigner.close();

        assertThat(ledger.audit.status().latest()).isEmpty();
        assertThat(ledger.audit.status().fault().orElseThrow()).startsWith("Event 6 was altered");
    }

    @Test
    void aCutThatTakesTheStoredCheckpointsTooIsExposedByTheDataFolder() {
        ledger.checkpointSigner.sign();
        ledger.tamper("delete from ledger.event where position > 4; delete from ledger.checkpoint");

        assertThat(ledger.verify().firstBadPosition()).hasValue(5);
        assertThatThrownBy(ledger.checkpointSigner::sign).hasMessageContaining("there are 4, but the checkpoint in");
    }

    @ParameterizedTest
    @CsvSource({
        "true, At least one of events 1 to 6 was rewritten",
        "false, 'there are 5, but the kept checkpoint covers 6'"
    })
    void onlyAKeptCheckpointExposesTheKeysOwnHolder(boolean rewrite, String finding) {
        AuditorEvidence kept = new AuditorEvidence(
                Optional.of(ledger.checkpointSigner.sign()),
                List.of(ledger.checkpointSigner.key().verifier()));
        ledger.tamper("delete from ledger.checkpoint;"
                + (rewrite ? REWRITE_5 : "delete from ledger.event where position = 6"));

        try (Audited forger = new Audited(
                TestLedger.on(ledger.test.url()),
                Map.of("REGLEDGER_SIGNING_KEY", ledger.checkpointSigner.key().secret()))) {
            forger.test.ledger().rebuild(progress -> {});

            assertThat(failures(forger.verify())).isEmpty();
            assertThat(failures(forger.audit.verify(kept))).contains(finding);
        }
    }

    @Test
    void aKeptCheckpointHoldsAsTheLedgerGrowsAndAnotherKeyDoesNot() {
        Optional<Checkpoint> checkpoint = Optional.of(ledger.checkpointSigner.sign());
        VerifierKey own = ledger.checkpointSigner.key().verifier();
        Checkpoint forged = new Checkpoint(
                6,
                checkpoint.get().root(),
                SigningKey.generate().sign(checkpoint.get().note().text()));
        ledger.test.record(Decisions.file("west", Decisions.determination()));

        assertThat(failures(ledger.audit.verify(new AuditorEvidence(checkpoint, List.of(own)))))
                .isEmpty();
        assertThat(failures(ledger.audit.verify(new AuditorEvidence(
                        checkpoint, List.of(SigningKey.generate().verifier())))))
                .contains("not the kept key");
        assertThat(failures(ledger.audit.verify(new AuditorEvidence(Optional.of(forged), List.of(own)))))
                .contains("not signed by the kept key");
    }

    @Test
    void aDoctoredReadTableIsNamedAndRepaired() {
        Map.of(
                        "update projection.rab set closing_rab = closing_rab + 1e-12 where firm_id = 'south' and year = 2021",
                        "For south, report.rab has '1060.000000000001' for closing_rab in row 1, where a replay gives '1060.0'",
                        "delete from projection.revenue where firm_id = 'north'",
                        "For north, report.revenue has 0 rows",
                        "update projection.firms set unit = 'thousand'",
                        "report.firms has 'thousand' for unit",
                        "update projection.firms set position = 99",
                        "includes event 99",
                        "update projection.life set firm_id = 'ghost' where firm_id = 'north'",
                        "there is no such firm",
                        "drop view report.tax",
                        "is missing")
                .forEach((change, finding) -> {
                    ledger.test.sql().sql(change).update();
                    assertThat(failures(ledger.verify())).contains(finding, "have been repaired");
                    assertThat(Decisions.closingRab(ledger.test.ledger(), "south", Moment.NOW))
                            .containsExactly(1060.0, 1155.0);
                    assertThat(failures(ledger.verify())).isEmpty();
                });
    }

    @Test
    void aDoctoredFigureIsNoLongerServedEvenIfItCannotBeRepaired() {
        ledger.test.sql().sql("""
                update projection.rab set closing_rab = 7;
                alter procedure ledger.index_read_tables(name[]) rename to out_of_order""").update();

        assertThat(failures(ledger.verify())).contains("'7.0' for closing_rab", "could not be repaired");
        assertThat(Decisions.closingRab(ledger.test.ledger(), "south", Moment.NOW))
                .containsExactly(1060.0, 1155.0);
    }

    @Test
    void firmsThatHaveYetToReachTheTablesAreNotCountedAsCompared() {
        ledger.test
                .sql()
                .sql("alter table projection.firms add check (firm_id <> 'west')")
                .update();
        ledger.test.record(Decisions.file("west", Decisions.determination()));

        assertThat(ledger.verify().findings()).hasEntrySatisfying("tables", finding -> {
            assertThat(finding.status()).isEqualTo(Finding.Status.NOTE);
            assertThat(finding.message()).contains("Every figure of 2 firms", "events of 1 firm have yet to reach");
        });
    }

    @Test
    void writesAndRebuildsDuringAVerificationRaiseNoAlarm() {
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 60; i++) {
                ledger.test.record(
                        Decisions.file("firm-" + i / 10, Decisions.determination(), Decisions.adjustment("a" + i, i)));
                if (i % 20 == 0) {
                    ledger.test.ledger().rebuild(progress -> {});
                }
            }
        });
        do {
            assertThat(failures(ledger.verify())).isEmpty();
        } while (!writer.isDone());
        writer.join();
    }

    @Test
    void anAlteredDocumentFailsAndAGuardLeftOffIsNoted() throws IOException {
        new Documents(ledger.test.database()).store("north", new ByteArrayInputStream(new byte[] {1, 2, 3}), "ana");
        for (String table : List.of("checkpoint", "document")) {
            assertThatThrownBy(() ->
                            ledger.test.sql().sql("delete from ledger." + table).update())
                    .rootCause()
                    .hasMessageContaining("only ever added to");
        }
        ledger.test
                .sql()
                .sql(
                        "alter table ledger.document disable trigger append_only; update ledger.document set content = 'x'")
                .update();

        Verification verification = ledger.verify();

        assertThat(failures(verification)).contains("of north was altered");
        assertThat(verification.findings().values())
                .map(Finding::message)
                .anyMatch(message -> message.endsWith("on ledger.document."));
    }

    @Test
    void nodesThatShareAKeySignTheSameCheckpoint() {
        try (Audited other = new Audited(
                TestLedger.on(ledger.test.url()),
                Map.of("REGLEDGER_SIGNING_KEY", ledger.checkpointSigner.key().secret()))) {
            ledger.checkpointSigner.sign();
            other.test.record(Decisions.file("west", Decisions.determination()));

            assertThat(other.checkpointSigner.sign()).isEqualTo(ledger.checkpointSigner.sign());
        }
    }
}
