package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.formula.Figure;
import org.regledger.formula.Operation;
import org.regledger.formula.Operator;
import org.regledger.formula.Term;

/** Prints nodes as formulas, once every figure and input has its cell. This is the only source of the model's maths. */
final class Formulas {
    /**
     * Beyond this many characters, part of a formula moves to a cell of its own. That also keeps it far within Excel's
     * 8,192 characters, 255 arguments and 64 levels of nesting.
     */
    static final int LONGEST = 200;

    /** A rulebook's line stays whole, and so the same in every year, until it nears those limits. */
    private static final int LONGEST_LINE = 6_000;
    /** What a level of nesting counts for in a line, so that none reaches 60. */
    private static final int LEVEL = 100;

    private final WorkbookLayout book;
    private final Map<GraphNode, GraphNode> regrouped = new HashMap<>();
    private int steps;

    Formulas(WorkbookLayout book) {
        this.book = book;
    }

    /** Fills every cell that shows a node. */
    void writeAll() {
        for (WorkbookLayout.Slot slot = book.unwritten().poll();
                slot != null;
                slot = book.unwritten().poll()) {
            book.put(slot.address(), content(slot.node(), slot.address()), slot.style());
        }
    }

    private Content content(GraphNode node, SheetAddress cell) {
        Term term = node.term();
        Content value = new Content.Numeric(term.value());
        boolean atHome = book.home(node).filter(cell::equals).isPresent();
        GraphNode formula = atHome && term instanceof Figure ? node.operands().get(0) : node;
        if (formula.isConstant() || (atHome && node.operands().isEmpty())) {
            return value;
        }
        CellExpression text = atHome && term instanceof Operation ? operation(node, cell) : print(formula, cell);
        if (atHome
                && book.graph().isOfRulebook(formula)
                && book.graph().owner(formula).equals(Optional.of(node))) {
            // An error reaches all that rests on it, so no other line needs a test in its formula.
            return new Content.Formula("IF(" + holds(formula, cell).text() + "," + text.text() + ",NA())", value);
        }
        return new Content.Formula(unlessStale(node, text.text(), cell), value);
    }

    private CellExpression holds(GraphNode solved, SheetAddress cell) {
        SheetAddress status = book.home(solved).orElseThrow().inColumn(ValidityConditions.STATUS);
        return CellExpression.atom(status.fixedFrom(cell.tab()) + "=\"" + ValidityConditions.OK + "\"");
    }

    private static int longest(SheetAddress cell) {
        return cell.tab().isOfRulebook() ? LONGEST_LINE : LONGEST;
    }

    private static int size(CellExpression part, SheetAddress cell) {
        return part.text().length() + (cell.tab().isOfRulebook() ? LEVEL * part.depth() : 0);
    }

    /** A formula that rests on a solved rate says so once that rate no longer holds. */
    String unlessStale(GraphNode node, String formula, SheetAddress cell) {
        List<CellExpression> holds = book.graph().solvedUnder(node).stream()
                .map(solved -> holds(solved, cell))
                .toList();
        if (holds.isEmpty()) {
            return formula;
        }
        CellExpression all = holds.size() == 1 ? holds.get(0) : CellExpression.call("AND", holds);
        return "IF(" + all.text() + "," + formula + ",\"" + ValidityConditions.STALE + "\")";
    }

    /** The node, as a formula in this cell refers to it. */
    CellExpression print(GraphNode node, SheetAddress cell) {
        Optional<SheetAddress> home = book.home(node);
        if (home.isPresent()) {
            boolean forAllYears = node.year().isEmpty() && !home.get().tab().isList();
            return CellExpression.atom(
                    forAllYears ? home.get().fixedFrom(cell.tab()) : home.get().from(cell.tab()));
        }
        return node.isConstant() ? CellExpression.number(node.term().value()) : operation(node, cell);
    }

    private CellExpression operation(GraphNode node, SheetAddress cell) {
        Operator operator = ((Operation) node.term()).operator();
        if (operator == Operator.SUM) {
            return sum(regrouped.getOrDefault(node, node), cell);
        }
        if (operator == Operator.IRR) {
            return irr(node, guess(node.term().value()), cell);
        }
        List<CellExpression> operands = new ArrayList<>();
        for (GraphNode operand : node.operands()) {
            // IRR stops short of full precision. Where revenue rests on it, a second search starts from the first's
            // answer.
            operands.add(operand.is(Operator.IRR) ? irr(operand, print(operand, cell), cell) : print(operand, cell));
        }
        while (size(CellExpression.of(operator, operands), cell) > longest(cell)) {
            int longest = operands.indexOf(
                    Collections.max(operands, Comparator.comparingInt(operand -> size(operand, cell))));
            operands.set(longest, print(step(node.operands().get(longest), cell), cell));
        }
        return CellExpression.of(operator, operands);
    }

    private CellExpression irr(GraphNode node, CellExpression guess, SheetAddress cell) {
        CellExpression range = new Ranges(book, cell.tab()).row(node.operands()).orElseThrow();
        return CellExpression.of(Operator.IRR, List.of(range, guess));
    }

    // A spreadsheet starts its search at 10%, from which it can miss the rate that the ledger found.
    private static CellExpression guess(double rate) {
        return CellExpression.number(Double.isFinite(rate) ? Math.ceil(rate * 1000) / 1000 : 0);
    }

    private CellExpression sum(GraphNode node, SheetAddress cell) {
        List<CellExpression> parts = new ArrayList<>();
        List<List<GraphNode>> groups = new ArrayList<>();
        int room = 0;
        // A line refers to the lines that its formula names, and not to another that happens to match a part of it.
        List<GraphNode> operands = cell.tab().isOfRulebook()
                ? node.operands()
                : node.operands().stream().map(book.graph()::named).toList();
        for (Ranges.Run run : new Ranges(book, cell.tab()).in(operands)) {
            CellExpression part =
                    run.total().orElseGet(() -> print(run.operands().get(0), cell));
            if (part.text().length() > room) {
                groups.add(new ArrayList<>());
                room = longest(cell);
            }
            room -= part.text().length() + 1;
            groups.get(groups.size() - 1).addAll(run.operands());
            parts.add(part);
        }
        if (groups.size() == 1) {
            return CellExpression.of(Operator.SUM, parts);
        }
        GraphNode subtotals = GraphNode.sum(
                groups.stream().map(group -> step(GraphNode.sum(group), cell)).toList());
        regrouped.put(node, subtotals);
        return sum(subtotals, cell);
    }

    /** Gives part of a formula a cell of its own. */
    private GraphNode step(GraphNode part, SheetAddress usedIn) {
        if (book.home(part).isEmpty()) {
            Page page = book.page(Tab.STEPS);
            if (steps == 0) {
                page.heading(WorkbookLayout.HEADINGS, "Part of", CellAppearance.HEADING, 24);
                page.heading(WorkbookLayout.HEADINGS, "Value", CellAppearance.FIGURE_HEADING, book.figureWidth() + 6);
                page.heading(WorkbookLayout.HEADINGS, "Its line", CellAppearance.HEADING, 60);
                page.freeze(WorkbookLayout.HEADINGS + 1, 0);
            }
            SheetAddress cell = new SheetAddress(Tab.STEPS, WorkbookLayout.HEADINGS + ++steps, 1);
            String user = usedIn.from(Tab.COVER);
            book.put(cell.inColumn(0), new Content.Link(user, user), Style.of(CellAppearance.LINK));
            page.text(cell.row(), 2, book.page(usedIn.tab()).label(usedIn.row()), CellAppearance.LABEL);
            book.define(cell, part, new Style(CellAppearance.FIGURE, Style.FACTOR));
        }
        return part;
    }
}
