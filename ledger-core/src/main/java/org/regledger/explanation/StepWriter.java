package org.regledger.explanation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.formula.Constant;
import org.regledger.formula.Input;
import org.regledger.formula.Solved;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.history.Timeline;
import org.regledger.quantity.Rate;

/** Writes out the steps of a derivation. */
record StepWriter(Derivation derivation, Timeline timeline) {
    Step write(Derivation.Point point, boolean opened) {
        Term body = point.body();
        Step.Kind kind = body instanceof Input
                ? Step.Kind.INPUT
                : body instanceof Solved
                        ? Step.Kind.SOLVED
                        : body instanceof Constant ? Step.Kind.CONSTANT : Step.Kind.FORMULA;
        return new Step(
                point.number(),
                kind,
                point.label(),
                point.label().words(),
                point.working().scope().version(),
                body.value(),
                point.unit(),
                shown(point),
                opened && (kind == Step.Kind.FORMULA || kind == Step.Kind.SOLVED)
                        ? Optional.of(formula(point))
                        : Optional.empty(),
                body instanceof Input input ? Optional.of(Source.of(input, timeline)) : Optional.empty(),
                point.rule());
    }

    private static String shown(Derivation.Point point) {
        return point.body() instanceof Input input && !(input.typed() instanceof Rate rate && !rate.percent())
                ? input.typed().toString()
                : Shown.number(point.body().value(), point.unit());
    }

    private Step.Formula formula(Derivation.Point point) {
        List<Derivation.Point> operands = derivation.operands(point);
        Map<Integer, String> names = names(point, operands);
        DoubleFunction<String> rounded = constant -> Shown.number(constant, Unit.FACTOR);
        return new Step.Formula(
                written(point, operand -> Objects.requireNonNull(names.get(operand.number())), rounded),
                written(point, StepWriter::shown, rounded),
                written(point, operand -> "#" + operand.number(), StepWriter::exact),
                operands.stream()
                        .map(Derivation.Point::number)
                        .filter(number -> number != point.number())
                        .toList());
    }

    // Operands that would read alike are told apart by the decisions that they were typed in, or else by number.
    private static Map<Integer, String> names(Derivation.Point point, List<Derivation.Point> operands) {
        Map<Integer, String> names = new HashMap<>();
        operands.forEach(operand -> names.put(operand.number(), operand.label().beside(point.working())));
        String own = Label.spoken(point.label().name());
        Set<String> alike = repeated(Stream.concat(Stream.of(own), names.values().stream()));
        for (Derivation.Point operand : operands) {
            if (operand.body() instanceof Input input && alike.contains(names.get(operand.number()))) {
                names.merge(operand.number(), " [" + input.origin().decision() + "]", String::concat);
            }
        }
        Set<String> stillAlike = repeated(names.values().stream());
        names.replaceAll((number, name) -> stillAlike.contains(name) ? name + " #" + number : name);
        return names;
    }

    private static Set<String> repeated(Stream<String> names) {
        Set<String> seen = new HashSet<>();
        return names.filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }

    private String written(
            Derivation.Point point, Function<Derivation.Point, String> operand, DoubleFunction<String> constant) {
        return new Notation(
                        derivation::isInline,
                        term -> term instanceof Constant
                                ? constant.apply(term.value())
                                : operand.apply(derivation.pointOf(term)))
                .write(Derivation.formula(point));
    }

    private static String exact(double constant) {
        return Double.isFinite(constant)
                ? BigDecimal.valueOf(constant).stripTrailingZeros().toPlainString()
                : "none";
    }
}
