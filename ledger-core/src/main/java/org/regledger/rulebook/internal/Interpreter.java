package org.regledger.rulebook.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.regledger.formula.Operation;
import org.regledger.formula.Operator;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.LineRule;
import org.regledger.input.Names;

/** Turns a formula into a term. */
final class Interpreter {
    private static final int LONGEST_NAME = 60;

    private final Evaluation evaluation;
    private final EvaluatedFigures memory;
    private final IdentityHashMap<Expression, List<String>> dimensions = new IdentityHashMap<>();

    private final Map<Definition, Set<Definition>> restsOn = new HashMap<>();

    Interpreter(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.memory = evaluation.memory();
    }

    Term evaluate(Expression part, EvaluationPoint at) {
        return memory.deeper(() -> {
            if (part instanceof Expression.Literal literal) {
                return Term.of(literal.value());
            }
            if (part instanceof Expression.Reference reference) {
                return SuppliedName.named(reference.name())
                        .map(name -> supplied(name, at))
                        .orElseGet(() -> evaluation.value(reference.name(), at));
            }
            if (part instanceof Expression.Chain chain) {
                return chain(chain, at);
            }
            return part instanceof Expression.Call call
                    ? call(call, at)
                    : evaluate(part.operands().get(0), at).negated();
        });
    }

    private Term supplied(SuppliedName name, EvaluationPoint at) {
        if (name == SuppliedName.NOT_APPLICABLE) {
            return Term.NONE;
        }
        EvaluationContext period = evaluation.circumstances();
        List<String> member = name == SuppliedName.VINTAGE ? at.member(List.of(SuppliedName.vintage())) : List.of();
        boolean yearly = name != SuppliedName.VINTAGE && name != SuppliedName.YEARS;
        return memory.recall(new EvaluatedFigures.Slot(Names.of(name), member, yearly ? at.index() : 0), () -> {
                    Term value = switch (name) {
                        case YEAR -> Term.of(period.firstYear() + at.index());
                        case YEAR_NUMBER -> Term.of(at.index() + 1);
                        case YEARS -> Term.of(period.years());
                        case VINTAGE -> Term.of(Integer.parseInt(member.get(0)));
                        default -> period.supplied(name, at.index());
                    };
                    LineRule rule = new LineRule(Names.of(name), LineRule.Role.SUPPLIED, "", LineRule.Caption.NONE);
                    return evaluation.named(
                            Names.of(name),
                            member,
                            yearly ? evaluation.year(at.index()) : OptionalInt.empty(),
                            name.unit(),
                            value,
                            rule);
                })
                .term();
    }

    private Term chain(Expression.Chain chain, EvaluationPoint at) {
        Term result = evaluate(chain.operands().get(0), at);
        for (int i = 0; i < chain.operators().size(); i++) {
            Operator operator = chain.operators().get(i);
            Term next = evaluate(chain.operands().get(i + 1), at);
            boolean lenient = operator.isComparison() && at.line().kind() == Definition.Kind.CHECK;
            result = lenient ? Precision.compare(operator, result, next) : apply(operator, chain, at, result, next);
        }
        return result;
    }

    private Term apply(Operator operator, Expression part, EvaluationPoint at, Term... operands) {
        Term result = operator.of(operands);
        if (!result.exists() && Arrays.stream(operands).allMatch(Term::exists)) {
            String cause = operator == Operator.DIVIDE && operands[1].value() == 0
                    ? "it divides by zero"
                    : "it has no finite result";
            memory.fail(new EvaluationFailure(
                    EvaluationFailure.Kind.ARITHMETIC,
                    cause + at.line().formula().place(part),
                    "Check the values, or guard it with if."));
        }
        return result;
    }

    private Term call(Expression.Call call, EvaluationPoint at) {
        List<Expression> arguments = call.operands();
        Expression first = arguments.get(0);
        Lookback lookback = evaluation.lookback();
        return switch (call.function()) {
            case IF ->
                choose(evaluate(first, at), () -> evaluate(arguments.get(1), at), () -> evaluate(arguments.get(2), at));
            case AND, OR -> logical(call, at);
            case NOT -> Operator.EQUAL.of(evaluate(first, at), Term.ZERO);
            case MIN, MAX ->
                arguments.stream()
                        .map(argument -> evaluate(argument, at))
                        .reduce((one, other) -> operator(call).of(one, other))
                        .orElseThrow();
            case ABS, SQRT, EXP, LN, ROUND ->
                apply(
                        operator(call),
                        call,
                        at,
                        arguments.stream()
                                .map(argument -> evaluate(argument, at))
                                .toArray(Term[]::new));
            case RECORDED -> ofYear(call, at, () -> recorded(call.subject(), at));
            case SUM -> sumOverMembers(first, at);
            case TOTAL -> ofPeriod(call, at, () -> Term.sum(0, years(), i -> evaluate(first, at.in(i))));
            case FIRST -> ofPeriod(call, at, () -> evaluate(first, at.in(0)));
            case LAST -> ofPeriod(call, at, () -> evaluate(first, at.in(years() - 1)));
            case CUMULATIVE ->
                ofYear(
                        call,
                        at,
                        () -> (at.index() == 0 ? Term.ZERO : evaluate(call, at.in(at.index() - 1)))
                                .plus(evaluate(first, at)));
            case ALLOWED -> onAllowedBasis(first, at);
            case PREVIOUSLY ->
                apartIf(
                        evaluation.circumstances().beforeUpdate().isPresent(),
                        call,
                        at,
                        () -> previously(call.subject(), at));
            case PREV -> apartIf(lookback.hasRivalStart(call), call, at, () -> lookback.previous(call, at));
            case LAG -> apartIf(countCanVary(call), call, at, () -> lookback.lagged(call, at));
            case TRAILING -> apartIf(countCanVary(call), call, at, () -> lookback.trailing(call, at));
            case STRAIGHT_LINE, SUM_OF_DIGITS -> ofYear(call, at, () -> lookback.writeOff(call, at));
        };
    }

    /** A part that reads differently from year to year is a working of its own, so that its line keeps one formula. */
    private Term apartIf(boolean differs, Expression.Call call, EvaluationPoint at, Supplier<Term> formula) {
        return differs ? ofYear(call, at, formula) : formula.get();
    }

    private static boolean countCanVary(Expression.Call call) {
        return !(call.operands().get(1) instanceof Expression.Literal);
    }

    private static Operator operator(Expression.Call call) {
        return Operator.valueOf(call.function().name());
    }

    // Both branches are worked out, so that a spreadsheet can take the other when an input changes.
    private Term choose(Term test, Supplier<Term> then, Supplier<Term> otherwise) {
        boolean known = test.exists();
        return Operator.IF.of(
                test,
                known && test.value() != 0 ? then.get() : memory.untaken(then),
                known && test.value() == 0 ? otherwise.get() : memory.untaken(otherwise));
    }

    /** Each test has to exist only if those before it have not settled the answer. */
    private Term logical(Expression.Call call, EvaluationPoint at) {
        Term soFar = truth(evaluate(call.operands().get(0), at));
        for (Expression argument : call.operands().subList(1, call.operands().size())) {
            Supplier<Term> next = () -> truth(evaluate(argument, at));
            soFar = call.function() == RuleFunction.AND
                    ? choose(soFar, next, () -> Term.ZERO)
                    : choose(soFar, () -> Term.ONE, next);
        }
        return soFar;
    }

    private static Term truth(Term test) {
        return test instanceof Operation operation && operation.operator().isComparison()
                ? test
                : Operator.NOT_EQUAL.of(test, Term.ZERO);
    }

    private Term sumOverMembers(Expression each, EvaluationPoint at) {
        List<String> lacked = dimensionsOf(each, at).stream()
                .filter(dimension -> at.line().kind() == Definition.Kind.CHECK
                        || !at.line().by().contains(dimension))
                .toList();
        Members members = evaluation.rules().members();
        memory.spend(members.count(lacked));
        return Term.sum(members.of(lacked), member -> evaluate(each, at.with(lacked, member)));
    }

    private Term onAllowedBasis(Expression part, EvaluationPoint at) {
        return evaluation
                .circumstances()
                .allowed()
                .map(allowed -> memory.fixed(memory.adopt(allowed.evaluate(part, at))))
                .orElseGet(() -> evaluate(part, at));
    }

    // With no update yet, it is as it stands. A line that then rests on itself does so only in years begun, and there
    // are none.
    private Term previously(String name, EvaluationPoint at) {
        Definition line = evaluation.definition(name);
        Optional<Evaluation> before = evaluation.circumstances().beforeUpdate();
        if (before.isPresent()) {
            return memory.fixed(before.get().get(line, at.member(line.by()), at.index()));
        }
        return restsOn.computeIfAbsent(line, evaluation.rules().rulebook()::reachedFrom)
                        .contains(at.line())
                ? Term.ZERO
                : evaluation.value(name, at);
    }

    private Term recorded(String name, EvaluationPoint at) {
        Definition input = evaluation.definition(name);
        return Term.of(evaluation.circumstances().isRecorded(input, at.member(input.by()), at.index()) ? 1 : 0);
    }

    private Term ofPeriod(Expression.Call call, EvaluationPoint at, Supplier<Term> formula) {
        return working(nameOf(call, at), call, at, OptionalInt.empty(), formula);
    }

    private Term ofYear(Expression.Call call, EvaluationPoint at, Supplier<Term> formula) {
        return working(nameOf(call, at), call, at, evaluation.year(at.index()), formula);
    }

    Term working(String name, Expression.Call call, EvaluationPoint at, OptionalInt year, Supplier<Term> formula) {
        Unit unit =
                call.function() != RuleFunction.RECORDED && call.operands().get(0) instanceof Expression.Reference named
                        ? evaluation
                                .rules()
                                .rulebook()
                                .find(named.name())
                                .map(Definition::unit)
                                .orElse(Unit.FACTOR)
                        : Unit.FACTOR;
        return evaluation.working(name, call.from(), at, at.member(dimensionsOf(call, at)), year, unit, formula);
    }

    static String nameOf(Expression.Call call, EvaluationPoint at) {
        String text = at.line().formula().textOf(call);
        return text.length() <= LONGEST_NAME
                ? text
                : Names.of(call.function()) + "(...) at character " + (call.from() + 1) + " of "
                        + at.line().name();
    }

    List<String> dimensionsOf(Expression part, EvaluationPoint at) {
        List<String> ofLine = at.line().kind() == Definition.Kind.CHECK
                ? List.of()
                : at.line().by();
        return dimensions.computeIfAbsent(
                part, unused -> List.copyOf(evaluation.rules().rulebook().dimensionsOf(part, ofLine)));
    }

    private int years() {
        return evaluation.circumstances().years();
    }
}
