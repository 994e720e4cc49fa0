package org.regledger.rulebook.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds lines that certainly rest on themselves in the first year, with no solved line between. A circle that only some
 * years or branches close shows when the rulebook is worked out.
 */
final class CircularReferences {
    static final String REMEDY =
            "Use prev for last year's value, or write one of them as {solve: its name - (its formula)}.";

    private final Rulebook rulebook;
    private final List<List<Definition>> found = new ArrayList<>();
    private final List<Definition> path = new ArrayList<>();
    private final Set<Definition> seen = new HashSet<>();

    private CircularReferences(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    /** Each circle's lines in order. No line starts more than one. */
    static List<List<Definition>> in(Rulebook rulebook) {
        CircularReferences circles = new CircularReferences(rulebook);
        rulebook.definitions().values().forEach(circles::visit);
        return circles.found;
    }

    private void visit(Definition line) {
        if (!seen.add(line)) {
            int start = path.indexOf(line);
            if (start >= 0 && found.stream().noneMatch(circle -> circle.get(0) == line)) {
                found.add(List.copyOf(path.subList(start, path.size())));
            }
            return;
        }

        path.add(line);
        for (String name : alwaysNeeded(line).keySet()) {
            Definition next = rulebook.definitions().get(name);
            if (next != null) {
                visit(next);
            }
        }
        path.remove(path.size() - 1);
    }

    /** Where one line of a circle names the next. */
    static Expression step(Definition line, Definition next) {
        return Objects.requireNonNull(alwaysNeeded(line).get(next.name()));
    }

    private static Map<String, Expression> alwaysNeeded(Definition line) {
        Map<String, Expression> names = new LinkedHashMap<>();
        line.formulas()
                .filter(formula -> !line.isSolved())
                .forEach(formula -> addAlwaysNeeded(formula.expression(), names));
        return names;
    }

    private static void addAlwaysNeeded(Expression part, Map<String, Expression> names) {
        List<Expression> operands = part.operands();
        if (part instanceof Expression.Reference reference) {
            names.putIfAbsent(reference.name(), reference);
        } else if (part instanceof Expression.Call call) {
            operands = switch (call.function()) {
                case IF, AND, OR -> operands.subList(0, 1);
                case PREV, LAG -> operands.subList(1, operands.size());
                case LAST, PREVIOUSLY, STRAIGHT_LINE, SUM_OF_DIGITS -> List.of();
                default -> operands;
            };
        }
        operands.forEach(operand -> addAlwaysNeeded(operand, names));
    }
}
