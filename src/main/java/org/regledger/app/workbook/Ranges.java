package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regledger.formula.Operation;
import org.regledger.formula.Operator;

/** Finds the ranges in a sum, so that a column of cells becomes one SUM and a present value one SUMPRODUCT. */
record Ranges(WorkbookLayout book, Tab here) {
    /** Some of a sum's operands, with the one function that adds them up if there are several. */
    record Run(List<GraphNode> operands, Optional<CellExpression> total) {}

    private static final Set<Operator> ELEMENTWISE = EnumSet.of(
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.NEGATE,
            Operator.ABS,
            Operator.EQUAL);
    private static final Comparator<SheetAddress> READING_ORDER = Comparator.comparing(SheetAddress::tab)
            .thenComparingInt(SheetAddress::row)
            .thenComparingInt(SheetAddress::column);

    List<Run> in(List<GraphNode> sum) {
        List<GraphNode> operands = sum.stream().allMatch(node -> book.home(node).isPresent())
                ? sum.stream()
                        .sorted(Comparator.comparing(this::home, READING_ORDER))
                        .toList()
                : sum;
        List<Run> runs = new ArrayList<>();
        int from = 0;
        while (from < operands.size()) {
            Run run = longest(operands.subList(from, operands.size()));
            runs.add(run);
            from += run.operands().size();
        }
        return runs;
    }

    // Whatever starts a run is itself a run, so its length can be found by bisection.
    private Run longest(List<GraphNode> operands) {
        Run best = new Run(operands.subList(0, 1), Optional.empty());
        int tooMany = operands.size() + 1;
        while (best.operands().size() + 1 < tooMany) {
            List<GraphNode> tried = operands.subList(0, (best.operands().size() + tooMany) / 2);
            Optional<CellExpression> total = total(tried);
            if (total.isPresent()) {
                best = new Run(tried, total);
            } else {
                tooMany = tried.size();
            }
        }
        return best;
    }

    private Optional<CellExpression> total(List<GraphNode> run) {
        Optional<CellExpression> cells = row(run).or(() -> column(run));
        if (cells.isPresent()) {
            return Optional.of(CellExpression.call("SUM", List.of(cells.get())));
        }
        return each(run, false)
                .or(() -> each(run, true))
                .filter(each -> each.text().contains(":"))
                .map(each -> CellExpression.call("SUMPRODUCT", List.of(each)));
    }

    /** One expression that stands for each of the nodes in turn, on ranges that all run across or all run down. */
    private Optional<CellExpression> each(List<GraphNode> run, boolean down) {
        GraphNode first = run.get(0);
        if (run.stream().allMatch(GraphNode::isConstant)) {
            return isOneNode(run)
                    ? Optional.of(CellExpression.number(first.term().value()))
                    : Optional.of(run)
                            .filter(all -> !down
                                    && all.stream().allMatch(node -> node.term().exists()))
                            .map(Ranges::array);
        }
        if (book.home(first).isPresent() && isOneNode(run)) {
            return Optional.of(CellExpression.atom(
                    down && first.year().isPresent()
                            ? home(first).from(here)
                            : home(first).fixedFrom(here)));
        }
        if (book.home(first).isPresent()) {
            return down
                    ? range(
                            run,
                            (upper, lower) ->
                                    lower.equals(new SheetAddress(upper.tab(), upper.row() + 1, upper.column())))
                    : row(run);
        }
        if (!(first.term() instanceof Operation operation)
                || !ELEMENTWISE.contains(operation.operator())
                || !run.stream().allMatch(node -> node.is(operation.operator()))) {
            return Optional.empty();
        }
        List<CellExpression> operands = new ArrayList<>();
        for (int i = 0; i < first.operands().size(); i++) {
            int index = i;
            Optional<CellExpression> operand =
                    each(run.stream().map(node -> node.operands().get(index)).toList(), down);
            if (operand.isEmpty()) {
                return operand;
            }
            operands.add(operand.get());
        }
        return Optional.of(CellExpression.of(operation.operator(), operands));
    }

    private static boolean isOneNode(List<GraphNode> run) {
        return run.stream().allMatch(run.get(0)::equals);
    }

    private static CellExpression array(List<GraphNode> constants) {
        return CellExpression.atom(constants.stream()
                .map(node -> CellExpression.number(node.term().value()).text())
                .collect(Collectors.joining(",", "{", "}")));
    }

    /** The range of cells that stand side by side. */
    Optional<CellExpression> row(List<GraphNode> run) {
        return range(run, (left, right) -> right.equals(left.inColumn(left.column() + 1)));
    }

    private Optional<CellExpression> column(List<GraphNode> run) {
        return range(
                run,
                (upper, lower) -> upper.tab() == lower.tab()
                        && upper.column() == lower.column()
                        && upper.row() < lower.row()
                        && IntStream.range(upper.row() + 1, lower.row())
                                .allMatch(row -> book.isVacant(new SheetAddress(upper.tab(), row, upper.column()))));
    }

    private Optional<CellExpression> range(List<GraphNode> run, BiPredicate<SheetAddress, SheetAddress> follows) {
        for (int i = 0; i < run.size(); i++) {
            if (book.home(run.get(i)).isEmpty() || (i > 0 && !follows.test(home(run.get(i - 1)), home(run.get(i))))) {
                return Optional.empty();
            }
        }
        SheetAddress first = home(run.get(0));
        SheetAddress last = home(run.get(run.size() - 1));
        boolean forAllYears = run.get(0).year().isEmpty() && !first.tab().isList();
        return Optional.of(
                CellExpression.atom(forAllYears ? first.fixedRangeTo(last, here) : first.rangeTo(last, here)));
    }

    private SheetAddress home(GraphNode node) {
        return book.home(node).orElseThrow();
    }
}
