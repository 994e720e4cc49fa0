package org.regledger.app.cli.reports;

import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;

@Command(
        description = "List the firms in the ledger.",
        footer = {"  regledger firms", "  regledger firms --at 12 --format csv"})
final class FirmsCommand extends QueryCommand {

    @Override
    Request request() {
        return Request.get("firms");
    }
}
