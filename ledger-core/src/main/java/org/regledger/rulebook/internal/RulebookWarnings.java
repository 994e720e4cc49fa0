package org.regledger.rulebook.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.formula.Operator;
import org.regledger.formula.Unit;
import org.regledger.input.Names;

/** What a rulebook may say, but seldom means to. */
final class RulebookWarnings {
    private final Rulebook rulebook;
    private final RulebookProblems complaints;

    private RulebookWarnings(Rulebook rulebook, RulebookProblems complaints) {
        this.rulebook = rulebook;
        this.complaints = complaints;
    }

    /** @param whole whether every formula could be read, without which nothing can be called unused */
    static void find(Rulebook rulebook, boolean whole, RulebookProblems complaints) {
        RulebookWarnings warnings = new RulebookWarnings(rulebook, complaints);
        if (whole) {
            warnings.unusedInputs();
        }
        rulebook.definitions().values().forEach(warnings::unitOfColumn);
        rulebook.all()
                .forEach(definition ->
                        definition.formulas().forEach(formula -> warnings.unitOf(definition, formula.expression())));
    }

    // An input that fills a report's column is used by that.
    private void unusedInputs() {
        Set<String> used = rulebook.all()
                .flatMap(Definition::formulas)
                .flatMap(Formula::names)
                .collect(Collectors.toSet());
        rulebook.inputs().stream()
                .filter(input -> !used.contains(input.name())
                        && StandardLines.unit(input.name()).isEmpty())
                .forEach(input ->
                        complaints.about(input, "no formula uses the input " + input.name(), "Use it, or remove it."));
    }

    private void unitOfColumn(Definition definition) {
        StandardLines.unit(definition.name())
                .filter(unit -> unit != definition.unit())
                .ifPresent(unit -> complaints.about(
                        definition,
                        definition.name() + " fills a column of the reports, but not in that column's unit",
                        "Give it unit: " + Names.of(unit) + "."));
    }

    /** Empty where it cannot be told, as of a bare number. */
    private Optional<Unit> unitOf(Definition owner, Expression part) {
        if (part instanceof Expression.Literal literal) {
            return literal.percent() ? Optional.of(Unit.RATE) : Optional.empty();
        }
        if (part instanceof Expression.Reference reference) {
            return rulebook.find(reference.name())
                    .map(Definition::unit)
                    .or(() -> SuppliedName.named(reference.name())
                            .filter(name -> name != SuppliedName.NOT_APPLICABLE)
                            .map(SuppliedName::unit));
        }
        List<Optional<Unit>> units =
                part.operands().stream().map(operand -> unitOf(owner, operand)).toList();
        if (part instanceof Expression.Chain chain) {
            return switch (chain.operators().get(0)) {
                case ADD, SUBTRACT -> alike(owner, part, units, "added to");
                case MULTIPLY, DIVIDE -> product(chain, units);
                case POWER -> Optional.empty();
                default -> alike(owner, part, units, "compared with").map(compared -> Unit.FACTOR);
            };
        }
        return part instanceof Expression.Call call ? unitOfCall(owner, call, units) : units.get(0);
    }

    private Optional<Unit> unitOfCall(Definition owner, Expression.Call call, List<Optional<Unit>> units) {
        if (call.function() == RuleFunction.SUM
                && owner.by().containsAll(rulebook.dimensionsOf(call.operands().get(0), owner.by()))) {
            complaints.about(
                    owner,
                    call,
                    "sum has nothing to add over, as it adds only over dimensions that its line lacks",
                    "Put the total in a line of its own, without by.");
        }
        return switch (call.function()) {
            case IF -> units.get(1).or(() -> units.get(2));
            case MIN, MAX -> alike(owner, call, units, "compared with");
            case AND, OR, NOT, RECORDED, SQRT, EXP, LN -> Optional.empty();
            default -> units.get(0);
        };
    }

    private Optional<Unit> alike(Definition owner, Expression part, List<Optional<Unit>> units, String verb) {
        List<Unit> known = units.stream().flatMap(Optional::stream).distinct().toList();
        if (known.contains(Unit.MONEY) && known.contains(Unit.RATE)) {
            complaints.about(
                    owner,
                    part,
                    "a rate is " + verb + " money",
                    "Multiply the rate by what it applies to. A line is money unless it has a unit.");
        }
        return known.size() == 1 ? Optional.of(known.get(0)) : Optional.empty();
    }

    private static Optional<Unit> product(Expression.Chain chain, List<Optional<Unit>> units) {
        int money = 0;
        for (int i = 0; i < units.size(); i++) {
            if (units.get(i).equals(Optional.of(Unit.MONEY))) {
                money += i > 0 && chain.operators().get(i - 1) == Operator.DIVIDE ? -1 : 1;
            }
        }
        if (money == 1) {
            return Optional.of(Unit.MONEY);
        }
        // A rate times a number, such as a volume, can be anything.
        boolean allRates = units.stream().allMatch(unit -> unit.equals(Optional.of(Unit.RATE)));
        return allRates ? Optional.of(Unit.RATE) : Optional.empty();
    }
}
