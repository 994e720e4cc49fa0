package org.regledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Documents;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.proof.Audited;
import org.regledger.app.server.TestServer;
import org.springframework.jdbc.core.simple.JdbcClient;

class EvidenceCommandsTest {
    // SHA-256 of "abc", from FIPS 180-2.
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private final TestServer server = TestServer.shared();

    @TempDir
    Path folder;

    @Test
    void anAuditorKeepsACheckpointAndLaterVerifiesARestoredLedgerAndItsBundle() throws IOException {
        try (Audited source = Audited.withSixEvents();
                TestServer target = TestServer.fresh(Map.of())) {
            byte[] bundle = source.bundle();
            Files.write(folder.resolve("good.zip"), bundle);
            Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bundle, bundle.length / 2));

            assertRun(target.cli("restore", file("cut.zip")), 1, "Nothing was restored");
            assertRun(
                    target.cli("restore", file("good.zip")),
                    0,
                    "Restored 6 events, 2 firms and 0 documents, with root "
                            + source.checkpointSigner.sign().root());
            assertRun(target.cli("restore", "--bundle", file("good.zip")), 2, "already holds 6 events");

            target.cli("checkpoint", "-o", file("kept"));
            Files.writeString(
                    folder.resolve("key"),
                    target.cli("checkpoint", "--public-key").out(),
                    StandardCharsets.UTF_16);
            target.record(Decisions.json("north", Decisions.adjustment("b", 1)));
            assertRun(target.cli("verify", "--checkpoint", file("kept"), "--key", file("key")), 0, "Position 7");
            assertRun(target.cli("export", "-o", file("later.zip")), 0, "Wrote");
            assertRun(
                    CliRun.of(
                            "verify",
                            "--bundle",
                            file("later.zip"),
                            "--checkpoint",
                            file("kept"),
                            "--key",
                            file("key")),
                    0,
                    "The bundle is verified");
            assertRun(CliRun.of("verify", "--bundle", file("good.zip"), "--key", file("key")), 1, "FAILED");
            assertRun(CliRun.of("verify", "--bundle", file("cut.zip")), 1, "not a whole zip");

            JdbcClient.create(target.part(Database.class).dataSource())
                    .sql(
                            "alter table ledger.event disable trigger append_only; update ledger.event set actor = 'bo' where position = 3")
                    .update();
            assertRun(target.cli("verify"), 1, "The first bad position is 3");
            assertThat(target.get("/api/v1/verify").text()).contains("\"ok\":false", "\"first_bad_position\":3");
            assertRun(target.cli("export", file("never.zip")), 1, "Event 3 was altered");
            assertThat(folder.resolve("never.zip")).doesNotExist();
        }
    }

    @Test
    void aDocumentIsStoredCitedListedAndFetchedForItsOwnFirmOnly() throws IOException {
        String name = "final: \"decision\".pdf";
        Files.writeString(folder.resolve(name), "abc");

        String citation = server.cli("document", "citing", "--add", file(name)).out();
        server.record("""
                firm: {id: citing, name: Citing, currency: AUD, unit: million, year_end: "06-30"}
                decisions:
                  - id: d1
                    type: determination
                    decided: 2020-04-30
                    first_year: 2021
                    years: 1
                    opening_rab: 100
                    depreciation: 10
                """ + citation.indent(4));

        assertRun(
                server.cli("document", "citing", "--format", "csv"), 0, "d1,\"final: \"\"decision\"\".pdf\",3," + ABC);
        assertThat(server.cli("document", "citing", "--get", name).out()).isEqualTo("abc");
        assertThat(server.get("/api/v1/firms/citing/documents/" + ABC).header("Content-Disposition"))
                .startsWith("attachment");
        assertThat(server.get("/api/v1/firms/not-citing/documents/" + ABC).status())
                .isEqualTo(404);
    }

    @Test
    void aDocumentOfManySlicesComesBackWholeWhateverItsContentType() {
        byte[] content = new byte[2 * 1024 * 1024 + 1];
        new Random(1).nextBytes(content);

        String hash = server.send(
                        "POST",
                        "/api/v1/firms/large/documents",
                        TestServer.ADMIN_TOKEN,
                        "application/x-www-form-urlencoded",
                        content)
                .json()
                .get("sha256")
                .asText();

        assertThat(server.get("/api/v1/firms/large/documents/" + hash).bytes()).isEqualTo(content);
    }

    @Test
    void mistakesAreBadInputAndSayWhatToDo() throws IOException {
        Files.writeString(folder.resolve("notes"), "not a checkpoint");
        Files.createFile(folder.resolve("empty.pdf"));
        try (RandomAccessFile huge = new RandomAccessFile(file("huge.pdf"), "rw")) {
            huge.setLength(Documents.MOST_BYTES + 1L);
        }

        assertRun(CliRun.of("verify", "--bundle", file("absent.zip")), 2, "there is no such file");
        assertRun(CliRun.of("verify", "--bundle", file("")), 2, "it is a folder");
        assertRun(server.cli("verify", "--checkpoint", file("notes")), 2, "just as regledger checkpoint wrote it");
        assertRun(server.cli("verify", "--key", file("notes")), 2, "--public-key");
        assertRun(server.cli("restore"), 2, "one bundle is needed");
        assertRun(server.cli("export", "--as-of", "2020-01-01"), 2, "Name the firm");
        assertRun(server.cli("document", "x", "--add", file("empty.pdf")), 2, "the document is empty");
        assertRun(server.cli("document", "x", "--add", file("huge.pdf")), 2, "limit of 100 MB");
        assertRun(server.cli("document", "no firm", "--add", file("notes")), 2, "cannot be a firm's id");
        assertThat(server.post("/api/v1/verify", "application/json", "{\"chekpoint\": \"x\"}")
                        .status())
                .isEqualTo(422);
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private static void assertRun(CliRun run, int status, String words) {
        assertThat(run.toString().replaceAll("\\s+", " "))
                .startsWith("exit " + status)
                .contains(words);
    }
}
