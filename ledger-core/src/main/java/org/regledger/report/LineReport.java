package org.regledger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.internal.LineSeries;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.input.Names;
import org.regledger.quantity.internal.Lists;
import org.regledger.rulebook.internal.StandardLines;
import org.regledger.table.Cell;
import org.regledger.table.Column;

/** Every input and line of each period's model. */
final class LineReport {
    private static final Set<String> RATES_OF_RETURN = Set.of("allowed_rate", "cost_of_equity", "cost_of_debt");

    /** The cells that a line has in every year. This is by far the longest report, so its rows share them. */
    private record Described(
            LineSeries series, Cell name, Cell member, Cell unit, Cell label, Cell section, Cell source) {
        static Described of(LineSeries line) {
            return new Described(
                    line,
                    Cell.of(line.name()),
                    Layout.words(String.join(", ", line.member())),
                    Cell.of(line.unit() == Unit.FACTOR ? "number" : Names.of(line.unit())),
                    Layout.words(line.caption().label()),
                    Layout.words(line.caption().section()),
                    Layout.words(line.caption().source()));
        }
    }

    record LineRow(YearRow year, Cell yearName, Cell period, Described described) {
        Term value() {
            LineSeries line = described.series;
            Term nominal = line.years().get(year.index());
            if (year.deflator().start().isEmpty()) {
                return nominal;
            }
            if (RATES_OF_RETURN.contains(line.name())) {
                return year.rate(nominal);
            }
            boolean money = StandardLines.unit(line.name()).orElse(line.unit()) == Unit.MONEY;
            return money
                    ? year.restated(
                            line.name(),
                            nominal,
                            other -> year.period()
                                    .model()
                                    .line(year.deflator().basis(), other, line.member(), year.index())
                                    .orElse(Term.NONE))
                    : nominal;
        }
    }

    static final Layout<LineRow> LINES = new Layout<>(LineReport::rows)
            .cell("year", Column.Type.YEAR, "The regulatory year.", row -> row.yearName)
            .cell("period", Column.Type.TEXT, "The id of the determination that covers the year.", row -> row.period)
            .cell("line", Column.Type.TEXT, "The name of the input or line.", row -> row.described.name)
            .cell(
                    "member",
                    Column.Type.TEXT,
                    "Its member, such as an asset; empty for a line that has no dimension.",
                    row -> row.described.member)
            .cell("value", Column.Type.NUMBER, "Its value; a rate is a fraction.", row -> Cell.of(row.value()))
            .cell("unit", Column.Type.TEXT, "money, rate or number.", row -> row.described.unit)
            .cell("label", Column.Type.TEXT, "What its rulebook calls it.", row -> row.described.label)
            .cell(
                    "section",
                    Column.Type.TEXT,
                    "The heading that its rulebook puts it under.",
                    row -> row.described.section)
            .cell("source", Column.Type.TEXT, "The clause that it comes from.", row -> row.described.source)
            .priced(row -> row.year.deflator());

    private LineReport() {}

    private static List<LineRow> rows(FirmModel model, ReportOptions options) {
        List<LineRow> rows = new ArrayList<>();
        List<Described> lines = List.of();
        for (YearRow year : YearRow.all(model, options)) {
            if (year.index() == 0) {
                lines = Lists.map(year.period().model().lines(options.basis()), Described::of);
            }
            Cell yearName = Cell.whole(year.year());
            Cell period = Cell.of(year.period().terms().id());
            for (Described line : lines) {
                rows.add(new LineRow(year, yearName, period, line));
            }
        }
        return rows;
    }
}
