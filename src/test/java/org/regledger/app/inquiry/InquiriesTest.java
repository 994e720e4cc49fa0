package org.regledger.app.inquiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.server.TestServer;
import org.regledger.difference.Difference;
import org.regledger.difference.Selection;

/** Explain, diff and log as a user meets them, over HTTP and from the command line. */
class InquiriesTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final String ROUTE = "/api/v1/firms/inquired";
    private static final String FILE = """
            firm: {id: inquired, name: Inquired Water, currency: AUD, unit: million, year_end: 06-30}
            decisions:
              - {id: d1, type: determination, decided: 2020-04-30, first_year: 2021, years: 2, opening_rab: 1000,
                 depreciation: 100, rate: {capm: {risk_free: 2%, market_risk_premium: 5%, beta: 0.8}}, source: Table 4}
            """;
    private static final String LATER = FILE + """
              - {id: appeal, type: correction, decided: 2020-09-01, corrects: d1, reason: "Tribunal\\u202e", set: {rate: 7%}}
              - {id: write-up, type: rab_adjustment, decided: 2021-05-01, year: 2021, amount: 200, reason: Transfer}
            """;

    private static long first;

    @BeforeAll
    static void record() {
        first = SERVER.record(FILE);
        SERVER.record(LATER);
    }

    @Test
    void anExplanationGivesTheReportedFigureAtTheSamePosition() {
        JsonNode explained = SERVER.get(ROUTE + "/explain?figure=return_on_capital&year=FY22&at=" + first)
                .json();
        assertThat(explained.get("position").asLong()).isEqualTo(first);
        assertThat(explained.get("value"))
                .isEqualTo(SERVER.get(ROUTE + "/reports/revenue?at=" + first)
                        .json()
                        .at("/rows/1/return_on_capital"));
        assertThat(explained.get("value").asDouble()).isCloseTo(54, within(1e-9));
        assertThat(explained.at("/decisions/0/source").asText()).isEqualTo("Table 4");
    }

    @Test
    void theCommandShowsTheTreeTheEvidenceAndWhoRecordedIt() {
        assertThat(SERVER.cli(
                                "explain",
                                "inquired",
                                "return_on_capital",
                                "2022",
                                "--as-of",
                                "2020-08-31",
                                "--depth",
                                "all")
                        .out())
                .contains(
                        "#1 return on capital [2022] = 54\n",
                        "= 6% * 900\n",
                        "from capm: {risk_free: 2%",
                        "= 1000, typed in d1 as opening_rab",
                        "Recorded by admin at",
                        "source: Table 4");
    }

    @Test
    void anAllowedFigureIsNotPassedOffAsAnActualOne() {
        assertThat(SERVER.get(ROUTE + "/explain?figure=opex&year=2021&basis=actual&format=table&width=200")
                        .text())
                .contains("Only the RAB and the lines have an actual basis");
    }

    // 900 at 6% is 54, at 7% is 63, and 1,100 at 7% is 77.
    @Test
    void aDiffTakesPositionsOrDates() {
        for (String sides : List.of(
                "from=" + first, "from=2020-04-30&to=2021-05-01", "from_at=" + first + "&from_as_of=2020-05-01")) {
            JsonNode diff = SERVER.get(ROUTE + "/diff?figure=return_on_capital&year=2022&" + sides)
                    .json();
            assertThat(diff.at("/decisions/0/actor").asText()).isEqualTo("admin");
            assertThat(diff.at("/rows/0/due_to/0/amount").asDouble()).isCloseTo(9, within(1e-9));
            assertThat(diff.at("/rows/0/due_to/1/amount").asDouble()).isCloseTo(14, within(1e-9));
        }
        assertThat(SERVER.cli("diff", "inquired", "2020-04-30").out())
                .containsPattern(
                        "2022 return_on_capital +54.000 +77.000 +\\+23.000\n +\\+9.000  appeal\n +\\+14.000  write-up");
    }

    @Test
    void aDiffFromBeforeTheFirmShowsAllItsFiguresArriving() {
        assertThat(SERVER.cli(
                                "diff",
                                "inquired",
                                "0",
                                Long.toString(first),
                                "--figure",
                                "opening_rab",
                                "--format",
                                "csv")
                        .out())
                .containsPattern("rab,allowed,2021,,opening_rab,,1000(.0)?,1000(.0)?,d1,1000");
    }

    @Test
    void aDryRunShowsWhatRecordingThenDoes() {
        Ledger ledger = SERVER.part(Ledger.class);
        long before = SERVER.record(FILE.replace("inquired", "rehearsed"));
        String later = LATER.replace("inquired", "rehearsed");
        Receipt receipt = ledger.record(
                InputFiles.decisions(later.getBytes(StandardCharsets.UTF_8), FileType.YAML, FileSettings.NONE),
                "admin",
                "",
                true);
        Difference rehearsed = DryRunEffects.of(ledger, receipt).byFirm().get("rehearsed");
        SERVER.record(later);
        assertThat(rehearsed.moves())
                .isNotEmpty()
                .isEqualTo(
                        Diff.of(ledger, "rehearsed", new DiffMoments(Moment.at(before), Moment.NOW), Selection.DEFAULT)
                                .difference()
                                .moves());
    }

    @Test
    void theLogLinksACorrectionAndKeepsItsTextFromTheTerminal() {
        JsonNode rows = SERVER.get(ROUTE + "/events").json().get("rows");
        assertThat(rows.at("/1/corrected_by/0").asText()).isEqualTo("appeal");
        assertThat(rows.at("/2/decision/set/rate").asText()).isEqualTo("7%");
        assertThat(SERVER.cli("log", "inquired", "appeal").out())
                .contains("corrected by appeal", "appeal: remakes rate of d1", "reason: Tribunal")
                .doesNotContain("write-up", "\u202e");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /explain                             | figure is missing
            /explain?figure=opx&year=2021        | Did you mean opex?
            /explain?figure=opex&yaer=2021       | Did you mean year?
            /diff                                | from is missing
            /diff?from=2020-13-01&to=-1          | is not a position
            /diff?from=999999                    | For a date, write
            /diff?from=1&from_at=2               | cannot both be given
            /diff?from=1&report=revenu           | Did you mean revenue?
            /events?decision=apeal               | Did you mean appeal?
            """)
    void aBadQuestionIsRefusedWithItsRemedy(String question, String says) {
        TestServer.Response response = SERVER.get(ROUTE + question);
        assertThat(response.status()).isIn(400, 404, 422);
        assertThat(response.text()).contains(says);
    }
}
