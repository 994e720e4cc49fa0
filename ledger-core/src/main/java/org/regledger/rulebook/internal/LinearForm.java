package org.regledger.rulebook.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.regledger.formula.Figure;
import org.regledger.formula.Operation;
import org.regledger.formula.Operator;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.LineRule;

/** A term as constant + slope * unknown. Its root is then a formula, which a spreadsheet can keep live.
 *
 * @param size the largest of the amounts that add up to the slope
 */
record LinearForm(Term constant, Term slope, double size) {
    /** It does not exist if the slope is nothing but rounding error. */
    Term root() {
        // Other inputs move the size too, so a slope that comes anywhere near the limit is not followed.
        if (Branches.isWithin(slope, Term.of(1e6 * Precision.RELATIVE_ERROR * size))
                && Math.abs(Branches.fix(slope)) <= Precision.RELATIVE_ERROR * size) {
            return Term.NONE;
        }
        // The usual x - (costs) would otherwise read -(-(costs)).
        boolean negated = constant instanceof Operation operation && operation.operator() == Operator.NEGATE;
        return (negated ? constant.operands().get(0) : constant.negated()).over(slope);
    }

    /** Empty if the term is not linear in the unknown, whose trial must be the innermost. */
    static Optional<LinearForm> of(Term whole, Term unknown, String name, EvaluatedFigures memory) {
        // Iterative, as a balance over many years runs deep.
        IdentityHashMap<Term, LinearForm> forms = new IdentityHashMap<>();
        forms.put(unknown, new LinearForm(Term.ZERO, Term.ONE, 1));
        Deque<Term> waiting = new ArrayDeque<>(List.of(whole));
        while (!waiting.isEmpty()) {
            Term term = waiting.element();
            List<Term> operands = forms.containsKey(term) || memory.isOutsideTrial(term) ? List.of() : term.operands();
            int before = waiting.size();
            operands.stream().filter(operand -> !forms.containsKey(operand)).forEach(waiting::push);
            if (waiting.size() > before) {
                continue;
            }
            waiting.pop();
            memory.spend(1);
            List<LinearForm> parts = operands.stream()
                    .map(operand -> Objects.requireNonNull(forms.get(operand)))
                    .toList();
            Optional<LinearForm> form = parts.stream().allMatch(LinearForm::isFree)
                    ? Optional.of(new LinearForm(term, Term.ZERO, 0))
                    : combine(term, parts, name);
            if (form.isEmpty()) {
                return form;
            }
            forms.putIfAbsent(term, form.get());
        }
        return Optional.ofNullable(forms.get(whole));
    }

    private boolean isFree() {
        return slope == Term.ZERO;
    }

    private static Optional<LinearForm> combine(Term term, List<LinearForm> x, String unknown) {
        LinearForm first = x.get(0);
        LinearForm last = x.get(x.size() - 1);
        if (term instanceof Figure figure) {
            return Optional.of(new LinearForm(
                    named(figure, first.constant, "with " + unknown + " at zero", figure.unit()),
                    named(figure, first.slope, "for each unit of " + unknown, Unit.FACTOR),
                    first.size));
        }
        double largest = x.stream().mapToDouble(LinearForm::size).max().orElse(0);
        return switch (((Operation) term).operator()) {
            case ADD -> each(largest, part -> part.apply(first).plus(part.apply(last)));
            case SUM -> each(largest, part -> Term.sum(x, part));
            case SUBTRACT -> each(largest, part -> part.apply(first).minus(part.apply(last)));
            case NEGATE -> each(largest, part -> part.apply(first).negated());
            case MULTIPLY ->
                first.isFree()
                        ? each(largest * first.constant.value(), part -> first.constant.times(part.apply(last)))
                        : each(
                                        largest * last.constant.value(),
                                        part -> part.apply(first).times(last.constant))
                                .filter(product -> last.isFree());
            case DIVIDE ->
                each(
                                largest / last.constant.value(),
                                part -> part.apply(first) == Term.ZERO
                                        ? Term.ZERO
                                        : part.apply(first).over(last.constant))
                        .filter(quotient -> last.isFree());
            case IF ->
                each(
                                x.get(first.constant.value() != 0 ? 1 : 2).size,
                                part -> Operator.IF.of(first.constant, part.apply(x.get(1)), part.apply(last)))
                        .filter(choice -> first.isFree());
            default -> Optional.empty();
        };
    }

    /** The same operation on the constants and on the slopes. */
    private static Optional<LinearForm> each(double size, Function<Function<LinearForm, Term>, Term> operation) {
        return Optional.of(new LinearForm(
                operation.apply(LinearForm::constant), operation.apply(LinearForm::slope), Math.abs(size)));
    }

    private static Term named(Figure figure, Term formula, String words, Unit unit) {
        LineRule rule = new LineRule(
                figure.rule().map(LineRule::line).orElse(figure.name()),
                LineRule.Role.WORKING,
                "",
                LineRule.Caption.NONE);
        return formula instanceof Operation
                ? figure.scope().part(words).ruled(figure.name(), figure.year(), unit, formula, rule)
                : formula;
    }
}
