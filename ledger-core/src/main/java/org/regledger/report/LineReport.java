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
import org.regledger.table.Table;

/** Every input and line of each period's model. This is by far the longest report, so its rows share what cells they can. */
final class LineReport implements ReportDefinition {
    private static final Set<String> RATES_OF_RETURN = Set.of("allowed_rate", "cost_of_equity", "cost_of_debt");

    private static final List<Column> COLUMNS = List.of(
            new Column("year", Column.Type.YEAR, "The regulatory year."),
            new Column("period", Column.Type.TEXT, "The id of the determination that covers the year."),
            new Column("line", Column.Type.TEXT, "The name of the input or line."),
            new Column(
                    "member",
                    Column.Type.TEXT,
                    "Its member, such as an asset; empty for a line that has no dimension."),
            new Column("value", Column.Type.NUMBER, "Its value; a rate is a fraction."),
            new Column("unit", Column.Type.TEXT, "money, rate or number."),
            new Column("label", Column.Type.TEXT, "What its rulebook calls it."),
            new Column("section", Column.Type.TEXT, "The heading that its rulebook puts it under."),
            new Column("source", Column.Type.TEXT, "The clause that it comes from."),
            Layout.PRICES);

    /** The cells that a line has in every year. */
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

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public Table table(FirmModel model, ReportOptions options) {
        List<List<Cell>> rows = new ArrayList<>();
        List<Described> lines = List.of();
        for (YearRow year : YearRow.all(model, options)) {
            if (year.index() == 0) {
                lines = Lists.map(year.period().model().lines(options.basis()), Described::of);
            }
            Cell yearName = Cell.whole(year.year());
            Cell period = Cell.of(year.period().terms().id());
            Cell prices = Layout.words(year.deflator().constantPrices());
            for (Described line : lines) {
                Cell value = Cell.of(value(line.series, year));
                rows.add(List.of(
                        yearName,
                        period,
                        line.name,
                        line.member,
                        value,
                        line.unit,
                        line.label,
                        line.section,
                        line.source,
                        prices));
            }
        }
        return new Table(COLUMNS, rows);
    }

    private static Term value(LineSeries line, YearRow year) {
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
