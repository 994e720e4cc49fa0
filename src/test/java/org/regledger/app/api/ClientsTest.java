package org.regledger.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.access.Role;
import org.regledger.app.database.Database;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.server.TestServer;
import org.regledger.input.TextFile;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The API as Excel, PowerShell and scripts reach it. */
class ClientsTest {
    private static final TestServer SERVER = TestServer.shared();

    private static TestServer.Response withBasic(String encoded) {
        return SERVER.send(HttpRequest.newBuilder(URI.create(SERVER.url() + "/api/v1/me"))
                .header("Authorization", "Basic " + encoded)
                .build());
    }

    private static String pair(String password) {
        return Base64.getEncoder().encodeToString(("admin:" + password).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aTokenIsThePasswordOfBasicAuthenticationWhateverTheUserName() {
        assertThat(withBasic(pair(SERVER.token(Role.READER))).json().get("role").asText())
                .isEqualTo("reader");
        for (String wrong : List.of(pair("guess"), pair(""), "***")) {
            TestServer.Response refused = withBasic(wrong);
            assertThat(refused.status()).isEqualTo(401);
            assertThat(refused.header("WWW-Authenticate")).startsWith("Bearer");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "IBM850", "windows-1252", "UTF-8"})
    void aCheckpointThatPowerShellRedirectedStillVerifies(String codePage, @TempDir Path folder) throws IOException {
        String redirected = "\ufeff"
                + new String(SERVER.get("/api/v1/checkpoint").bytes(), Charset.forName(codePage)).replace("\n", "\r\n");
        Path kept = Files.writeString(folder.resolve("kept"), redirected, StandardCharsets.UTF_16LE);
        AuditorEvidence read = AuditorEvidence.parse(
                Optional.of(TextFile.decode(Files.readAllBytes(kept))),
                Optional.of(SERVER.get("/api/v1/checkpoint/key").text()));
        assertThat(read.judge(read.keys().get(0)).message()).contains("the same key signs");
    }

    @Test
    void theLongTableIsTheSameAsARouteAndAsAView() {
        String firm = "long" + UUID.randomUUID();
        SERVER.record("""
    firm: {id: %s, name: Water, currency: AUD, unit: million, year_end: 06-30}
    decisions:
      - {id: d1, type: determination, decided: 2020-04-30, first_year: 2021, years: 2, opening_rab: 1000, depreciation: 100, rate: 5%%}
    """.formatted(firm));
        assertThat(SERVER.get("/api/v1/figures?figure=return_on_capital&format=csv&firm=" + firm)
                        .text()
                        .lines())
                .containsExactly(
                        "firm_id,currency,unit,period,year,report,figure,type,value,prices",
                        firm + ",AUD,million,d1,2021,revenue,return_on_capital,money,50,",
                        firm + ",AUD,million,d1,2022,revenue,return_on_capital,money,45,");
        List<String> served = new ArrayList<>();
        SERVER.get("/api/v1/figures?firm=" + firm)
                .json()
                .get("rows")
                .forEach(row -> served.add(
                        row.get("report").asText() + row.get("figure").asText() + row.get("year") + "="
                                + row.get("value").asDouble()));
        JdbcClient sql = JdbcClient.create(SERVER.part(Database.class).dataSource());
        await().untilAsserted(() -> assertThat(
                        sql.sql("select report || figure || year, value from report.figures where firm_id = ?")
                                .param(firm)
                                .query((row, number) -> row.getString(1) + "=" + (row.getDouble(2) + 0.0))
                                .list())
                .containsExactlyInAnyOrderElementsOf(served));
        assertThat(SERVER.get("/api/v1/figures?figure=closing_rabb").text()).contains("Did you mean closing_rab?");
    }
}
