package org.regledger.app.web.firm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regledger.app.inquiry.PriceReview;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.page.PageAddress;
import org.regledger.explanation.RowKey;
import org.regledger.history.Cut;
import org.regledger.history.internal.Proposal;
import org.regledger.input.Names;
import org.regledger.input.Refusal;
import org.regledger.report.Comparison;
import org.regledger.report.internal.PriceLabel;
import org.regledger.review.internal.Bridge;
import org.regledger.review.internal.ReviewCase;
import org.regledger.review.internal.SideBySide;
import org.regledger.scenario.internal.Scenario;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/**
 * A firm's proposals, some of them side by side, and a bridge.
 *
 * @param proposals all that had been made
 * @param compared the ids of those that are side by side
 */
public record ReviewPage(
        FirmReports firm, PriceReview review, List<Proposal> proposals, List<String> compared, String from, String to) {
    public static final String FROM = "from";
    public static final String TO = "to";

    /** With its number after it, the key of a proposal's tick box. An address has one value for each key. */
    private static final String COMPARE = "compare";

    private static final List<Column> LISTED = List.of(
            new Column("proposal", Column.Type.TEXT, "Its id."),
            new Column("date", Column.Type.DATE, "When it was made."),
            new Column("state", Column.Type.TEXT, "open, adopted, rejected or withdrawn."),
            new Column("since", Column.Type.DATE, "When it ceased to be open."),
            new Column("based_on", Column.Type.TEXT, "The proposal that it starts from."),
            new Column("author", Column.Type.TEXT, "Who proposed it."),
            new Column("source", Column.Type.TEXT, "The document that it comes from."));

    /** With its tables and charts, the first of which lists the proposals. */
    public record Drawn(ReviewPage choice, List<Block> blocks) {}

    static ReviewPage of(FirmReports firm) {
        PriceReview review = new PriceReview(firm.view(), firm.options());
        PageAddress address = firm.links().visit().address();
        List<String> ticked = address.query().entrySet().stream()
                .filter(part -> part.getKey().startsWith(COMPARE))
                .map(Map.Entry::getValue)
                .toList();
        List<Proposal> proposals = review.proposals();
        // The time control keeps the rest of the address, which may then name a proposal that had not been made.
        List<String> made = proposals.stream().map(Proposal::id).toList();
        List<String> compared = made.stream().anyMatch(ticked::contains)
                ? made.stream().filter(ticked::contains).toList()
                : review.usualProposals();
        Function<String, Optional<String>> chosen = key ->
                Optional.of(address.get(key)).filter(name -> name.equals(ReviewCase.STANDING) || made.contains(name));
        String to = chosen.apply(TO)
                .or(firm.view().shown().scenario()::proposal)
                .or(() -> latestUnlessAdopted(review, compared).filter(latest -> !latest.equals(address.get(FROM))))
                .orElse(ReviewCase.STANDING);
        String from = chosen.apply(FROM)
                .or(() -> compared.stream().findFirst().filter(first -> !first.equals(to)))
                .orElse(ReviewCase.STANDING);
        return new ReviewPage(firm, review, proposals, compared, from, to);
    }

    private static Optional<String> latestUnlessAdopted(PriceReview review, List<String> compared) {
        return review.proposals().stream()
                .filter(proposal -> compared.contains(proposal.id()))
                .reduce((earlier, later) -> later)
                .filter(latest -> review.state(latest) != Proposal.State.ADOPTED)
                .map(Proposal::id);
    }

    public String boxOf(Proposal proposal) {
        return COMPARE + (proposals.indexOf(proposal) + 1);
    }

    /** Those to choose among. Decisions that only waited for sign-off are left out once they no longer do. */
    public List<Proposal> offered() {
        return proposals.stream()
                .filter(proposal -> !proposal.hasOwnDates()
                        || review.state(proposal) == Proposal.State.OPEN
                        || compared.contains(proposal.id())
                        || List.of(from, to).contains(proposal.id()))
                .toList();
    }

    /** The page's address without what its form sets. */
    public PageAddress kept() {
        PageAddress address = firm.links().visit().address();
        return address.without(address.query().keySet().stream()
                .filter(key -> key.startsWith(COMPARE)
                        || List.of(FROM, TO, FirmLinks.BASE_YEAR).contains(key))
                .toList());
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(List.of(listing()));
        Sheet totals = review.sideBySide(compared, Comparison.By.PERIOD);
        if (totals.table().rows().isEmpty()) {
            return blocks;
        }
        TableFigures cases = new TableFigures(totals.table(), Links.NONE);
        Grid grid = ReviewExhibits.totals(
                cases, row -> name(row.text("case")), firm.firm().currency());
        boolean stands = cases.distinct("case").contains(ReviewCase.STANDING);
        blocks.add(new Exhibit(
                "side-by-side",
                "Side by side",
                money(totals.table()),
                totals,
                stands ? grid : grid.withNote("No decision stands for these years."),
                ""));
        if (!from.equals(to) && (stands || !List.of(from, to).contains(ReviewCase.STANDING))) {
            blocks.addAll(bridge());
        }
        Sheet years = review.sideBySide(compared, Comparison.By.YEAR);
        blocks.add(byYear(years, "allowed_revenue", money(years.table())));
        if (!cases.isAbsent("average_bill")) {
            blocks.add(byYear(
                    years,
                    "average_bill",
                    money(years.table())
                            .replace(FirmReports.units(firm.firm()), firm.firm().currency())));
        }
        return blocks;
    }

    private String money(Table table) {
        return firm.options().real()
                ? firm.money()
                : FirmReports.units(firm.firm()) + ", "
                        + PriceLabel.of(firm.options(), table).ofAmounts();
    }

    private Exhibit listing() {
        Table table = new Table(LISTED, proposals.stream().map(this::listed).toList());
        Links links = (row, column) -> column.equals("proposal")
                ? firm.links().page("/proposal").with("id", row.text(column)).href()
                : "";
        return new Exhibit(
                "proposals",
                "Proposals",
                "None moves a figure until it is adopted",
                firm.sheet("proposals", table),
                new Tabulation(new TableFigures(table, links).naming("state"))
                        .unlessNil("since", "based_on", "author", "source")
                        .down(),
                "No proposal had been made.");
    }

    private List<Cell> listed(Proposal proposal) {
        return Stream.of(
                        Optional.of(proposal.id()),
                        Optional.of(proposal.date().toString()),
                        Optional.of(Names.of(review.state(proposal))),
                        proposal.outcome(Cut.asOf(firm.view().asOf()))
                                .map(ended -> ended.time().date().toString()),
                        proposal.base().map(Proposal::id),
                        proposal.stored().text("author"),
                        proposal.stored().text("source"))
                .map(text -> text.map(Cell::of).orElse(Cell.EMPTY))
                .toList();
    }

    private List<Block> bridge() {
        Bridge bridge;
        try {
            bridge = review.bridge(from, to);
        } catch (Refusal unlike) {
            return List.of(new Remark(
                    "There is no bridge. " + Labels.message(unlike.problems().get(0))));
        }
        String start = name(from).text();
        String end = name(to).text();
        return List.of(
                ReviewExhibits.waterfall(firm, bridge, "Revenue from " + from + " to " + to, start, end),
                new Exhibit(
                        "bridge",
                        "The bridge by year",
                        ReviewExhibits.money(firm, bridge),
                        review.sheet(bridge),
                        ReviewExhibits.bridge(bridge, start, end, true),
                        ""));
    }

    /** A line for each case. Each figure leads to its explanation under that case. */
    private Exhibit byYear(Sheet years, String figure, String caption) {
        Table table = years.table();
        List<Column> columns = table.columns().stream()
                .map(column -> column.name().equals("first_year")
                        ? new Column(RowKey.YEAR, column.type(), "The year.")
                        : column)
                .toList();
        Links links = (row, column) -> column.equals(figure)
                ? firm.links()
                        .explanation(Map.of(
                                "figure",
                                figure,
                                RowKey.YEAR,
                                row.text(RowKey.YEAR),
                                RowKey.PERIOD,
                                row.text(RowKey.PERIOD)))
                        .with(Scenario.PROPOSAL, proposalOf(row.text("case")))
                        .href()
                : "";
        TableFigures figures = new TableFigures(new Table(columns, table.rows()), links);
        Grid grid = new Tabulation(figures).without("period").pivot(figure, "case", "year");
        List<Grid.Line> lines = grid.lines().stream()
                .map(line -> new Grid.Line(
                        Stream.concat(
                                        Stream.of(name(line.cells().get(0).text())),
                                        line.cells().stream().skip(1))
                                .toList(),
                        ""))
                .toList();
        return new Exhibit(figure, Labels.of(figure) + " by year", caption, years, Grid.across(grid.head(), lines), "");
    }

    /** A case as a heading, which leads to all the firm's figures under it. */
    private ShownCell name(String name) {
        String words = switch (name) {
            case ReviewCase.STANDING -> "Standing decision";
            case SideBySide.PREVIOUS -> "Previous period";
            default -> name;
        };
        return ShownCell.words(
                words,
                firm.links().page("").with(Scenario.PROPOSAL, proposalOf(name)).href());
    }

    private static String proposalOf(String name) {
        return name.equals(ReviewCase.STANDING) || name.equals(SideBySide.PREVIOUS) ? "" : name;
    }
}
