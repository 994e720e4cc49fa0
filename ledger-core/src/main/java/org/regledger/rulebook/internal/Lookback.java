package org.regledger.rulebook.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.regledger.formula.Operator;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Premise;
import org.regledger.formula.internal.WriteOffShares;
import org.regledger.input.Scalar;
import org.regledger.quantity.Quantity;

/** Earlier years: those of the period, then what it brings forward, and then the previous period's. */
final class Lookback {
    private static final int MOST_YEARS = 1_000;
    private static final double NEARLY_WHOLE = 1e-9;

    private final Evaluation evaluation;
    private final EvaluatedFigures memory;
    private final Map<EvaluatedFigures.Slot, Optional<Term>> beforePeriod = new HashMap<>();
    /** For each line, the ways in which formulas read its earlier years. */
    private final Map<String, Set<String>> readings = new HashMap<>();

    private final Map<EvaluatedFigures.Slot, Evaluation.EarlierValue> taken = new LinkedHashMap<>();

    Lookback(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.memory = evaluation.memory();
    }

    List<Evaluation.EarlierValue> taken() {
        return List.copyOf(taken.values());
    }

    /** Whether it gives a line a start where another formula reads that line's earlier years in another way. */
    boolean hasRivalStart(Expression.Call call) {
        if (readings.isEmpty()) {
            evaluation
                    .rules()
                    .rulebook()
                    .all()
                    .flatMap(Definition::formulas)
                    .forEach(formula -> formula.calls()
                            .filter(other ->
                                    other.function().takesName() && other.function() != RuleFunction.PREVIOUSLY)
                            .forEach(other -> readings.computeIfAbsent(other.subject(), line -> new HashSet<>())
                                    .add(formula.textOf(other))));
        }
        return call.operands().size() > 1
                && readings.getOrDefault(call.subject(), Set.of()).size() > 1;
    }

    Term previous(Expression.Call call, EvaluationPoint at) {
        if (call.operands().size() == 1 || at.index() > 0) {
            return required(call, at, at.index() - 1);
        }
        Definition line = evaluation.definition(call.subject());
        Term start = evaluation.interpreter().evaluate(call.operands().get(1), at);
        return hasRivalStart(call) ? start : earlierYear(line, at.member(line.by()), -1, start);
    }

    private Term earlierYear(Definition line, List<String> member, int index, Term value) {
        return evaluation.named(line.name(), member, evaluation.year(index), line.unit(), value, earlierRule(line));
    }

    Term lagged(Expression.Call call, EvaluationPoint at) {
        OptionalInt years = count(call, at, 0);
        return years.isEmpty() ? Term.NONE : required(call, at, at.index() - years.getAsInt());
    }

    Term trailing(Expression.Call call, EvaluationPoint at) {
        OptionalInt years = count(call, at, 1);
        memory.spend(years.orElse(0));
        return years.isEmpty()
                ? Term.NONE
                : Term.sum(at.index() - years.getAsInt() + 1, at.index() + 1, i -> required(call, at, i));
    }

    private OptionalInt count(Expression.Call call, EvaluationPoint at, int least) {
        EvaluatedFigures.Known number = memory.shaping(
                () -> evaluation.interpreter().evaluate(call.operands().get(1), at));
        Term count = memory.adopt(number);
        double years = Branches.fix(count);
        if (years >= least && years <= MOST_YEARS && Math.abs(years - Math.rint(years)) < NEARLY_WHOLE) {
            evaluation.premise(
                    at,
                    Premise.Kind.COUNT_OF_YEARS,
                    number,
                    now -> Operator.GREATER_OR_EQUAL.of(
                            now.minus(Math.rint(years)).abs(), Term.of(NEARLY_WHOLE)));
            return OptionalInt.of((int) Math.rint(years));
        }
        if (count.exists()) {
            memory.fail(new EvaluationFailure(
                    EvaluationFailure.Kind.MISSING_YEAR,
                    Scalar.of(years).text() + " is not a whole number of years from " + least + " to " + MOST_YEARS
                            + at.line().formula().place(call),
                    "Check the number of years."));
        }
        return OptionalInt.empty();
    }

    private Term required(Expression.Call call, EvaluationPoint at, int index) {
        Definition line = evaluation.definition(call.subject());
        List<String> member = at.member(line.by());
        return inYear(line, member, index)
                .orElseGet(() -> earlierYear(
                        line,
                        member,
                        index,
                        memory.fail(new EvaluationFailure(
                                EvaluationFailure.Kind.MISSING_YEAR,
                                "there is no earlier value of " + line.name()
                                        + (member.isEmpty() ? "" : " for " + String.join(", ", member)) + " in "
                                        + evaluation.year(index).getAsInt()
                                        + at.line().formula().place(call),
                                "Give it under brought_forward"
                                        + (index < -1 ? ", as a list that ends with the year before the period" : "")
                                        + (call.function() == RuleFunction.PREV
                                                ? ", or write prev(" + line.name() + ", start)."
                                                : ".")))));
    }

    private Optional<Term> inYear(Definition line, List<String> member, int index) {
        if (index >= 0) {
            return Optional.of(evaluation.value(line, member, index));
        }
        Optional<Term> found = beforePeriod(line, member, -index);
        found.ifPresent(value -> taken.putIfAbsent(
                Evaluation.slot(line, member, index), new Evaluation.EarlierValue(line, member, -index, value)));
        return found;
    }

    private Optional<Term> beforePeriod(Definition line, List<String> member, int yearsBack) {
        return beforePeriod.computeIfAbsent(
                Evaluation.slot(line, member, -yearsBack),
                slot -> typed(line, member, yearsBack)
                        .or(() -> evaluation.circumstances().earlier().value(line.name(), member, yearsBack))
                        .map(value -> memory.fixed(evaluation
                                .scopeOf(member)
                                .ruled(
                                        line.name(),
                                        evaluation.year(-yearsBack),
                                        line.unit(),
                                        value,
                                        earlierRule(line)))));
    }

    private Optional<Term> typed(Definition line, List<String> member, int yearsBack) {
        return Optional.ofNullable(evaluation.rules().broughtForward().get(line.name()))
                .flatMap(values -> values.find(member))
                .filter(typed -> yearsBack <= typed.getValue().values().size())
                .map(typed -> {
                    List<Quantity> years = typed.getValue().values();
                    return evaluation
                            .circumstances()
                            .broughtForward(line, typed.getKey(), yearsBack, years.get(years.size() - yearsBack));
                });
    }

    private static LineRule earlierRule(Definition line) {
        return new LineRule(
                line.name(), LineRule.Role.EARLIER_YEAR, "", line.rule().caption());
    }

    private int reach() {
        return evaluation.rules().broughtForward().values().stream()
                .flatMap(values -> values.byMember().values().stream())
                .mapToInt(years -> years.values().size())
                .reduce(evaluation.circumstances().earlier().reach(), Math::max);
    }

    /** This year's charge on every earlier year's amount. A year that is not known had none. */
    Term writeOff(Expression.Call call, EvaluationPoint at) {
        Definition line = evaluation.definition(call.subject());
        List<String> member = at.member(line.by());
        String name = Interpreter.nameOf(call, at);
        return Term.sum(-reach(), at.index(), arose -> {
            memory.spend(1);
            Optional<Term> amount = inYear(line, member, arose);
            if (amount.isEmpty()) {
                return Term.ZERO;
            }
            int age = at.index() - arose - 1;
            Term life = evaluation.working(
                    "life for " + name,
                    call.from(),
                    at,
                    at.member(evaluation.interpreter().dimensionsOf(call, at)),
                    evaluation.year(arose),
                    Unit.YEARS,
                    () -> life(call, at, arose).atLeast(Term.ONE));
            Term share = call.function() == RuleFunction.STRAIGHT_LINE
                    ? WriteOffShares.straightLine(life, age)
                    : WriteOffShares.sumOfDigits(life, age);
            return evaluation
                    .interpreter()
                    .working(
                            name + " on " + evaluation.year(arose).getAsInt(),
                            call,
                            at,
                            evaluation.year(at.index()),
                            () -> amount.get().times(share));
        });
    }

    private Term life(Expression.Call call, EvaluationPoint at, int arose) {
        return earlierLife(call, at, arose)
                .map(memory::fixed)
                .orElseGet(
                        () -> evaluation.interpreter().evaluate(call.operands().get(1), at.in(Math.max(0, arose))));
    }

    /** The life of an amount that came from the previous period, if that gave it one. */
    private Optional<Term> earlierLife(Expression.Call call, EvaluationPoint at, int arose) {
        Definition line = evaluation.definition(call.subject());
        if (arose >= 0 || typed(line, at.member(line.by()), -arose).isPresent()) {
            return Optional.empty();
        }
        Expression life = call.operands().get(1);
        EarlierYears earlier = evaluation.circumstances().earlier();
        return earlier.life(
                        new EarlierYears.WriteOffSite(
                                at.line().name(),
                                call.subject(),
                                at.line().formula().textOf(life),
                                at.members()),
                        -arose)
                .or(() -> life instanceof Expression.Reference named
                        ? evaluation
                                .rules()
                                .rulebook()
                                .find(named.name())
                                .flatMap(given -> earlier.value(given.name(), at.member(given.by()), -arose))
                        : Optional.empty());
    }

    EarlierYears forNextPeriod() {
        int years = evaluation.circumstances().years();
        int reach = years + reach();
        return new EarlierYears() {
            @Override
            public Optional<Term> value(String name, List<String> member, int yearsBack) {
                Optional<Definition> line = evaluation
                        .rules()
                        .rulebook()
                        .find(name)
                        .filter(found -> evaluation.rules().members().has(found.by(), member));
                if (yearsBack <= years) {
                    return line.map(found -> evaluation.get(found, member, years - yearsBack));
                }
                return line.isPresent()
                        ? beforePeriod(line.get(), member, yearsBack - years)
                        : evaluation.circumstances().earlier().value(name, member, yearsBack - years);
            }

            @Override
            public int reach() {
                return reach;
            }

            @Override
            public Optional<Term> life(WriteOffSite site, int yearsBack) {
                return evaluation
                        .rules()
                        .rulebook()
                        .find(site.line())
                        .flatMap(line -> lifeIn(line, site, years - yearsBack));
            }
        };
    }

    private Optional<Term> lifeIn(Definition line, EarlierYears.WriteOffSite site, int arose) {
        EvaluationPoint at = new EvaluationPoint(line, site.members(), Math.max(0, arose));
        Members members = evaluation.rules().members();
        return line.formulas()
                .flatMap(Formula::calls)
                .filter(call ->
                        (call.function() == RuleFunction.STRAIGHT_LINE || call.function() == RuleFunction.SUM_OF_DIGITS)
                                && call.subject().equals(site.subject()))
                .filter(call -> evaluation.interpreter().dimensionsOf(call, at).stream()
                        .allMatch(dimension ->
                                members.of(dimension).contains(site.members().getOrDefault(dimension, ""))))
                .min(Comparator.comparing(
                        call -> !line.formula().textOf(call.operands().get(1)).equals(site.life())))
                .map(call -> earlierLife(call, at, arose)
                        .orElseGet(() ->
                                evaluation.evaluate(call.operands().get(1), at).term()));
    }
}
