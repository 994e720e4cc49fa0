package org.regledger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.regledger.calculation.FirmModel;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.report.internal.PriceLabel;
import org.regledger.rulebook.internal.StandardLines;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** A report's columns, each with the way to fill it from one of its rows. */
final class Layout<R> implements ReportDefinition {
    /** The last column, which says where amounts are not nominal although none was restated. */
    static final Column PRICES = new Column(
            PriceLabel.COLUMN,
            Column.Type.TEXT,
            "For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.");

    private final BiFunction<FirmModel, ReportOptions, List<R>> rows;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<R, Cell>> cells = new ArrayList<>();

    Layout(BiFunction<FirmModel, ReportOptions, List<R>> rows) {
        this.rows = rows;
    }

    Layout<R> cell(String name, Column.Type type, String description, Function<R, Cell> cell) {
        columns.add(new Column(name, type, description));
        cells.add(cell);
        return this;
    }

    Layout<R> text(String name, String description, Function<R, String> text) {
        return cell(name, Column.Type.TEXT, description, row -> words(text.apply(row)));
    }

    static Cell words(String text) {
        return text.isEmpty() ? Cell.EMPTY : Cell.of(text);
    }

    Layout<R> year(String name, String description, Function<R, Integer> year) {
        return cell(name, Column.Type.YEAR, description, row -> Cell.whole(year.apply(row)));
    }

    Layout<R> money(String name, String description, Function<R, Term> figure) {
        return cell(name, Column.Type.MONEY, description, row -> Cell.of(figure.apply(row)));
    }

    Layout<R> rate(String name, String description, Function<R, Term> figure) {
        return cell(name, Column.Type.RATE, description, row -> Cell.of(figure.apply(row)));
    }

    /** A column that holds the model's line of the same name. */
    Layout<R> line(String name, String description, BiFunction<R, String, Term> line) {
        return cell(
                name,
                StandardLines.unit(name).orElseThrow() == Unit.RATE ? Column.Type.RATE : Column.Type.MONEY,
                description,
                row -> Cell.of(line.apply(row, name)));
    }

    /** Ends it with {@link #PRICES}. */
    Layout<R> priced(Function<R, Deflator> deflator) {
        return text(
                PRICES.name(), PRICES.description(), row -> deflator.apply(row).constantPrices());
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    @Override
    public Table table(FirmModel model, ReportOptions options) {
        List<R> all = rows.apply(model, options);
        List<List<Cell>> filled = new ArrayList<>(all.size());
        Cell[] line = new Cell[cells.size()];
        for (R row : all) {
            for (int i = 0; i < line.length; i++) {
                line[i] = cells.get(i).apply(row);
            }
            filled.add(List.of(line));
        }
        return new Table(columns, filled);
    }

    /** One cell of a row, if the layout has such a column. */
    Optional<Cell> cell(String column, R row) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals(column))
                .mapToObj(i -> cells.get(i).apply(row))
                .findFirst();
    }
}
