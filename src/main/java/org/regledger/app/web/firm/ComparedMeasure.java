package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.page.PageRequest;
import org.regledger.explanation.Question;
import org.regledger.explanation.RowKey;
import org.regledger.input.Names;
import org.regledger.report.Comparison;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Table;

/** What firms can be compared on, year by year. */
public enum ComparedMeasure {
    ALLOWED_RATE("Allowed return", Report.RETURNS),
    REALISED_RATE("Realised return", Report.RETURNS),
    CLOSING_RAB("Closing RAB", Report.RAB),
    AVERAGE_BILL("Average bill", Report.BILLS);

    private final String title;
    private final Report report;

    ComparedMeasure(String title, Report report) {
        this.title = title;
        this.report = report;
    }

    public String title() {
        return title;
    }

    public String key() {
        return Names.of(this);
    }

    /** Amounts in different currencies or units never share a chart or a table. */
    List<Block> compare(PageRequest visit, List<FirmReports> firms) {
        Map<String, List<FirmReports>> alike = firms.stream()
                .filter(firm -> !firm.figures(report).isAbsent(key()))
                .collect(Collectors.groupingBy(this::units, LinkedHashMap::new, Collectors.toList()));
        List<Block> blocks = new ArrayList<>();
        alike.forEach((units, group) ->
                blocks.addAll(compare(visit, group, units, "comparison-" + (blocks.size() / 2 + 1))));
        return blocks.isEmpty() ? List.of(new Remark("None of these firms has a figure to compare.")) : blocks;
    }

    private String units(FirmReports firm) {
        return switch (this) {
            case ALLOWED_RATE, REALISED_RATE -> firm.rates();
            case CLOSING_RAB -> firm.money();
            case AVERAGE_BILL -> firm.wholeMoney();
        };
    }

    private List<Block> compare(PageRequest visit, List<FirmReports> firms, String units, String id) {
        Table table = new Table(
                Comparison.of(List.of(), Comparison.By.YEAR, ReportOptions.DEFAULT)
                        .columns(),
                firms.stream().flatMap(firm -> firm.compared().stream()).toList());
        Links links = (row, column) -> {
            FirmLinks own = new FirmLinks(visit, row.text("firm"));
            return column.equals(key())
                    ? own.explanation(Question.about(
                                    report,
                                    new RowKey(new TreeMap<>(
                                            Map.of(RowKey.YEAR, row.text("year"), RowKey.PERIOD, row.text("period")))),
                                    column))
                            .href()
                    : column.equals("firm") ? own.page("").href() : "";
        };
        TableFigures all =
                new TableFigures(table, links).where(row -> row.number(key()).isPresent());
        List<ChartSeries> lines = firms.stream()
                .limit(Chart.MOST_LINES)
                .map(FirmReports::firm)
                .map(firm -> ChartSeries.line(
                        firm.name(), all.where(row -> row.text("firm").equals(firm.id())), key(), all.years()))
                .toList();
        String cut = firms.size() > lines.size()
                ? "; the first " + lines.size() + " firms, so search for those you want"
                : "";
        Sheet sheet = Sheet.of("Firms compared", all.table())
                .withLine(units + ".")
                .at(visit.position(), visit.moment().asOf());
        return List.of(
                new Chart(title + " compared", units + cut, all.column(key()).type(), all.years(), lines),
                new Exhibit(
                        id,
                        title + " by year",
                        units,
                        sheet,
                        new Tabulation(all).without("period").pivot(key(), "firm", "year"),
                        ""));
    }
}
