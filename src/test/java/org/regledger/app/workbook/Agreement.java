package org.regledger.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row;
import org.regledger.app.ledger.FirmView;
import org.regledger.calculation.FirmModel;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Holds a workbook against the ledger's reports, figure by figure. */
final class Agreement {
    private final Opened workbook;
    private final List<String> differences = new ArrayList<>();
    private final List<String> stale = new ArrayList<>();
    private final double largestRab;
    private int compared;

    Agreement(Opened workbook, FirmView ledger) {
        FirmModel model = ledger.model();
        this.workbook = workbook;
        this.largestRab = model.periods().stream()
                .mapToDouble(period -> period.scale())
                .max()
                .orElse(0);
        ReportBlock.byYear(model).forEach(this::yearsAcross);
        ReportBlock.byItem(model).forEach(this::itemsAcross);
        PeriodTotals.of(ReportBlock.byYear(model)).forEach(this::itemsAcross);
        checks(Report.CHECKS.of(model, ReportOptions.DEFAULT));
    }

    /** Requires every figure to agree or to say that it is stale, and gives the labels of those that do say so. */
    List<String> holdsButForStale() {
        assertThat(differences).isEmpty();
        assertThat(compared).isGreaterThan(10);
        return stale;
    }

    void holds() {
        assertThat(holdsButForStale()).isEmpty();
    }

    List<String> differences() {
        return differences;
    }

    private void yearsAcross(ReportBlock block) {
        Table table = block.table();
        String sheet = block.tab().sheet;
        Map<List<String>, Row> lines = new HashMap<>();
        for (Column column : block.lines()) {
            for (List<Cell> row : table.rows()) {
                if (row.get(table.indexOf(column.name())) instanceof Cell.Numeric figure
                        && !ReportBlock.isNothing(figure)) {
                    List<String> path = new ArrayList<>(List.of(block.title(), block.label(column)));
                    if (block.report() == Report.ASSETS) {
                        path.add(row.get(table.indexOf("asset")).scalar().text());
                    }
                    compare(
                            lines.computeIfAbsent(path, _path -> workbook.line(sheet, path.toArray(String[]::new))),
                            column(sheet, row.get(1).scalar().text(), ((Cell.Whole) row.get(0)).value()),
                            figure,
                            column.type() == Column.Type.MONEY);
                }
            }
        }
    }

    private int column(String sheet, String period, long year) {
        Row years = workbook.workbook().getSheet(sheet).getRow(WorkbookLayout.HEADINGS);
        return IntStream.range(workbook.firstColumn(sheet, period), years.getLastCellNum())
                .filter(column -> Opened.value(years.getCell(column)).equals((double) year))
                .findFirst()
                .orElseThrow();
    }

    private void itemsAcross(ReportBlock block) {
        for (Column column : block.lines()) {
            List<Cell> cells = block.table().cells(column.name());
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i) instanceof Cell.Numeric || column.name().equals("status")) {
                    compare(
                            workbook.line(block.tab().sheet, block.title(), block.label(column)),
                            2 + i,
                            cells.get(i),
                            column.type() == Column.Type.MONEY);
                }
            }
        }
    }

    private void checks(Table checks) {
        // A warning has no difference, and is fixed at export.
        List<List<Cell>> made = checks.rows().stream()
                .filter(row -> row.get(checks.indexOf("difference")) instanceof Cell.Numeric)
                .toList();
        List<Row> rows = workbook.rows("Checks")
                .filter(row -> row.getRowNum() > WorkbookLayout.HEADINGS && row.getCell(4) != null)
                .toList();
        if (rows.size() != made.size()) {
            differences.add("Checks has " + rows.size() + " differences, not " + made.size());
            return;
        }
        for (int i = 0; i < made.size(); i++) {
            compare(rows.get(i), 4, made.get(i).get(checks.indexOf("difference")), true);
            compare(rows.get(i), 6, made.get(i).get(checks.indexOf("status")), false);
        }
    }

    private void compare(Row row, int column, Cell expected, boolean money) {
        Object found = Opened.value(row.getCell(column));
        String label = Opened.value(row.getCell(0)).toString();
        compared++;
        if (found.equals("stale")) {
            stale.add(label);
        } else if (expected instanceof Cell.Numeric figure
                ? !isClose(found, figure.value(), money ? largestRab : 0)
                : !found.equals(expected instanceof Cell.Text text ? text.text() : "")) {
            differences.add(row.getSheet().getSheetName() + " row " + (row.getRowNum() + 1) + " (" + label + ") column "
                    + column + " has " + found + ", not " + expected.scalar().text());
        }
    }

    /** Within 1e-9: absolutely, or for amounts so large that a double cannot hold that, of a thousandth of their scale. */
    static boolean isClose(Object found, double expected, double scale) {
        return found instanceof Double number
                && Math.abs(number - expected) <= 1e-9 * Math.max(1, 1e-3 * Math.max(scale, Math.abs(expected)));
    }
}
