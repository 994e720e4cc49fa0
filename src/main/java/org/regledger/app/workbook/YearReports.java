package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.regledger.formula.Unit;
import org.regledger.input.Names;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Lays reports out with years across. A figure is worked out in the first report that shows it under its own name. */
record YearReports(WorkbookLayout book, Schedules schedules, AssetNames assets) {
    /**
     * A row that is not one asset class's.
     *
     * @param values by the sheet's column
     */
    record Line(ReportBlock block, Column column, SheetAddress label, NavigableMap<Integer, Double> values) {}

    /** Writes a report, and gives its rows, each of which has a named range. */
    List<Line> add(ReportBlock block) {
        List<Line> lines = new ArrayList<>();
        RowOutline outline = schedules.on(block.tab());
        outline.section(block.title());
        Table table = block.table();
        for (Column column : block.lines()) {
            if (ReportBlock.unit(column).isEmpty()) {
                continue;
            }
            if (block.tab() == Tab.ASSETS) {
                // The classes of one line stand together, so that their total is one range.
                outline.group(block.label(column));
                byClass(table).forEach((name, rows) -> line(outline, name, CellAppearance.ITEM, block, column, rows));
            } else {
                line(
                                outline,
                                block.label(column),
                                block.isTotal(column) ? CellAppearance.STRONG_LABEL : CellAppearance.LABEL,
                                block,
                                column,
                                table)
                        .ifPresent(lines::add);
            }
        }
        for (Line line : lines) {
            book.nameRange(
                    Names.of(block.report()) + "_" + line.column().name() + (block.isActual() ? "_actual" : ""),
                    line.label().inColumn(schedules.years().firstInPeriods()),
                    line.label().inColumn(schedules.years().lastInPeriods()));
        }
        return lines;
    }

    private Map<String, Table> byClass(Table table) {
        int asset = table.indexOf("asset");
        Map<String, Table> classes = new TreeMap<>(Comparator.comparingInt(assets::rank));
        table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.get(asset).scalar().text()))
                .forEach((name, rows) -> classes.put(name, new Table(table.columns(), rows)));
        return classes;
    }

    /** The unit of a line of the bills, none of which is in the firm's unit. */
    private Optional<String> ownUnit(Column column, Table table) {
        return switch (column.name()) {
            case "customers" -> Optional.of("number");
            case "volume" -> Optional.of(volumeUnits(table));
            case "average_bill" -> Optional.of(book.currency() + " a year");
            case "average_price" -> Optional.of(book.currency() + " per " + volumeUnits(table));
            default -> Optional.empty();
        };
    }

    private static String volumeUnits(Table bills) {
        return bills.cells("volume_unit").stream()
                .map(unit -> unit instanceof Cell.Text named ? named.text() : "unit")
                .distinct()
                .collect(Collectors.joining(", then "));
    }

    private Optional<Line> line(
            RowOutline outline, String label, CellAppearance look, ReportBlock block, Column column, Table table) {
        List<Cell> figures = table.cells(column.name());
        if (figures.stream().allMatch(ReportBlock::isNothing)) {
            return Optional.empty();
        }
        Unit unit = ReportBlock.unit(column).orElseThrow();
        Optional<String> own = ownUnit(column, table);
        SheetAddress line = outline.line(label, look, own.orElse(book.words(unit)));
        Style style = own.isPresent()
                ? new Style(CellAppearance.FIGURE, Style.money(ReportBlock.largest(figures)))
                : book.style(look == CellAppearance.STRONG_LABEL ? CellAppearance.TOTAL : CellAppearance.FIGURE, unit);
        List<Cell> years = table.cells("year");
        List<Cell> periods = table.cells("period");
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int i = 0; i < figures.size(); i++) {
            if (figures.get(i) instanceof Cell.Numeric figure) {
                int year = (int) ((Cell.Whole) years.get(i)).value();
                int place = schedules.years().column(periods.get(i).scalar().text(), year);
                book.present(line.inColumn(place), book.graph().of(figure.term()), column.name(), style);
                values.put(place, figure.value());
            }
        }
        return Optional.of(new Line(block, column, line, values));
    }
}
