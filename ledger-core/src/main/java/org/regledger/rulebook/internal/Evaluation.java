package org.regledger.rulebook.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.regledger.formula.Constant;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Part;
import org.regledger.formula.internal.Premise;

/** A rulebook worked out for one period, on one basis. Use it from one thread. */
public final class Evaluation {
    private final PeriodRulebook rules;
    private final EvaluationContext circumstances;
    private final EvaluatedFigures memory = new EvaluatedFigures();
    private final Interpreter interpreter;
    private final Lookback lookback;
    private final Solver solver;
    private final List<Empty> empty = new ArrayList<>();
    private final List<Premise> premises = new ArrayList<>();
    private final Collection<Premise> sharedPremises = Collections.unmodifiableCollection(premises);
    private final Set<Term> premised = new HashSet<>();

    /** A figure that has no value through a fault of its own, and not for want of another. */
    public record Empty(Definition line, List<String> member, int index, EvaluationFailure failure) {}

    public Evaluation(PeriodRulebook rules, EvaluationContext circumstances) {
        this.rules = rules;
        this.circumstances = circumstances;
        this.lookback = new Lookback(this);
        this.interpreter = new Interpreter(this);
        this.solver = new Solver(this);
        // Year by year, so that each figure finds last year's already there.
        Map<Definition, List<List<String>>> members = new LinkedHashMap<>();
        rules.rulebook().all().forEach(line -> members.put(line, rules.members().of(line.by())));
        for (int i = 0; i < circumstances.years(); i++) {
            int index = i;
            members.forEach((line, each) -> each.forEach(member -> workOut(line, member, index)));
        }
    }

    private void workOut(Definition line, List<String> member, int index) {
        EvaluatedFigures.Slot slot = slot(line, member, index);
        EvaluatedFigures.Known figure;
        try {
            memory.settle(() -> value(line, member, index));
            figure = memory.find(slot).orElseThrow();
        } catch (EvaluatedFigures.Interruption stopped) {
            Branches.cannotFollow();
            figure = memory.abandon(slot, stopped.failure);
        }
        boolean hasValue = figure.term().exists();
        figure.failure()
                .filter(failure -> !hasValue)
                .ifPresent(failure -> empty.add(new Empty(line, member, index, failure)));
    }

    /** The value of an input, a line, a check or a part of the NPV test. It does not exist for an unknown member. */
    public Term get(Definition line, List<String> member, int index) {
        return memory.find(slot(line, member, index))
                .map(EvaluatedFigures.Known::term)
                .orElse(Term.NONE);
    }

    /** The first such figure of each line. Once the work is past its limit, just that one. */
    public List<Empty> emptyFigures() {
        Map<Definition, Empty> first = new LinkedHashMap<>();
        for (Empty figure : empty) {
            if (figure.failure.kind() == EvaluationFailure.Kind.TOO_MUCH_WORK) {
                return List.of(figure);
            }
            first.putIfAbsent(figure.line, figure);
        }
        return List.copyOf(first.values());
    }

    /** What the next period sees. */
    public EarlierYears asEarlierYears() {
        return lookback.forNextPeriod();
    }

    /** The values that it took from years before the period. */
    public List<EarlierValue> earlierValues() {
        return lookback.taken();
    }

    /** One of those. */
    public record EarlierValue(Definition line, List<String> member, int yearsBack, Term value) {}

    static EvaluatedFigures.Slot slot(Definition line, List<String> member, int index) {
        return new EvaluatedFigures.Slot(line.name(), member, index);
    }

    /** The value of a named input or line at a position, whose members include its own. */
    Term value(String name, EvaluationPoint at) {
        Definition line = definition(name);
        return value(line, at.member(line.by()), at.index());
    }

    Term value(Definition line, List<String> member, int index) {
        return memory.recall(slot(line, member, index), () -> {
                    EvaluationPoint at = EvaluationPoint.of(line, member, index);
                    Term formula = circumstances.replacing(line).orElseGet(() -> formula(at, member));
                    // A part of the NPV test that is a bare number stays one, so that "at the year's end" can be seen.
                    return line.kind() == Definition.Kind.NPV && formula instanceof Constant
                            ? formula
                            : named(line.name(), member, year(index), line.unit(), formula, line.rule());
                })
                .term();
    }

    private Term formula(EvaluationPoint at, List<String> member) {
        Definition line = at.line();
        if (line.kind() == Definition.Kind.INPUT) {
            return memory.fixed(circumstances.input(line, member, at.index()));
        }
        return line.isSolved()
                ? solver.solve(at)
                : interpreter.evaluate(line.formula().expression(), at);
    }

    /** Names the figure that is being worked out. */
    Term named(String name, List<String> member, OptionalInt year, Unit unit, Term formula, LineRule rule) {
        return memory.within(scopeOf(member)).ruled(name, year, unit, formula, rule, sharedPremises);
    }

    /** Notes what the line's terms take as given of a number, unless that is part of a trial that is thrown away. */
    void premise(EvaluationPoint at, Premise.Kind kind, EvaluatedFigures.Known number, UnaryOperator<Term> breaches) {
        if (!(number.term() instanceof Constant) && memory.isKept(number) && premised.add(number.term())) {
            premises.add(new Premise(circumstances.scope(), at.line().name(), kind, breaches.apply(number.term())));
        }
    }

    Scope scopeOf(List<String> member) {
        Scope scope = circumstances.scope();
        for (String each : member) {
            scope = scope.part(Part.member(each));
        }
        return scope;
    }

    /** Names part of a line's formula, and works it out only once for all the members or years that share it. */
    Term working(
            String name,
            int place,
            EvaluationPoint at,
            List<String> member,
            OptionalInt year,
            Unit unit,
            Supplier<Term> formula) {
        Definition line = at.line();
        EvaluatedFigures.Slot slot =
                new EvaluatedFigures.Slot(line.name() + " " + place + " " + name, member, year.orElse(0));
        LineRule rule = new LineRule(line.name(), LineRule.Role.WORKING, "", LineRule.Caption.NONE);
        return memory.adopt(memory.recall(slot, () -> named(name, member, year, unit, formula.get(), rule)));
    }

    /** Works out part of a formula for another basis or period, after all else. */
    EvaluatedFigures.Known evaluate(Expression part, EvaluationPoint at) {
        try {
            return memory.settle(() -> interpreter.evaluate(part, at));
        } catch (EvaluatedFigures.Interruption stopped) {
            Branches.cannotFollow();
            return new EvaluatedFigures.Known(Term.NONE, 0, Optional.of(stopped.failure));
        }
    }

    OptionalInt year(int index) {
        return OptionalInt.of(circumstances.firstYear() + index);
    }

    Definition definition(String name) {
        return rules.rulebook().find(name).orElseThrow();
    }

    PeriodRulebook rules() {
        return rules;
    }

    EvaluationContext circumstances() {
        return circumstances;
    }

    EvaluatedFigures memory() {
        return memory;
    }

    Interpreter interpreter() {
        return interpreter;
    }

    Lookback lookback() {
        return lookback;
    }
}
