package org.regledger.app.cli.reports;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Set firms side by side: RABs, returns and failed checks.",
        footer = {"  regledger compare", "  regledger compare river-water southern-networks --by year --prices real"})
final class CompareCommand extends PricedQueryCommand {
    @Parameters(paramLabel = "FIRM", description = "The firms to compare. Default: all.")
    List<String> firms = new ArrayList<>();

    @Option(names = "--by", paramLabel = "ROW", order = 1, description = "period, the default, or year.")
    @Nullable
    String by;

    @Override
    Request request() {
        return Request.get("compare").withEach("firm", firms).with("by", by);
    }
}
