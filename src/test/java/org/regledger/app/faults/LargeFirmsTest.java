package org.regledger.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.regledger.app.benchmark.InventedFirm;
import org.regledger.app.database.TestPostgres;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.server.TestServer;
import org.regledger.app.web.Visitor;

/** In a server with a heap of 512 MB. */
class LargeFirmsTest {
    private static final String FIRMS = "/api/v1/firms/";
    private static NodeProcess node;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        node = new NodeProcess(folder.resolve("ledger"), Map.of("REGLEDGER_DB_URL", TestPostgres.freshUrl()));
        record(new InventedFirm("large", 1, 200));
        record(new InventedFirm("tangled", 2, 0)
                .withLate(
                        2_000,
                        i -> "'type':'leverage_change','from_year':1977,'relever':'none','gearing':'55." + i + "%'"));
        record(new InventedFirm("usual", 3, 20));
        node.awaitCaughtUp();
    }

    private static void record(InventedFirm firm) {
        node.call("POST", "/api/v1/decisions", firm.json());
    }

    @AfterAll
    static void stop() throws Exception {
        try (NodeProcess stopping = node) {
            assertThat(stopping.log()).doesNotContain("OutOfMemoryError");
        }
    }

    private static TestServer.Response get(String path) {
        return node.send("GET", path, "").orElseThrow();
    }

    @Test
    void fiftyYearsOfTwoHundredClassesAreReportedAndExplainedSeveralAtOnce() {
        List<CompletableFuture<TestServer.Response>> asked = Stream.of(
                        "reports/life?as_of=2030-01-01",
                        "reports/checks?as_of=2030-01-01",
                        "explain?figure=closing_rab&year=2025",
                        "explain?figure=life.npv")
                .map(path -> CompletableFuture.supplyAsync(
                        () -> get(FIRMS + "large/" + path), work -> new Thread(work).start()))
                .toList();
        assertThat(asked.stream().map(answer -> answer.join().status())).containsOnly(200);
        assertThat(asked.get(1).join().text()).contains("fundamental_theorem");
        assertThat(get(FIRMS + "large/reports/assets").json().get("rows")).hasSize(50 * 200);
    }

    @Test
    void whatIsTooLargeIsRefusedAndTheServerCarriesOn() {
        for (String path :
                List.of("large/workbook.xlsx", "large/explain?figure=life.npv&depth=all", "tangled/reports/rab")) {
            TestServer.Response refused = get(FIRMS + path);
            assertThat(refused.status()).as(path).isEqualTo(422);
            assertThat(refused.text()).contains("one calculation of a firm may take");
        }
        assertThat(get(FIRMS + "tangled/reports/rab?as_of=2025-01-01").status()).isEqualTo(200);
        assertThat(get(FIRMS + "usual/workbook.xlsx").status()).isEqualTo(200);
        assertThat(get("/actuator/health").status()).isEqualTo(200);
    }

    @Test
    void aFirmThatIsSetAsideSaysSoAndLeavesTheRestWhole() throws IOException {
        node.call("POST", "/api/v1/admin/rebuild", "");
        assertThat(get(FIRMS + "tangled/reports/checks")
                        .json()
                        .at("/rows/0/check")
                        .asText())
                .isEqualTo("budget");
        assertThat(get("/actuator/metrics/regledger.firms.set.aside")
                        .json()
                        .at("/measurements/0/value")
                        .asInt())
                .isEqualTo(1);
        JsonNode compared = get("/api/v1/compare").json();
        assertThat(compared.get("set_aside")).map(JsonNode::asText).containsExactly("tangled");
        assertThat(compared.get("rows")).hasSize(20);
        assertThat(get("/api/v1/verify").text())
                .contains("Every figure of 2 firms", "set aside with no figures: tangled");
        node.assertVerifies(AuditorEvidence.NOTHING);
        Visitor visitor = new Visitor(node.address().toString());
        visitor.signIn(TestServer.ADMIN_TOKEN, "");
        assertThat(visitor.page("/")).contains("Invented tangled", "Invented large");
        assertThat(visitor.page("/firms/tangled/decisions")).contains("late-");

        Path bundle = Files.write(
                Files.createTempFile("large", ".zip"),
                node.call("GET", "/api/v1/bundle", "").bytes());
        try (ZipFile zip = new ZipFile(bundle.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("events.jsonl")).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("late-1999");
        } finally {
            Files.delete(bundle);
        }
    }

    @Test
    void workStopsOnceItsCallerHasGone() throws IOException {
        // A hundred calculations of the large firm.
        try (Socket caller = new Socket(node.address().getHost(), node.address().getPort())) {
            caller.getOutputStream()
                    .write(("GET " + FIRMS + "large/diff?from=1970-01-01 HTTP/1.1\r\nHost: "
                                    + node.address().getAuthority() + "\r\nAuthorization: Bearer "
                                    + TestServer.ADMIN_TOKEN + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            caller.shutdownOutput();
            assertThat(new String(caller.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 503")
                    .contains("its caller had gone");
        }
    }
}
