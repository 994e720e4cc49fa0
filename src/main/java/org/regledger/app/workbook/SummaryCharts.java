package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.regledger.formula.Unit;
import org.regledger.report.Report;

/** The charts of the RAB and of revenue, side by side above the period totals. */
record SummaryCharts(WorkbookLayout book, Years years, List<YearReports.Line> lines) {
    /** The rows and columns that the two cover. */
    static final int ROWS = 20;

    static final int COLUMNS = 8;

    private static final int FIRST_CHART_COLUMNS = COLUMNS / 2;

    void draw() {
        chart("Closing RAB", Report.RAB, List.of("closing_rab"), 0, FIRST_CHART_COLUMNS - 1);
        chart(
                "Revenue",
                Report.REVENUE,
                List.of("allowed_revenue", "revenue_requirement"),
                FIRST_CHART_COLUMNS,
                COLUMNS - 1);
    }

    private void chart(String title, Report report, List<String> columns, int left, int right) {
        List<YearReports.Line> drawn = new ArrayList<>();
        for (String column : columns) {
            lines.stream()
                    .filter(line -> line.block().report() == report
                            && line.column().name().equals(column))
                    .forEach(drawn::add);
        }
        if (drawn.isEmpty()) {
            return;
        }
        SheetAddress heading = new SheetAddress(drawn.get(0).label().tab(), WorkbookLayout.HEADINGS, 0);
        List<Double> names = span().mapToObj(column ->
                        (double) years.all().get(column - Years.ALL - 1).name())
                .toList();
        book.page(Tab.SUMMARY)
                .add(new WorkbookChart(
                        title,
                        book.words(Unit.MONEY),
                        book.style(CellAppearance.FIGURE, Unit.MONEY),
                        new WorkbookChart.Row("Year", cells(heading), names),
                        drawn.stream().map(this::row).toList(),
                        new CellRangeAddress(
                                WorkbookLayout.HEADINGS, WorkbookLayout.HEADINGS + ROWS - 1, left, right)));
    }

    private WorkbookChart.Row row(YearReports.Line line) {
        String name = line.block().label(line.column());
        if (line.block().report() == Report.RAB) {
            name = line.block().isActual() ? "With actuals" : "Allowed";
        }
        NavigableMap<Integer, Double> values = line.values();
        return new WorkbookChart.Row(
                name,
                cells(line.label()),
                span().mapToObj(column -> values.getOrDefault(column, Double.NaN))
                        .toList());
    }

    private IntStream span() {
        return IntStream.rangeClosed(years.firstInPeriods(), years.lastInPeriods());
    }

    private String cells(SheetAddress row) {
        return row.inColumn(years.firstInPeriods()).fixedRangeTo(row.inColumn(years.lastInPeriods()), Tab.SUMMARY);
    }
}
