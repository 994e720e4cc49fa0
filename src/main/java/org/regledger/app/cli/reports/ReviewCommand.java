package org.regledger.app.cli.reports;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Set proposals beside the standing decision and the previous period.",
        footer = {"  regledger review river-water", "  regledger review river-water company draft --by year"})
final class ReviewCommand extends PricedQueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(
            index = "1..*",
            paramLabel = "PROPOSAL",
            description = "Their ids. Default: those of the latest review.")
    List<String> proposals = new ArrayList<>();

    @Option(names = "--by", paramLabel = "ROW", order = 1, description = "period, the default, or year.")
    @Nullable
    String by;

    @Override
    Request request() {
        return Request.get("firms", firm, "review")
                .withEach("proposal", proposals)
                .with("by", by);
    }
}
