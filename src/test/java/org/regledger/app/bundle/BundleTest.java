package org.regledger.app.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.regledger.app.proof.Audited.failures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.documents.Documents;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.ledger.EngineVersion;
import org.regledger.app.proof.Audited;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.Finding;
import org.regledger.app.proof.Mutations;
import org.regledger.app.proof.SigningKey;
import org.regledger.app.proof.Verification;
import org.regledger.input.Refusal;

class BundleTest {
    private static final Audited SOURCE = Audited.withSixEvents();
    // SHA-256 of "abc", from FIPS 180-2.
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final String DOCUMENT = "documents/north/" + ABC;
    private static final SigningKey FORGER = SigningKey.generate();
    private static byte[] bundle = {};

    @TempDir
    static Path folder;

    private final Unzipped files = new Unzipped(bundle);

    BundleTest() throws IOException {}

    @BeforeAll
    static void export() throws IOException {
        new Documents(SOURCE.test.database())
                .store("north", new ByteArrayInputStream(new byte[] {'a', 'b', 'c'}), "ana");
        SOURCE.test.record(Decisions.file("north", """
                {"id": "cite", "type": "correction", "corrects": "d1", "reason": "sources", "set": {"documents": [
                 {"name": "final.pdf", "sha256": "%s"}, {"name": "secret.pdf", "sha256": "%s"}]}}""".formatted(ABC, "f".repeat(64))));
        bundle = SOURCE.bundle();
    }

    @AfterAll
    static void close() {
        SOURCE.close();
    }

    @Test
    void itHoldsReadableEventsDocumentsAndReports() throws IOException {
        assertThat(files.text("events.jsonl").lines())
                .hasSize(7)
                .element(4, InstanceOfAssertFactories.STRING)
                .startsWith("{\"position\":5,\"recorded_at\":\"2")
                .contains(
                        "\"actor\":\"ana\",\"origin\":\"test.json\",\"firm\":\"north\",\"sequence\":2,",
                        "\"amount\":25");
        assertThat(files.text(DOCUMENT)).isEqualTo("abc");
        assertThat(files.text("reports/rab.csv"))
                .containsPattern("\nnorth,2022,.*,1145.0\\b")
                .containsPattern("\nsouth,2022,.*,1155.0\\b");
        assertThat(files.text("manifest")).contains("engine " + EngineVersion.CURRENT);
        assertThat(verify(bundle).findings().values())
                .map(Finding::message)
                .contains(
                        "1 document held, each true to its hash. Cited but not held: 1, such as 'secret.pdf' at position 7.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "./", "unzipped/bundle/"})
    void itVerifiesHoweverItIsZippedAgain(String inside) throws IOException {
        AuditorEvidence kept = new AuditorEvidence(
                Optional.of(SOURCE.checkpointSigner.sign()),
                List.of(SOURCE.checkpointSigner.key().verifier()));

        assertThat(failures(verify(files.put(".DS_Store", "litter").zip(inside), kept)))
                .isEmpty();
    }

    @Test
    void anEditSwapRemovalCutOrAdditionIsFoundAtItsPosition() throws IOException {
        assertThat(firstBad(lines -> lines.set(4, lines.get(4).replace(":25", ":52"))))
                .hasValue(5);
        assertThat(firstBad(lines -> lines.set(1, lines.get(1).replace("\"actor\":", "\"actor\": "))))
                .hasValue(2);
        assertThat(firstBad(lines -> Collections.swap(lines, 2, 3))).hasValue(3);
        assertThat(firstBad(lines -> lines.remove(3))).hasValue(4);
        assertThat(firstBad(lines -> lines.remove(6))).hasValue(7);
        assertThat(firstBad(lines -> lines.add(lines.get(6)))).hasValue(8);
        assertThat(firstBad(List::clear)).hasValue(1);
    }

    @Test
    void noFileCanBeChangedRemovedOrAdded() throws IOException {
        for (String name : files.files.keySet()) {
            Unzipped changed = new Unzipped(bundle);
            assertThat(verify(changed.put(name, files.text(name) + "\n").zip()).passed())
                    .as(name)
                    .isFalse();
            changed.files.remove(name);
            assertThat(failures(verify(changed.zip()))).contains(name + " is missing");
        }
        assertThat(failures(verify(files.put("reports/extra.csv", "").zip())))
                .contains("'reports/extra.csv' was added");
    }

    @Test
    void aSecondFileOfTheSameNameCannotHideBehindTheFirst() throws IOException {
        String zip = new String(files.put("events.jsonX", "forged").zip(), StandardCharsets.ISO_8859_1);

        assertThat(failures(verify(zip.replace("events.jsonX", "events.jsonl").getBytes(StandardCharsets.ISO_8859_1))))
                .contains("two files called 'events.jsonl'");
    }

    @Test
    void aForgerySignedAfreshNeedsTheKeptKeyOrCheckpointToExposeIt() throws IOException {
        byte[] forged = files.replace("events.jsonl", "\"ana\"", "\"bo\"")
                .signedAfresh(FORGER, EngineVersion.CURRENT)
                .zip();

        assertThat(failures(verify(forged))).isEmpty();
        assertThat(failures(verify(
                        forged,
                        new AuditorEvidence(
                                Optional.empty(),
                                List.of(SOURCE.checkpointSigner.key().verifier())))))
                .contains("not the kept key");
        assertThat(failures(
                        verify(forged, new AuditorEvidence(Optional.of(SOURCE.checkpointSigner.sign()), List.of()))))
                .contains("was rewritten");
    }

    @Test
    void signedReportsMustFollowFromTheEventsUnlessAnotherEngineMadeThem() throws IOException {
        files.replace("reports/rab.csv", "1155.0", "1255.0");

        assertThat(failures(
                        verify(files.signedAfresh(FORGER, EngineVersion.CURRENT).zip())))
                .contains("reports/rab.csv differs for south");
        assertThat(verify(files.signedAfresh(FORGER, "0.0.1").zip()).findings().values())
                .noneMatch(finding -> finding.status() == Finding.Status.FAIL)
                .anyMatch(finding -> finding.message().endsWith("reports/rab.csv differs for south."));
    }

    @Test
    void aDamagedZipFailsUnlessEveryFileInItIsUntouched() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] damaged = Mutations.of(bundle, random);
            if (verify(damaged).passed()) {
                try (FileChannel file = FileChannel.open(folder.resolve("bundle.zip"))) {
                    Zip zip = new Zip(file);
                    for (String name : files.files.keySet()) {
                        assertThat(zip.open(name)).hasBinaryContent(files.bytes(name));
                    }
                }
            }
        }
    }

    @Test
    void aDamagedFileAlwaysFails() throws IOException {
        Random random = new Random(2);
        List<String> parsed = List.of("events.jsonl", "leaf-hashes.txt", "manifest", "checkpoint", "public.key");
        for (int i = 0; i < 250; i++) {
            Unzipped damaged = new Unzipped(bundle);
            damaged.files.put(parsed.get(i % 5), Mutations.of(files.bytes(parsed.get(i % 5)), random));
            assertThat(verify(damaged.zip()).passed()).as("round %d", i).isFalse();
        }
    }

    @Test
    void damagedEventsThatAreSignedAfreshEndInAFindingAndNeverACrash() throws IOException {
        Random random = new Random(3);
        List<Boolean> outcomes = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Unzipped damaged = new Unzipped(bundle);
            damaged.files.put("events.jsonl", Mutations.of(files.bytes("events.jsonl"), random));
            outcomes.add(verify(damaged.signedAfresh(FORGER, "0.0.1").zip()).passed());
        }
        assertThat(outcomes).contains(true, false);
    }

    @Test
    void aRestoredLedgerHasTheSameRowsRootAndDocumentsAndGoesOn() throws IOException {
        try (Audited target = Audited.fresh()) {
            Restore.Restored restored = target.restore(files.zip());

            assertThat(target.rows()).isEqualTo(SOURCE.rows());
            assertThat(restored.checkpoint()).isEqualTo(SOURCE.checkpointSigner.sign());
            assertThat(target.test
                            .sql()
                            .sql("select max(closing_rab) from report.rab")
                            .query(Double.class)
                            .single())
                    .isEqualTo(1155.0);
            Unzipped again = new Unzipped(target.bundle());
            assertThat(again.files.keySet()).isEqualTo(files.files.keySet());
            assertThat(again.text("events.jsonl")).isEqualTo(files.text("events.jsonl"));

            assertThat(target.test
                            .record(Decisions.file("north", Decisions.adjustment("b", 1)))
                            .position())
                    .isEqualTo(8);
            assertThat(failures(
                            target.audit.verify(new AuditorEvidence(Optional.of(restored.checkpoint()), List.of()))))
                    .isEmpty();
            assertThatThrownBy(() -> target.restore(bundle))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("already holds 8 events");
        }
    }

    @Test
    void aRestoreThatFailsAtAnyStageLeavesTheLedgerEmpty() throws IOException {
        List<Unzipped> faulty = List.of(
                new Unzipped(bundle).lines("events.jsonl", lines -> lines.remove(6)),
                new Unzipped(bundle).put(DOCUMENT, "abd"),
                new Unzipped(bundle).put(DOCUMENT, "abd").signedAfresh(FORGER, "0.0.1"),
                new Unzipped(bundle)
                        .replace("events.jsonl", "\"sequence\":3", "\"sequence\":2")
                        .signedAfresh(FORGER, "0.0.1"),
                new Unzipped(bundle)
                        .replace("events.jsonl", "\"revision\":\"1\"", "\"revision\":\"99\"")
                        .signedAfresh(FORGER, "0.0.1"),
                new Unzipped(bundle)
                        .replace("events.jsonl", "\"years\":2", "\"years\":\"x\"")
                        .signedAfresh(FORGER, "0.0.1"));
        try (Audited target = Audited.fresh()) {
            for (Unzipped each : faulty) {
                assertThatThrownBy(() -> target.restore(each.zip())).isInstanceOf(Discrepancy.class);
                assertThat(target.test.sql().sql("""
                        select (select count(*) from ledger.event) + (select count(*) from ledger.checkpoint)
                             + (select count(*) from ledger.document) + (select count(*) from report.firms)""").query(Long.class).single())
                        .isZero();
            }
            assertThat(failures(verify(target.bundle()))).isEmpty();
            assertThat(target.restore(bundle).firms()).isEqualTo(2);
        }
    }

    private OptionalLong firstBad(Consumer<List<String>> change) throws IOException {
        return verify(new Unzipped(bundle).lines("events.jsonl", change).zip()).firstBadPosition();
    }

    private static Verification verify(byte[] zip) throws IOException {
        return verify(zip, AuditorEvidence.NOTHING);
    }

    private static Verification verify(byte[] zip, AuditorEvidence kept) throws IOException {
        return BundleAudit.verify(Files.write(folder.resolve("bundle.zip"), zip), kept);
    }
}
