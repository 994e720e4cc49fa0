package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show what moved between two dates or positions, and which decisions moved it.",
        footer = {
            "  regledger diff southern-networks 2018-02-25 2018-02-26",
            "  regledger diff river-water 3 --figure closing_rab,allowed_revenue",
            "  regledger diff river-water --from 3 --to 5 --as-of 2022-06-30 -o moves.xlsx",
            "",
            "For a file that is not yet recorded: regledger record FILE --dry-run"
        })
final class DiffCommand extends PricedQueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FROM",
            description = "A date (as of), a position, or an instant (known at).")
    @Nullable
    String first;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "TO",
            description = "The same for the other side. Default: the latest.")
    @Nullable
    String second;

    @Option(names = "--from", paramLabel = "FROM", order = 1, description = "FROM, by name.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TO", order = 2, description = "TO, by name.")
    @Nullable
    String to;

    @Option(
            names = "--from-as-of",
            paramLabel = "DATE",
            order = 3,
            description = "A date for the first side, beside its position.")
    @Nullable
    String fromAsOf;

    @Option(
            names = "--to-as-of",
            paramLabel = "DATE",
            order = 4,
            description = "A date for the second side, beside its position.")
    @Nullable
    String toAsOf;

    @Option(
            names = "--report",
            paramLabel = "NAMES",
            order = 5,
            description = "Reports to compare, or all. Default: rab,revenue,returns,periods,life,lines,bills.")
    @Nullable
    String report;

    @Option(names = "--figure", paramLabel = "NAMES", order = 6, description = "Keep only these columns.")
    @Nullable
    String figure;

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            order = 7,
            description = "Keep only this year, its period and the life.")
    @Nullable
    String year;

    @Override
    Request request() {
        return Request.get("firms", firm, "diff")
                .with("from", first)
                .with("from", from)
                .with("to", second)
                .with("to", to)
                .with("from_as_of", fromAsOf)
                .with("to_as_of", toAsOf)
                .with("report", report)
                .with("figure", figure)
                .with("year", year);
    }
}
