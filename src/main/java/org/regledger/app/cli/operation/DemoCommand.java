package org.regledger.app.cli.operation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.DataOption;
import org.regledger.app.cli.command.Exit;
import org.regledger.app.cli.command.Subcommand;
import org.regledger.app.cli.command.Terminal;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.ReportAnswer;
import org.regledger.app.render.ReportSheet;
import org.regledger.app.render.Sheet;
import org.regledger.app.render.TextTable;
import org.regledger.app.server.Server;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Load the examples into a ledger of their own, report on them, and serve them.",
        footer = {"  regledger demo", "  regledger demo --port 9000"})
final class DemoCommand extends Subcommand {
    private static final String FIRM = "alpine-energy";
    private static final List<String> REAL_FIRMS = List.of(FIRM, "electricity-north-west", "pge-gas-distribution");

    @Mixin
    ListenOptions listen;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            order = 900,
            description = "The demo's folder. Default: the usual one with -demo after its name.")
    @Nullable
    Path typed;

    @Override
    public int run(Terminal terminal) throws IOException {
        Path data = typed != null
                ? terminal.resolve(typed)
                : Path.of(DataOption.usual(terminal).toAbsolutePath().normalize() + "-demo");
        // The examples must never reach a real database.
        Map<String, String> environment = new HashMap<>(terminal.environment());
        environment.keySet().removeIf(name -> name.startsWith("REGLEDGER_DB_"));
        terminal.err().println("Starting PostgreSQL and the ledger in " + data + "...");
        try (Server server = Server.start(listen.onAnyPortIfBusy(data, environment))) {
            Ledger ledger = server.part(Ledger.class);
            Examples.recordIn(ledger, data);
            for (Report report : List.of(Report.RAB, Report.REVENUE, Report.PERIODS)) {
                ReportAnswer answer = ledger.report(FIRM, report, ReportOptions.DEFAULT, Moment.NOW);
                Sheet sheet = ReportSheet.of(answer.firm(), report, ReportOptions.DEFAULT, answer.table());
                terminal.out()
                        .println("\n" + TextTable.write(sheet, terminal.width()).stripTrailing());
            }
            terminal.out().println("\nReal firms, worked out from their regulators' inputs:");
            REAL_FIRMS.forEach(firm -> terminal.out().println("  " + reconciliation(ledger, firm)));
            terminal.out().println();
            Welcome.print(server, terminal, true);
            terminal.out().print("""

                    In another terminal, try:
                      export REGLEDGER_DATA='%s'
                      ./regledger compare
                      ./regledger report checks electricity-north-west
                      ./regledger explain %s allowed_revenue 2017
                    Ctrl-C stops it.
                    """.formatted(data.toAbsolutePath(), FIRM));
            server.awaitStop();
        }
        return Exit.DONE;
    }

    private static String reconciliation(Ledger ledger, String firm) {
        ReportAnswer answer = ledger.report(firm, Report.CHECKS, ReportOptions.DEFAULT, Moment.NOW);
        Table checks = answer.table();
        List<String> statuses = checks.rows().stream()
                .filter(row -> row.get(checks.indexOf("check")).scalar().text().equals("published"))
                .map(row -> row.get(checks.indexOf("status")).scalar().text())
                .toList();
        return "%s: %d of %d published figures agree."
                .formatted(firm, Collections.frequency(statuses, "pass"), statuses.size());
    }
}
