package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List a firm's decisions, with corrections linked to what they correct.",
        footer = {
            "  regledger log river-water",
            "  regledger log southern-networks appeal --format json",
            "  regledger log river-water --as-of 2022-06-30 --output log.xlsx"
        })
final class LogCommand extends QueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DECISION",
            description = "Show only this decision and those linked to it.")
    @Nullable
    String decision;

    @Override
    Request request() {
        return Request.get("firms", firm, "events").with("decision", decision);
    }
}
