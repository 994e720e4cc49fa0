package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Rank the inputs by their effect on a figure.",
        footer = {
            "  regledger sensitivity river-water allowed_revenue 2023",
            "  regledger sensitivity river-water allowed_revenue --period price-review-2021 --swing 5%%"
        })
final class SensitivityCommand extends FigureCommand {
    @Option(
            names = "--swing",
            paramLabel = "SHARE",
            order = 1,
            description = "The share of itself by which each input moves. Default: 10%%.")
    @Nullable
    String swing;

    @Override
    Request request() {
        return about("sensitivity").with("swing", swing);
    }
}
