package org.regledger.app.inquiry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.regledger.explanation.Explanation;
import org.regledger.explanation.Source;
import org.regledger.explanation.Step;
import org.regledger.formula.Unit;

/** An explanation as an indented tree. A step that several formulas use is opened once, as near the top as it comes. */
final class ExplanationTree {
    /** Deeper steps continue in a tree of their own, so that the indent leaves room to read. */
    private static final int MOST_LEVELS = 8;

    private final Explanation explanation;
    private final WrappedText prose;
    private final Map<Integer, Integer> openedUnder = new HashMap<>();
    private final Deque<Step> trees = new ArrayDeque<>();

    ExplanationTree(Explanation explanation, WrappedText prose) {
        this.explanation = explanation;
        this.prose = prose;
        openedUnder.put(explanation.root().number(), 0);
        explanation
                .steps()
                .forEach(step -> explanation
                        .operands(step)
                        .forEach(operand -> openedUnder.putIfAbsent(operand.number(), step.number())));
    }

    void write() {
        trees.add(explanation.root());
        while (!trees.isEmpty()) {
            prose.gap();
            open(trees.remove(), "", 0);
        }
    }

    private void open(Step step, String within, int level) {
        title(step, within, level, "");
        String indent = indent(level + 1);
        step.source().flatMap(Source::evidenceInWords).ifPresent(evidence -> prose.line(indent + "from ", evidence));
        step.source()
                .ifPresent(source -> source.cellsInWords().forEach(cells -> prose.line(indent + "read from ", cells)));
        step.rule().ifPresent(rule -> {
            if (!rule.formula().isEmpty()) {
                prose.line(indent + "rule: ", rule.statement());
            }
            if (!rule.caption().source().isEmpty()) {
                prose.line(indent + "source: ", rule.caption().source());
            }
        });
        step.formula().ifPresent(formula -> {
            boolean solved = step.kind() == Step.Kind.SOLVED;
            if (!step.version().equals(step.label().scope().version())
                    && !step.version().isEmpty()) {
                prose.line(
                        indent,
                        "keeps the value that it had "
                                + step.version().replaceFirst("^as it stood (.*, (?=before ))?", ""));
            }
            if (solved) {
                prose.line(indent, step.unit() == Unit.RATE ? "is the rate at which" : "is the value at which");
            }
            prose.line(indent + (solved ? "0 = " : "= "), formula.words());
            if (!formula.expression().matches("#\\d+")) {
                prose.line(indent + (solved ? "0 = " : "= "), formula.numbers());
            }
        });
        for (Step operand : explanation.operands(step)) {
            if (operand.formula().isPresent() && !Objects.equals(openedUnder.get(operand.number()), step.number())) {
                title(operand, step.version(), level + 1, ", opened elsewhere");
            } else if (operand.formula().isPresent() && level + 1 == MOST_LEVELS) {
                title(operand, step.version(), level + 1, ", opened below");
                trees.add(operand);
            } else {
                open(operand, step.version(), level + 1);
            }
        }
    }

    /** @param within the version of the step above, which goes without saying */
    private void title(Step step, String within, int level, String remark) {
        String title = step.label().scope().version().equals(within)
                ? step.label().timeless().words()
                : step.title();
        String ending = step.source()
                .map(source -> ", typed in " + source.decision() + " as " + source.field())
                .orElse(
                        step.isFolded()
                                ? " ..."
                                : step.kind() == Step.Kind.CONSTANT ? ", which no typed number enters" : remark);
        prose.line(indent(level) + "#" + step.number() + " ", title + " = " + step.shown() + ending);
    }

    private static String indent(int level) {
        return "   ".repeat(level);
    }
}
