package org.regledger.app.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.formula.Figure;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.input.Names;
import org.regledger.report.Check;

/** The ledger's checks. A difference and its status are live; a tolerance and a message are as exported. */
record ChecksTab(WorkbookLayout book, List<Check> checks) {
    private static final int DIFFERENCE = 4;
    private static final int TOLERANCE = 5;
    private static final int STATUS = 6;

    /** The figures that the checks show or test. */
    static Stream<Term> terms(List<Check> checks) {
        return checks.stream()
                .flatMap(check -> Stream.of(check.difference(), check.tested())
                        .filter(term -> term.exists() || check.name().equals("rule")));
    }

    /** Writes all but the statuses, which can be printed only when every figure has its cell. */
    void write() {
        if (checks.isEmpty()) {
            return;
        }
        Page page = book.page(Tab.CHECKS);
        page.heading(WorkbookLayout.HEADINGS, "Check", CellAppearance.HEADING, 23);
        page.heading(WorkbookLayout.HEADINGS, "Year", CellAppearance.FIGURE_HEADING, 7);
        page.heading(WorkbookLayout.HEADINGS, "Period", CellAppearance.HEADING, 22);
        page.heading(WorkbookLayout.HEADINGS, "Line", CellAppearance.HEADING, 26);
        page.heading(WorkbookLayout.HEADINGS, "Difference", CellAppearance.FIGURE_HEADING, book.figureWidth() + 2);
        page.heading(WorkbookLayout.HEADINGS, "Tolerance", CellAppearance.FIGURE_HEADING, 13);
        page.heading(WorkbookLayout.HEADINGS, "Status", CellAppearance.FIGURE_HEADING, 15);
        page.heading(
                WorkbookLayout.HEADINGS,
                "What the ledger found, with the inputs as recorded",
                CellAppearance.HEADING,
                90);
        page.freeze(WorkbookLayout.HEADINGS + 1, 2);
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            int row = status(i).row();
            page.text(row, 0, WorkbookLabels.of(check.name()), CellAppearance.PROSE);
            page.put(row, 1, new Content.Numeric(check.year()), new Style(CellAppearance.FIGURE, Style.WHOLE));
            page.text(row, 2, check.period().terms().id(), CellAppearance.PROSE);
            page.text(row, 3, check.line(), CellAppearance.PROSE);
            if (check.difference().exists()) {
                difference(status(i).inColumn(DIFFERENCE), book.graph().of(check.difference()));
            }
            if (Double.isFinite(check.tolerance())) {
                page.put(
                        row,
                        TOLERANCE,
                        new Content.Numeric(check.tolerance()),
                        new Style(CellAppearance.FIXED, Style.SMALL));
            }
            page.text(row, STATUS + 1, check.message(), CellAppearance.PROSE);
        }
        colourStatuses(book, status(0), status(checks.size() - 1));
    }

    private void difference(SheetAddress cell, GraphNode node) {
        Optional<Figure> figure = node.figure();
        Style style = book.style(CellAppearance.FIGURE, figure.map(Figure::unit).orElse(Unit.MONEY));
        book.present(cell, node, figure.map(Figure::name).orElse(""), style);
    }

    void writeStatuses(Formulas formulas) {
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            SheetAddress cell = status(i);
            Content found = new Content.Text(Names.of(check.status()));
            if (!check.tested().exists() || !Double.isFinite(check.tolerance())) {
                book.put(cell, found, Style.of(CellAppearance.FIXED));
                continue;
            }
            GraphNode tested = book.graph().of(check.tested());
            String amount =
                    check.difference().exists() && tested == book.graph().of(check.difference())
                            ? cell.inColumn(DIFFERENCE).from(Tab.CHECKS)
                            : formulas.print(tested, cell).text();
            String status =
                    "IF(ABS(" + amount + ")<=" + cell.inColumn(TOLERANCE).from(Tab.CHECKS) + ","
                            + quoted(Check.Status.PASS) + "," + beyond(check) + ")";
            book.put(
                    cell,
                    new Content.Formula(formulas.unlessStale(tested, status, cell), found),
                    Style.of(CellAppearance.FIGURE));
        }
    }

    // One year's test only warns while its whole period passes.
    private String beyond(Check check) {
        return check.name().equals("fundamental_theorem")
                ? "IF(" + npvStatus(check.period().terms().id()).fixedFrom(Tab.CHECKS) + "=" + quoted(Check.Status.PASS)
                        + "," + quoted(Check.Status.WARN) + "," + quoted(check.beyond()) + ")"
                : quoted(check.beyond());
    }

    SheetAddress npvStatus(String period) {
        return status(IntStream.range(0, checks.size())
                .filter(i -> checks.get(i).name().equals("npv")
                        && checks.get(i).period().terms().id().equals(period))
                .findFirst()
                .orElseThrow());
    }

    SheetAddress status(int index) {
        return new SheetAddress(Tab.CHECKS, WorkbookLayout.HEADINGS + 1 + index, STATUS);
    }

    /** A formula for the number of checks with this status, and what it gives. */
    Content count(Check.Status status, Tab here) {
        return checks.isEmpty()
                ? new Content.Numeric(0)
                : new Content.Formula(
                        "COUNTIF(" + status(0).rangeTo(status(checks.size() - 1), here) + "," + quoted(status) + ")",
                        new Content.Numeric((double) checks.stream()
                                .filter(check -> check.status() == status)
                                .count()));
    }

    static String quoted(Check.Status status) {
        return "\"" + Names.of(status) + "\"";
    }

    static void colourStatuses(WorkbookLayout book, SheetAddress first, SheetAddress last) {
        Page page = book.page(first.tab());
        String range = first.rangeTo(last, first.tab());
        String is = first.from(first.tab()) + "=";
        page.highlight(range, is + quoted(Check.Status.FAIL), Page.Tone.BAD);
        page.highlight(range, is + quoted(Check.Status.WARN), Page.Tone.CAUTION);
        page.highlight(range, is + quoted(Check.Status.PASS), Page.Tone.GOOD);
    }
}
