package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find the value of one input that brings a figure to a target.",
        footer = "  regledger seek river-water allowed_revenue 2023 --target 160 --input cost_of_debt")
final class SeekCommand extends FigureCommand {
    @Option(
            names = "--target",
            paramLabel = "VALUE",
            required = true,
            order = 0,
            description = "What the figure should come to.")
    String target;

    @Option(
            names = "--input",
            paramLabel = "NAME",
            required = true,
            order = 1,
            description = "The input to move, as --with names it.")
    String input;

    @Option(
            names = "--by",
            paramLabel = "WAY",
            order = 2,
            description =
                    "set, add or times. Default: set for an input with one value, or else add for a rate and times for an amount.")
    @Nullable
    String by;

    @Override
    Request request() {
        return about("goal-seek").with("target", target).with("input", input).with("by", by);
    }
}
