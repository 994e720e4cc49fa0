package org.regledger.app.cli.reports;

import org.jspecify.annotations.Nullable;
import org.regledger.app.cli.command.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command about one figure of one firm, or about its total over some years. */
abstract class FigureCommand extends PricedQueryCommand {
    @Parameters(index = "0", paramLabel = "FIRM", description = "The firm's id.")
    String firm;

    @Parameters(
            index = "1",
            paramLabel = "FIGURE",
            description = "A report's column, alone or as REPORT.COLUMN, or a rulebook's line.")
    String figure;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "YEAR",
            description = "Its year. Leave it out for a whole --period, or for all years.")
    @Nullable
    String year;

    @Mixin
    RowOptions row;

    Request about(String route) {
        return Request.get("firms", firm, route)
                .with("figure", figure)
                .with("year", year)
                .with(row.parameters());
    }
}
