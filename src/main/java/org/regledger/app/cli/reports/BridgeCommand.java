package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show why one proposal or decision allows more revenue than another.",
        footer = {"  regledger bridge river-water company", "  regledger bridge river-water company draft --prices real"
        })
final class BridgeCommand extends PricedQueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(index = "1", paramLabel = "FROM", description = "A proposal's id, or standing.")
    String from;

    @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "The same. Default: standing.")
    @Nullable
    String to;

    @Override
    Request request() {
        return Request.get("firms", firm, "bridge").with("from", from).with("to", to);
    }
}
