package org.regledger.app.web.firm;

import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.render.ReportSheet;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.page.PageRequest;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.decision.Determination;
import org.regledger.decision.Firm;
import org.regledger.decision.internal.PriceBasis;
import org.regledger.formula.internal.OverBudget;
import org.regledger.history.Cut;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Timeline;
import org.regledger.projection.internal.FirmTables;
import org.regledger.report.Comparison;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.report.internal.PriceLabel;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** One firm's reports for one visit: at its moment, in its prices, and within its choice of period. */
public final class FirmReports {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

    private final PageRequest visit;
    private final FirmView view;
    private final List<PeriodTerms> terms;
    private final ReportOptions options;
    private final Map<List<Enum<?>>, TableFigures> reports = new HashMap<>();
    private @Nullable FirmModel model;
    private List<List<Cell>> compared = List.of();

    public FirmReports(PageRequest visit, FirmView view) {
        this.visit = visit;
        this.view = view;
        Timeline timeline = new Timeline(view.history());
        Cut cut = Cut.asOf(view.asOf());
        this.terms = timeline.determinations(cut).stream()
                .map(opened -> timeline.period(opened, cut))
                .toList();
        this.options = ReportOptions.parse(
                visit.address().keeping(List.of("basis", FirmLinks.BASE_YEAR)).query());
    }

    public Firm firm() {
        return view.firm();
    }

    public FirmView view() {
        return view;
    }

    // Only when figures are asked for, so that the log and the forms serve a firm that is too large to calculate.
    FirmModel model() {
        if (model == null) {
            model = view.model();
        }
        return model;
    }

    /** For a page of many firms: it keeps the values of these reports and of a comparison, and lets the calculation go. */
    static FirmReports summary(PageRequest visit, Ledger ledger, String firmId, List<Report> shown) {
        FirmReports firm = new FirmReports(visit, ledger.firm(firmId, visit.moment()));
        try {
            // The read tables may know already that it is too large.
            if (firm.view.asOf().isEmpty()
                    && FirmTables.isSetAside(ledger.report(firmId, Report.CHECKS, ReportOptions.DEFAULT, visit.moment())
                            .table())) {
                throw new OverBudget();
            }
            shown.forEach(report -> firm.keep(report, report.of(firm.model(), ReportOptions.DEFAULT)));
            firm.compared = values(Comparison.of(List.of(firm.model()), Comparison.By.YEAR, ReportOptions.DEFAULT));
        } catch (OverBudget past) {
            shown.forEach(report -> firm.keep(report, FirmTables.setAside(report)));
        }
        firm.model = null;
        return firm;
    }

    private void keep(Report report, Table table) {
        Table values = new Table(table.columns(), values(table));
        reports.put(
                List.of(report, Basis.ALLOWED),
                new TableFigures(values, links().within(report, Basis.ALLOWED, values)));
    }

    private static List<List<Cell>> values(Table table) {
        return table.rows().stream().map(ReportSheet::values).toList();
    }

    /** A summary's rows in a comparison by year. */
    List<List<Cell>> compared() {
        return compared;
    }

    public FirmLinks links() {
        return new FirmLinks(visit, firm().id());
    }

    public ReportOptions options() {
        return options;
    }

    public List<Determination> periods() {
        return terms.stream().map(PeriodTerms::determination).toList();
    }

    /** What was decided for each period. */
    public List<PeriodTerms> terms() {
        return terms;
    }

    /** The years at whose end prices can be made to stand. */
    public List<Integer> baseYears() {
        return periods().stream()
                .flatMap(FirmReports::baseYears)
                .distinct()
                .sorted()
                .toList();
    }

    // Constant prices have no inflation, so only an index leads to another year's.
    private static Stream<Integer> baseYears(Determination period) {
        PriceBasis prices = period.priceBasis();
        return prices.constant().isPresent()
                ? Stream.concat(prices.constant().stream(), prices.index().keySet().stream())
                : IntStream.rangeClosed(period.firstYear() - 1, period.lastYear())
                        .boxed();
    }

    /** The one period that is shown; empty for all, and at a time when the chosen one had not been determined. */
    public Optional<String> within() {
        return periods().stream()
                .map(Determination::id)
                .filter(visit.address().get(FirmLinks.WITHIN)::equals)
                .findFirst();
    }

    /** Such as "AUD million, nominal". */
    public String money() {
        return units(firm()) + ", " + prices();
    }

    /** Such as "AUD, nominal": that of bills and prices. */
    public String wholeMoney() {
        return firm().currency() + ", " + prices();
    }

    private String prices() {
        return options.baseYear()
                .map(year -> "real " + year + " prices")
                .orElseGet(() -> decidedPrices().ofAmounts());
    }

    /** Those that the periods shown were decided in. */
    public PriceLabel decidedPrices() {
        return new PriceLabel(
                ReportOptions.DEFAULT,
                periods().stream()
                        .filter(period -> within().map(period.id()::equals).orElse(true))
                        .map(PriceLabel::constantPrices)
                        .toList());
    }

    /** Whether rates are nominal or real. */
    String kindOfRates() {
        return options.real() ? "real" : decidedPrices().ofRates();
    }

    public static String units(Firm firm) {
        return firm.currency() + " " + firm.unit();
    }

    String rates() {
        return "Per cent, " + kindOfRates();
    }

    public static String yearEnd(Firm firm) {
        return DAY.format(firm.yearEnd().day());
    }

    public TableFigures figures(Report report) {
        return figures(report, Basis.ALLOWED);
    }

    TableFigures figures(Report report, Basis basis) {
        return reports.computeIfAbsent(List.of(report, basis), key -> {
            Table table = report.of(model(), options.withBasis(basis));
            Optional<String> period = within();
            return new TableFigures(table, links().within(report, basis, table))
                    .where(row -> period.isEmpty()
                            || !row.has("period")
                            || row.text("period").equals(period.get()));
        });
    }

    /** The chosen rows of a report, as they are exported. */
    Sheet sheet(Report report, Basis basis, TableFigures chosen) {
        ReportOptions shown = report == Report.CHECKS ? ReportOptions.DEFAULT : options.withBasis(basis);
        return ReportSheet.of(firm(), report, shown, chosen.table()).at(view);
    }

    /** Any other table about the firm, as it is exported. */
    public Sheet sheet(String subject, Table table) {
        return Sheet.of(firm().name() + " (" + firm().id() + "): " + subject, table)
                .withLine("Amounts in " + units(firm()) + ".")
                .withFact("firm", firm().id())
                .at(view);
    }

    /** A whole report as a table. */
    Exhibit exhibit(Report report, String title, String caption, Function<Tabulation, Grid> layout, String whenEmpty) {
        TableFigures figures = figures(report);
        return new Exhibit(
                report.key(),
                title,
                caption,
                sheet(report, Basis.ALLOWED, figures),
                layout.apply(new Tabulation(figures)),
                whenEmpty);
    }
}
