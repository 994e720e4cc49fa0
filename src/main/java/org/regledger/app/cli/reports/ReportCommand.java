package org.regledger.app.cli.reports;

import org.regledger.app.cli.command.ReportNames;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show one of a firm's reports, now or as it stood at any moment.",
        footer = {
            "  regledger report rab river-water --basis actual",
            "  regledger report revenue river-water --as-of 2022-06-30",
            "  regledger report periods river-water --at 12 --output periods.xlsx"
        })
final class ReportCommand extends PricedQueryCommand {
    @Parameters(
            index = "0",
            paramLabel = "NAME",
            completionCandidates = ReportNames.class,
            description = "${COMPLETION-CANDIDATES}.")
    String name;

    @Parameters(index = "1", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Override
    Request request() {
        return Request.get("firms", firm, "reports", name);
    }
}
