package org.regledger.rulebook.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.quantity.Unreadable;

/** What makes a rulebook impossible to work out, whatever its values. */
final class RulebookErrors {
    private final Rulebook rulebook;
    private final RulebookProblems complaints;

    private RulebookErrors(Rulebook rulebook, RulebookProblems complaints) {
        this.rulebook = rulebook;
        this.complaints = complaints;
    }

    static void find(Rulebook rulebook, Mapping stored, RulebookProblems complaints) {
        RulebookErrors errors = new RulebookErrors(rulebook, complaints);
        if (stored.entries().get(RulebookKeys.INPUTS.name()) instanceof Mapping inputs) {
            inputs.entries().keySet().stream()
                    .filter(name -> rulebook.input(name).isEmpty())
                    .flatMap(name -> rulebook.find(name).stream())
                    .forEach(line -> complaints.about(
                            line,
                            line.name() + " is both an input and a line",
                            "Remove one of them. To give an input a value that can be replaced, use default."));
        }
        rulebook.inputs().forEach(errors::checkDefault);
        rulebook.all()
                .forEach(definition -> definition
                        .formulas()
                        .forEach(formula ->
                                errors.check(definition, formula.expression(), Set.copyOf(definition.by()))));
        if (stored.valid()) {
            rulebook.definitions().values().stream()
                    .filter(Definition::isSolved)
                    .forEach(errors::checkSolvable);
        }
        CircularReferences.in(rulebook).forEach(errors::refuseCircle);
    }

    private void refuseCircle(List<Definition> circle) {
        Definition first = circle.get(0);
        String path = Stream.concat(circle.stream(), Stream.of(first))
                .map(Definition::name)
                .collect(Collectors.joining(" -> "));
        complaints.about(
                first,
                CircularReferences.step(first, circle.get(1 % circle.size())),
                "these lines form a circle: " + path,
                CircularReferences.REMEDY);
    }

    private void checkDefault(Definition input) {
        input.defaults()
                .ifPresent(typed -> ValueRules.ofUnit(
                        input,
                        typed,
                        (member, cause, remedy) -> complaints.about(input, "its default " + cause, remedy)));
    }

    /** @param bound the dimensions that have a member at this point of the formula */
    private void check(Definition definition, Expression part, Set<String> bound) {
        if (part instanceof Expression.Reference reference) {
            checkName(definition, reference, bound);
            return;
        }
        Set<String> inner = new HashSet<>(bound);
        if (part instanceof Expression.Call call) {
            if (call.function() == RuleFunction.SUM) {
                inner.addAll(rulebook.dimensionsOf(call.operands().get(0), definition.by()));
            } else if (call.function() == RuleFunction.RECORDED
                    && rulebook.input(call.subject()).isEmpty()) {
                complaints.about(
                        definition, call, "recorded takes the name of an input", "Name the input that actuals give.");
            } else if (call.function().takesName()
                    && SuppliedName.named(call.subject()).isPresent()) {
                complaints.about(
                        definition,
                        call,
                        Names.of(call.function()) + " takes the name of an input or line",
                        "Add a line whose formula is " + call.subject() + ", and name that.");
            }
        }
        part.operands().forEach(operand -> check(definition, operand, inner));
    }

    private void checkName(Definition definition, Expression.Reference reference, Set<String> bound) {
        String name = reference.name();
        if (rulebook.find(name).isEmpty() && SuppliedName.named(name).isEmpty()) {
            List<String> known = Stream.concat(
                            rulebook.definitions().keySet().stream(),
                            Arrays.stream(SuppliedName.values()).map(Names::of))
                    .toList();
            boolean byDefault = definition.kind() == Definition.Kind.NPV && name.matches("(opening|closing)_rab");
            complaints.about(
                    definition,
                    reference,
                    Unreadable.quote(name) + " is not an input or a line",
                    byDefault
                            ? "Add that line, or give opening and closing under npv; either may be 0."
                            : Names.suggest(name, known));
            return;
        }
        rulebook.dimensionsOf(reference, List.of()).stream()
                .filter(dimension -> !bound.contains(dimension))
                .findFirst()
                .ifPresent(dimension -> complaints.about(
                        definition,
                        reference,
                        "the dimensions do not match: " + name + " is by " + dimension + ", and " + definition.name()
                                + " is not",
                        "Write sum(" + name + ") to add it up"
                                + (definition.kind() == Definition.Kind.NPV
                                        ? "."
                                        : ", or give the line by: " + dimension + ".")));
    }

    private void checkSolvable(Definition line) {
        if (rulebook.reachedFrom(line).stream()
                .flatMap(Definition::formulas)
                .flatMap(Formula::names)
                .noneMatch(line.name()::equals)) {
            complaints.about(
                    line,
                    "what it solves does not depend on " + line.name(),
                    "Write a formula that is zero at the right value, such as " + line.name() + " - (...).");
        }
    }
}
