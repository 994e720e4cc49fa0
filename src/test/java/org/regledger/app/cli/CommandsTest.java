package org.regledger.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regledger.app.server.TestFiles.failingItsCheck;
import static org.regledger.app.server.TestFiles.firm;
import static org.regledger.app.server.TestFiles.withReset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.render.Format;
import org.regledger.app.server.TestServer;
import org.regledger.decision.Regime;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.rulebook.internal.ShippedRulebooks;

class CommandsTest {
    private final TestServer server = TestServer.shared();

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void anErrorShowsItsFileLineAndRemedyFromPreviewAndFromRecord() throws IOException {
        String file = file("water.yaml", firm("cli-bad").replace("10%", "6"));
        String error = file + ":10: rate: 6 would mean 600%\n   10 |     rate: 6\nWrite 6% or 0.06.\n";
        assertThat(List.of(CliRun.of("preview", file), server.cli("record", file)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.out()).isEmpty();
                    assertThat(run.err()).startsWith(error);
                });
    }

    @ParameterizedTest
    @EnumSource(Report.class)
    void aPreviewHasTheFiguresOfTheLedger(Report report) throws IOException {
        String example = Files.readString(Path.of("../examples/southern-networks.yaml"));
        String file = file("networks.yaml", example.replace("id: southern-networks", "id: cli-same"));
        assertThat(server.cli("record", file).status()).isZero();
        assertThat(CliRun.of("preview", file, "--report", report.key(), "--format", "csv")
                        .out())
                .hasLineCount(server.get("/api/v1/firms/cli-same/reports/" + report.key())
                                .json()
                                .get("rows")
                                .size()
                        + 1)
                .isEqualTo(server.cli("report", report.key(), "cli-same", "--format", "csv")
                        .out());
    }

    @Test
    void eachFileIsATransactionOfItsOwn() throws IOException {
        CliRun run = server.cli(
                "record",
                file("a.yaml", firm("cli-a")),
                file("b.yaml", firm("cli-b").replace("years", "yaers")),
                file("c.yaml", firm("cli-c")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("b.yaml was recorded.");
        assertThat(server.cli("firms").out()).contains("cli-a ", "cli-c ").doesNotContain("cli-b ");
    }

    @Test
    void aDryRunSaysWhatWouldMove() throws IOException {
        server.record(firm("cli-dry"));
        assertThat(server.cli("record", "--dry-run", file("reset.yaml", withReset("cli-dry")))
                        .out())
                .contains("would record 1 new decision", "Nothing was stored.", "55.00", "54.00");
        assertThat(server.cli("report", "revenue", "cli-dry").out()).contains("55.00");
    }

    @Test
    void checkExitsOneInEveryFormatIfACheckFails() throws IOException {
        server.record(firm("cli-sound"));
        assertThat(server.cli("record", file("rich.yaml", failingItsCheck("cli-rich")))
                        .out())
                .contains("Failed checks");
        assertThat(server.cli("check", "cli-sound").status()).isZero();
        assertThat(server.cli("check", "cli-rich", "--as-of", "2020-01-01").status())
                .isZero();
        assertThat(Format.values())
                .extracting(format -> server.cli("check", "cli-sound", "cli-rich", "--format", format.name())
                        .status())
                .containsOnly(1);
        // 60 / 1.05 + 55 / 1.05^2 - 100
        assertThat(server.cli("check", "cli-rich").out()).contains("7.0295");
        assertThat(server.cli("check", "cli-nobody").status()).isEqualTo(2);
    }

    @Test
    void compareHasARowForEachFirmAndYear() {
        server.record(firm("cli-one"));
        server.record(withReset("cli-two"));
        assertThat(server.cli("compare", "cli-one", "cli-two", "--by", "year", "--format", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .extracting(line -> line.split(",")[0] + " " + line.split(",")[7])
                .containsExactly("cli-one 0.1", "cli-one 0.1", "cli-two 0.1", "cli-two 0.08");
    }

    @Test
    void theOutputFilesNameChoosesTheFormatAndAFailureLeavesTheOldFile() throws IOException {
        server.record(firm("cli-out"));
        String csv = file("rab.csv", "before");
        assertThat(server.cli("report", "rab", "cli-nobody", "-o", csv).status())
                .isEqualTo(2);
        assertThat(Path.of(csv)).hasContent("before");
        server.cli("report", "rab", "cli-out", "-o", csv);
        assertThat(Path.of(csv)).content().startsWith("year,");
        server.cli("report", "rab", "cli-out", "-o", folder.resolve("rab.xlsx").toString());
        assertThat(Files.readAllBytes(folder.resolve("rab.xlsx"))).startsWith('P', 'K');
        assertThat(server.cli(
                                "report",
                                "rab",
                                "cli-out",
                                "-o",
                                folder.resolve("no/rab.csv").toString())
                        .err())
                .contains("cannot write");
    }

    @Test
    void aRebuildLeavesEveryAnswerAsItWas() {
        server.record(withReset("cli-rebuilt"));
        String before = server.cli("report", "revenue", "cli-rebuilt", "--format", "csv")
                .out();
        assertThat(server.cli("rebuild").out())
                .startsWith("Rebuilt the read tables from all "
                        + server.part(Ledger.class).position());
        assertThat(server.cli("report", "revenue", "cli-rebuilt", "--format", "csv")
                        .out())
                .isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(Regime.class)
    void aStarterFilePreviewsAndNeverReplacesAnother(Regime regime) {
        String file = folder.resolve("firm.yaml").toString();
        assertThat(CliRun.of("new", "--regime", Names.of(regime), file).status())
                .isZero();
        assertThat(CliRun.of("preview", file).out()).contains("allowed_revenue");
        assertThat(CliRun.of("new", file).status()).isEqualTo(2);
    }

    @Test
    void aRulebooksStarterPreviewsAndCannotHaveARegimeToo() {
        String file = folder.resolve("firm.yaml").toString();
        assertThat(CliRun.of("new", file, "--rules", "ofwat", "--regime", "us").status())
                .isEqualTo(2);
        assertThat(CliRun.of("new", file, "--rules", "ofwatt").err()).contains("Did you mean ofwat?");
        assertThat(CliRun.of("new", file, "--rules", "ofwat").status()).isZero();
        assertThat(CliRun.of("preview", file).out()).contains("allowed_revenue");
        assertThat(CliRun.of("new", "--help").out()).contains(ShippedRulebooks.NAMES);
    }

    @Test
    void aPreviewTakesLaterFilesAndAsksWhichOfSeveralFirms() throws IOException {
        String first = file("a.yaml", firm("a"));
        String later = file(
                "r.yaml",
                "firm: {id: a}\ndecisions: [{id: r, type: rate_reset, decided: 2021-05-01, from_year: 2022, rate: 8%}]");
        assertThat(CliRun.of("preview", first, later).out()).contains("54.00");
        assertThat(CliRun.of("preview", first, later, "--as-of", "2021-04-30").out())
                .contains("55.00");
        assertThat(CliRun.of("preview", first, file("b.yaml", firm("b"))).err()).contains("Use one of a, b.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reprot rab x                      | Did you mean report?
            report rab                        | Missing required parameter: 'FIRM'
            report rab x --asof 2021-01-01    | Did you mean --as-of?
            report rab x --format cvs         | Did you mean csv?
            report rab x --as-of yesterday    | as-of: 'yesterday'
            report revnue x                   | Did you mean revenue?
            report rab ../x                   | cannot be a name or an id
            record absent.yaml                | absent.yaml: there is no such file
            record .                          | is a directory
            new --regime ofgme                | Did you mean ofgem?
            serve --port 99999                | is not a port
            firms --server ledger             | not a server's address
            token                             | create, list or revoke
            """)
    void aMistypedCommandIsBadInput(String typed, String words) {
        CliRun run = server.cli(typed.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("Exception");
    }

    @Test
    void theDataFolderMayStandBeforeTheCommand() {
        server.record(firm("cli-alias"));
        assertThat(CliRun.of("--data", server.data().toString(), "firms").out()).contains("cli-alias");
        assertThat(CliRun.of("--data", server.data().toString(), "token", "list")
                        .status())
                .isZero();
        assertThat(CliRun.of(
                                "--data=unused",
                                "calc",
                                "capm",
                                "--risk-free",
                                "4%",
                                "--beta",
                                "0.5",
                                "--market-risk-premium",
                                "6%")
                        .out())
                .contains("7.00%");
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/cli.md"));
        String overview = CliRun.of("--help").out();
        assertThat(Cli.COMMANDS).allSatisfy(name -> {
            CliRun help = CliRun.of(name, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out().substring(help.out().indexOf("Examples:"))).contains("regledger " + name);
            assertThat(overview).contains("\n  " + name + " ");
            assertThat(manual).containsPattern("`" + name + "[` ]");
        });
    }

    @Test
    void thePublishedSchemaIsCurrent() {
        assertThat(Path.of("../docs/decision.schema.json"))
                .as("run: ./regledger schema > docs/decision.schema.json")
                .hasContent(CliRun.of("schema").out());
    }
}
