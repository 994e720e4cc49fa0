package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regledger.app.inquiry.PriceReview;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Chapter;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Findings;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.PageBreak;
import org.regledger.app.web.exhibit.Paragraph;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.Row;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.decision.Determination;
import org.regledger.history.internal.Proposal;
import org.regledger.input.Refusal;
import org.regledger.report.Comparison;
import org.regledger.report.Report;
import org.regledger.report.internal.PriceLabel;
import org.regledger.review.internal.Bridge;
import org.regledger.review.internal.ReviewCase;
import org.regledger.review.internal.ReviewScope;
import org.regledger.review.internal.SideBySide;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Two printed pages on one period for a board. They name no decision by its id, and no key. */
final class DecisionSummary {
    /** As many years as a table of bills can hold on its part of the page. */
    private static final int MOST_YEARS = 8;

    private static final String SHOWN = "decision";
    private static final String PROPOSED = "proposal";

    private final FirmReports firm;
    private final PriceReview review;
    private final Determination period;
    private final Optional<Proposal> proposal;

    private DecisionSummary(FirmReports firm) {
        this.firm = firm;
        this.review = new PriceReview(firm.view(), firm.options());
        Optional<String> inView = firm.view().shown().scenario().proposal();
        List<String> reviewed = review.reviewed(List.of(inView.orElse(ReviewCase.STANDING))).stream()
                .map(Determination::id)
                .toList();
        this.period = firm.periods().stream()
                .filter(each -> firm.within().map(each.id()::equals).orElse(reviewed.contains(each.id())))
                .reduce((earlier, later) -> later)
                .orElse(firm.periods().get(firm.periods().size() - 1));
        // The first that was not withdrawn is the one that opened the review.
        this.proposal = review.proposals().stream()
                .filter(each -> !each.hasOwnDates() && review.state(each) != Proposal.State.WITHDRAWN)
                .filter(each -> ReviewScope.determines(each, period))
                .findFirst()
                .filter(first -> !inView.equals(Optional.of(first.id())));
    }

    /** Of the chosen period, or that of the proposal in view, or else the latest. */
    static List<Block> of(FirmReports firm) {
        return new DecisionSummary(firm).blocks();
    }

    private List<Block> blocks() {
        ReviewCase shown = new ReviewCase(SHOWN, firm.model());
        Optional<ReviewCase> proposed = proposal.map(
                first -> new ReviewCase(PROPOSED, review.of(first.id()).model()));
        Table table = SideBySide.of(
                Stream.concat(proposed.stream(), Stream.of(shown))
                        .<Supplier<ReviewCase>>map(each -> () -> each)
                        .toList(),
                List.of(period),
                Comparison.By.PERIOD,
                firm.options());
        TableFigures totals = new TableFigures(table, Links.NONE);
        Optional<Bridge> bridge = proposed.flatMap(from -> bridge(from, shown));

        List<Block> blocks = new ArrayList<>(List.of(new Chapter("Decision summary, " + period.span())));
        blocks.addAll(headline(totals, bridge));
        blocks.add(totals(totals));
        Optional<Findings> findings = SummaryChecks.findings(firm);
        findings.ifPresent(blocks::add);
        // The chart of revenue goes on whichever page has room for it.
        if (bridge.isPresent() && findings.isEmpty()) {
            blocks.add(revenue(totals));
        }
        blocks.add(new PageBreak());
        blocks.addAll(bridge.map(this::bridgeBlocks).orElseGet(() -> List.of(revenue(totals))));
        if (proposed.isPresent() && bridge.isEmpty()) {
            blocks.add(new Remark(
                    "There is no bridge from the proposal, which is in other prices. Choose a base year to see one."));
        }
        blocks.addAll(bills());
        return blocks;
    }

    private Optional<Bridge> bridge(ReviewCase from, ReviewCase to) {
        try {
            return Optional.of(Bridge.of(from, to, List.of(period), firm.options()));
        } catch (Refusal inOtherPrices) {
            return Optional.empty();
        }
    }

    private List<Paragraph> headline(TableFigures totals, Optional<Bridge> bridge) {
        SummarySentences words =
                new SummarySentences(firm, totals, row(totals, SHOWN).orElseThrow(), row(totals, SideBySide.PREVIOUS));
        return Stream.of(
                        words.revenue(period),
                        bridge.map(found -> words.against(proposalInWords(), found))
                                .orElse(List.of()),
                        words.customers(),
                        words.investors(),
                        List.of(SummaryChecks.sentence(firm)))
                .filter(sentences -> !sentences.isEmpty())
                .map(Paragraph::new)
                .toList();
    }

    private static Optional<Row> row(TableFigures totals, String name) {
        return totals.where(row -> row.text("case").equals(name)).lastWith("case");
    }

    private String proposalInWords() {
        Proposal first = proposal.orElseThrow();
        return "the proposal "
                + first.stored()
                        .text("author")
                        .map(author -> "by " + author + " ")
                        .orElse("") + "of " + SummarySentences.DAY.format(first.date());
    }

    private String shownInWords() {
        return firm.view().shown().scenario().isNone() ? "Decision" : "This case";
    }

    private Exhibit totals(TableFigures totals) {
        Function<Row, ShownCell> heading = row -> {
            String name = switch (row.text("case")) {
                case SideBySide.PREVIOUS -> "Last period";
                case PROPOSED -> "Proposal";
                default -> shownInWords();
            };
            String first = row.text("first_year");
            return ShownCell.figure(
                    name + ", " + first
                            + (first.equals(row.text("last_year")) ? "" : "\u00a0to\u00a0" + row.text("last_year")),
                    "");
        };
        return new Exhibit(
                "summary",
                "The period in total",
                firm.options().real()
                        ? firm.money()
                        : FirmReports.units(firm.firm()) + ", "
                                + PriceLabel.of(firm.options(), totals.table()).ofAmounts(),
                firm.sheet("summary", totals.table()),
                ReviewExhibits.totals(
                        totals,
                        heading,
                        firm.firm().currency(),
                        "period",
                        "first_year",
                        "last_year",
                        "failed_checks",
                        "real_bill_change",
                        "real_price_change"),
                "");
    }

    private Chart revenue(TableFigures totals) {
        List<String> ids =
                totals.where(row -> !row.text("case").equals(PROPOSED)).distinct("period");
        TableFigures revenue = firm.figures(Report.REVENUE).where(row -> ids.contains(row.text("period")));
        List<String> years = revenue.years();
        BiFunction<String, Predicate<Row>, ChartSeries> bars = (name, chosen) -> new ChartSeries(
                name,
                ChartSeries.Kind.BARS,
                ChartSeries.stacked(revenue.where(chosen), List.of("allowed_revenue"), years)
                        .get(0)
                        .points());
        return new Chart(
                "Allowed revenue by year",
                firm.money(),
                Column.Type.MONEY,
                years,
                List.of(bars.apply(shownInWords(), this::isOwn), bars.apply("Last period", row -> !isOwn(row))));
    }

    private boolean isOwn(Row row) {
        return row.text("period").equals(period.id());
    }

    private List<Block> bridgeBlocks(Bridge bridge) {
        return List.of(
                ReviewExhibits.waterfall(
                        firm, bridge, "Revenue against " + proposalInWords(), "Proposal", shownInWords()),
                new Exhibit(
                        "bridge",
                        "Why the revenue differs",
                        ReviewExhibits.money(firm, bridge),
                        firm.sheet("revenue from " + proposalInWords(), bridge.table()),
                        ReviewExhibits.bridge(bridge, "Proposal", shownInWords(), false),
                        ""));
    }

    private List<Block> bills() {
        TableFigures bills = firm.figures(Report.BILLS).where(this::isOwn);
        if (bills.rows().size() <= MOST_YEARS) {
            return BillBlocks.of(firm, bills, "summary-bills", "period", "customers", "volume");
        }
        String figure = bills.isAbsent("average_bill") ? "average_price" : "average_bill";
        return List.of(new Chart(
                Labels.of(figure),
                firm.wholeMoney(),
                Column.Type.NUMBER,
                bills.years(),
                ChartSeries.stacked(bills, List.of(figure), bills.years())));
    }
}
