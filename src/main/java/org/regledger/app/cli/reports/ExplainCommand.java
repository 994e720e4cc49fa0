package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Show how a figure was worked out, down to the decisions.",
        footer = {
            "  regledger explain river-water closing_rab 2022",
            "  regledger explain river-water allowed_revenue 2023 --depth all",
            "  regledger explain southern-networks depreciation 2019 --asset meters",
            "  regledger explain moorland-power write_off 2023 --member network",
            "  regledger explain southern-networks life.npv --as-of 2020-06-30"
        })
final class ExplainCommand extends FigureCommand {

    @Option(
            names = "--depth",
            paramLabel = "N",
            order = 1,
            description = "Levels of formulas to open, or all. Default: 2.")
    @Nullable
    String depth;

    @Option(names = "--step", paramLabel = "N", order = 2, description = "Start from the step with this number.")
    @Nullable
    String step;

    @Override
    Request request() {
        return about("explain").with("depth", depth).with("step", step);
    }
}
