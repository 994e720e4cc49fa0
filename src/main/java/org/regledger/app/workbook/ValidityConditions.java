package org.regledger.app.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.regledger.calculation.settlement.Flow;
import org.regledger.calculation.settlement.Negligible;
import org.regledger.formula.Figure;
import org.regledger.formula.Operator;
import org.regledger.formula.Scope;
import org.regledger.formula.Unit;
import org.regledger.input.Names;
import org.regledger.report.Check;
import org.regledger.report.Report;
import org.regledger.rulebook.internal.Precision;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** What the ledger settled at export and no formula can follow, each with a test that says when it is stale. */
final class ValidityConditions {
    static final String OK = "ok";
    static final String STALE = "stale";
    static final int STATUS = 3;

    private static final int VALUE = 1;
    private static final int TEST = 2;
    /** Excel's Goal Seek stops within this of its target. Of a million, it is the 1e-9 that the ledger's checks allow. */
    private static final String NEAR_ZERO = "0.001";

    private final WorkbookLayout book;
    private final Map<SheetAddress, GraphNode> residuals = new LinkedHashMap<>();
    private int row = WorkbookLayout.HEADINGS;

    ValidityConditions(WorkbookLayout book) {
        this.book = book;
    }

    void write(ChecksTab checks, List<Negligible> notOwed, List<LineSheet.Area> lines, List<ReportBlock> byYear) {
        solvedValues();
        fixedChoices();
        emptyFigures(lines);
        byYear.stream().filter(block -> block.report() == Report.BILLS).forEach(block -> noCustomers(block.table()));
        endedLives();
        settlements(checks);
        notOwed(notOwed);
        if (row > WorkbookLayout.HEADINGS) {
            Page page = book.page(Tab.VALIDITY);
            page.heading(WorkbookLayout.HEADINGS, "What was fixed", CellAppearance.HEADING, 80);
            page.heading(WorkbookLayout.HEADINGS, "Value or limit", CellAppearance.FIGURE_HEADING, 16);
            page.heading(WorkbookLayout.HEADINGS, "Test", CellAppearance.FIGURE_HEADING, 14);
            page.heading(WorkbookLayout.HEADINGS, "Status", CellAppearance.FIGURE_HEADING, 10);
            page.freeze(WorkbookLayout.HEADINGS + 1, 0);
            page.highlight(statuses(Tab.VALIDITY), first().from(Tab.VALIDITY) + "=\"" + STALE + "\"", Page.Tone.BAD);
        }
    }

    /** A formula for the number of things that are stale. */
    String staleCount(Tab here) {
        return row == WorkbookLayout.HEADINGS ? "0" : "COUNTIF(" + statuses(here) + ",\"" + STALE + "\")";
    }

    private void solvedValues() {
        Map<GraphNode, GraphNode> solved = book.graph().residuals();
        if (!solved.isEmpty()) {
            section(
                    "Values that no spreadsheet function finds",
                    "The test is what the value leaves unexplained, per million. If it is stale, Goal Seek the test to 0 by changing the value.");
        }
        solved.forEach((value, residual) -> {
            Optional<Figure> owner = book.graph().owner(value).flatMap(GraphNode::figure);
            SheetAddress line = line(owner.map(figure -> describe(WorkbookLabels.of(figure.name()), figure))
                    .orElse("Rate"));
            boolean rate = owner.map(Figure::unit).orElse(Unit.RATE) == Unit.RATE;
            book.define(
                    line.inColumn(VALUE), value, new Style(CellAppearance.FIXED, rate ? "0.000000%" : "#,##0.000000"));
            residuals.put(line.inColumn(TEST), residual);
            status(line, "ABS(" + line.inColumn(TEST).from(Tab.VALIDITY) + ")<=" + NEAR_ZERO);
        });
    }

    private void fixedChoices() {
        List<FixedChoices.Choice> choices = FixedChoices.in(book.graph());
        if (!choices.isEmpty()) {
            section(
                    "What the formulas of a rulebook's lines take as given",
                    "Each test is 0 while it holds. If one is stale, undo the change, or record it and export again.");
        }
        for (FixedChoices.Choice choice : choices) {
            SheetAddress line = line(choice.label());
            book.show(line.inColumn(TEST), choice.breaches(), Style.of(CellAppearance.FIGURE));
            status(line, line.inColumn(TEST).from(Tab.VALIDITY) + "=0");
        }
    }

    private void emptyFigures(List<LineSheet.Area> areas) {
        if (!areas.isEmpty()) {
            section(
                    "How many figures on Lines have no value",
                    "The reports and checks are laid out for those that had one. If a count is stale, look for errors on Lines.");
        }
        for (LineSheet.Area area : areas) {
            SheetAddress line = line(area.label());
            Content count = new Content.Numeric((double) area.empty());
            String errors = "SUMPRODUCT(--ISERROR(" + area.first().rangeTo(area.last(), Tab.VALIDITY) + "))";
            book.put(line.inColumn(VALUE), count, Style.of(CellAppearance.FIXED));
            book.put(line.inColumn(TEST), new Content.Formula(errors, count), Style.of(CellAppearance.FIGURE));
            status(
                    line,
                    line.inColumn(TEST).from(Tab.VALIDITY) + "="
                            + line.inColumn(VALUE).from(Tab.VALIDITY));
        }
    }

    private void noCustomers(Table bills) {
        int before = row;
        for (String count : List.of("customers", "volume")) {
            for (List<Cell> year : bills.rows()) {
                if (year.get(bills.indexOf(count)) instanceof Cell.Numeric none && none.value() == 0) {
                    if (row == before) {
                        section(
                                "Years with no customers or no volume",
                                "They have no cell for an average bill or price. If one is stale, record the change and export again.");
                    }
                    SheetAddress line = line("No " + count + " in "
                            + year.get(bills.indexOf("year")).scalar().text());
                    book.show(line.inColumn(TEST), book.graph().of(none.term()), Style.of(CellAppearance.FIGURE));
                    status(line, line.inColumn(TEST).from(Tab.VALIDITY) + "=0");
                }
            }
        }
    }

    /** Prints the residuals, once every figure has its cell. */
    void writeResiduals(Formulas formulas) {
        residuals.forEach((cell, residual) -> {
            double largest = Math.max(1e-9, Precision.largestPart(residual.term()));
            double millions = Math.pow(10, Math.floor(Math.log10(largest)) - 6);
            CellExpression perMillion = CellExpression.of(
                    Operator.DIVIDE, List.of(formulas.print(residual, cell), CellExpression.number(millions)));
            book.put(
                    cell,
                    new Content.Formula(
                            perMillion.text(),
                            new Content.Numeric(residual.term().value() / millions)),
                    new Style(CellAppearance.FIGURE, Style.FACTOR));
        });
    }

    private void endedLives() {
        List<EndedLives> ended = EndedLives.in(book.graph());
        if (!ended.isEmpty()) {
            section(
                    "Assets whose life ended within a period",
                    "They have no cells in later periods. If a longer life makes one stale, record that life and export again.");
        }
        for (EndedLives lives : ended) {
            SheetAddress line = line(describe("", lives.remainder()));
            book.show(line.inColumn(TEST), lives.shortfall(), new Style(CellAppearance.FIGURE, Style.FACTOR));
            status(line, line.inColumn(TEST).from(Tab.VALIDITY) + ">=0");
        }
    }

    private void settlements(ChecksTab sheet) {
        List<Check> checks = sheet.checks();
        int[] settled = IntStream.range(0, checks.size())
                .filter(i -> checks.get(i).name().equals("settlement")
                        && checks.get(i).status() == Check.Status.PASS)
                .toArray();
        if (settled.length > 0) {
            section(
                    "Revenue that was settled in full",
                    "The life NPV counts it as wholly paid. If that is stale, record the change and export again.");
        }
        for (int i : settled) {
            status(
                    line(checks.get(i).line()),
                    sheet.status(i).from(Tab.VALIDITY) + "=" + ChecksTab.quoted(Check.Status.PASS));
        }
    }

    private void notOwed(List<Negligible> amounts) {
        List<Negligible> movable = amounts.stream()
                .filter(amount -> !book.graph().of(amount.flow().amount()).cancelsOut())
                .toList();
        if (!movable.isEmpty()) {
            section(
                    "Amounts that are not owed, because they came out as nothing",
                    "Owed and the settlements leave them out. If one is stale, record the change and export again.");
        }
        for (Negligible amount : movable) {
            Flow flow = amount.flow();
            SheetAddress line =
                    line(WorkbookLabels.of(Names.of(flow.via())) + " of " + flow.year() + ", on " + amount.item());
            SheetAddress limit = line.inColumn(VALUE);
            SheetAddress test = line.inColumn(TEST);
            book.put(limit, new Content.Numeric(amount.within()), new Style(CellAppearance.FIXED, Style.SMALL));
            book.show(test, book.graph().of(flow.amount()), new Style(CellAppearance.FIGURE, Style.FACTOR));
            status(line, "ABS(" + test.from(Tab.VALIDITY) + ")<=" + limit.from(Tab.VALIDITY));
        }
    }

    private static String describe(String what, Figure figure) {
        Scope scope = figure.scope();
        String year = figure.year().isPresent() ? Integer.toString(figure.year().getAsInt()) : "";
        return WorkbookLabels.joined(what, scope.period(), year, scope.part(), scope.version());
    }

    private void section(String title, String advice) {
        Page page = book.page(Tab.VALIDITY);
        row += 2;
        for (int column = 0; column <= STATUS; column++) {
            page.text(row, column, column == 0 ? title : "", CellAppearance.SECTION);
        }
        page.text(++row, 0, advice, CellAppearance.NOTE);
    }

    private SheetAddress line(String label) {
        book.page(Tab.VALIDITY).text(++row, 0, label, CellAppearance.LABEL);
        return new SheetAddress(Tab.VALIDITY, row, 0);
    }

    // A test that cannot be worked out does not hold either.
    private void status(SheetAddress line, String holds) {
        String formula = "IF(IFERROR(" + holds + ",FALSE),\"" + OK + "\",\"" + STALE + "\")";
        book.put(
                line.inColumn(STATUS),
                new Content.Formula(formula, new Content.Text(OK)),
                Style.of(CellAppearance.FIGURE));
    }

    private static SheetAddress first() {
        return new SheetAddress(Tab.VALIDITY, WorkbookLayout.HEADINGS + 1, STATUS);
    }

    private String statuses(Tab here) {
        return first().rangeTo(new SheetAddress(Tab.VALIDITY, row, STATUS), here);
    }
}
