package org.regledger.rulebook.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.regledger.formula.Operator;
import org.regledger.formula.Roots;
import org.regledger.formula.Solved;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.formula.internal.Premise;
import org.regledger.formula.internal.RootSearch;
import org.regledger.input.Limits;
import org.regledger.input.Names;

/** Finds the value of a line that makes its formula zero: by algebra where the formula is linear in it, and otherwise by trials. */
final class Solver {
    private static final EvaluationFailure NO_SOLUTION = new EvaluationFailure(
            EvaluationFailure.Kind.NO_SOLUTION,
            "no one value makes its formula zero",
            "Check the formula, and the values that it rests on.");

    private final Evaluation evaluation;
    private final EvaluatedFigures memory;

    Solver(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.memory = evaluation.memory();
    }

    Term solve(EvaluationPoint at) {
        Definition line = at.line();
        List<String> member = at.member(line.by());
        if (line.kind() == Definition.Kind.SOLVED_FOR_PERIOD) {
            List<Integer> years = IntStream.range(0, evaluation.circumstances().years())
                    .boxed()
                    .toList();
            return evaluation.working(
                    "solved " + line.name(),
                    0,
                    at,
                    member,
                    OptionalInt.empty(),
                    line.unit(),
                    () -> new Equation(at.in(0), years).solve());
        }
        // Earlier years first, or each would be solved within the trials of the next.
        if (at.index() > 0
                && memory.find(Evaluation.slot(line, member, at.index() - 1)).isEmpty()) {
            memory.untaken(() -> evaluation.value(line, member, at.index() - 1));
        }
        return new Equation(at, List.of(at.index())).solve();
    }

    /** Whether part of a formula is the same in every year, given that the line being solved is. */
    private static boolean isOfPeriod(Expression part, Definition line) {
        if (part instanceof Expression.Reference reference) {
            return reference.name().equals(line.name()) || reference.name().equals(Names.of(SuppliedName.YEARS));
        }
        if (part instanceof Expression.Call call
                && (call.function().spansPeriod()
                        || call.function().takesName()
                        || call.function() == RuleFunction.CUMULATIVE)) {
            return call.function().spansPeriod();
        }
        return part.operands().stream().allMatch(operand -> isOfPeriod(operand, line));
    }

    /** One unknown, which stands for a line in one year or in all. */
    private final class Equation {
        private final EvaluationPoint at;
        private final Definition line;
        private final List<EvaluatedFigures.Slot> unknown;
        private final List<Integer> tested;

        Equation(EvaluationPoint at, List<Integer> years) {
            this.at = at;
            this.line = at.line();
            this.unknown = years.stream()
                    .map(index -> Evaluation.slot(line, at.member(line.by()), index))
                    .toList();
            this.tested = isOfPeriod(line.formula().expression(), line) ? years.subList(0, 1) : years;
        }

        Term solve() {
            Term placeholder = new Solved(0, value -> value);
            Optional<LinearForm> linear = memory.trial(
                    unknown,
                    placeholder,
                    Optional.empty(),
                    this::residual,
                    residual -> memory.showsAll()
                            ? LinearForm.of(residual, placeholder, line.name(), memory)
                            : Optional.empty());
            if (linear.isPresent()
                    && !(linear.get().constant().exists()
                            && linear.get().slope().exists())) {
                return memory.fail(new EvaluationFailure(
                        EvaluationFailure.Kind.NO_SOLUTION,
                        "it cannot be solved, as its formula divides by zero or rests on a figure that has no value",
                        NO_SOLUTION.remedy()));
            }
            Term value = linear.map(LinearForm::root).orElseGet(this::byTrials);
            return value.exists() && holdsInEveryYear(value) ? value : memory.fail(NO_SOLUTION);
        }

        private Term residual() {
            return Term.sum(tested, this::residual);
        }

        private Term residual(int index) {
            return evaluation.interpreter().evaluate(line.formula().expression(), at.in(index));
        }

        private Term byTrials() {
            boolean rate = line.unit() == Unit.RATE;
            RootSearch search = RootSearch.of(
                    residual -> Roots.nearZero(residual, rate ? 0.005 : 0.01, rate ? 1.6 : 2.5, Limits.SOLVER_TRIALS));
            double root = search.find(
                    trial -> memory.trial(unknown, Term.of(trial), Optional.empty(), this::residual, Term::value));
            memory.hide();
            if (Double.isNaN(root)) {
                Branches.cannotFollow();
                return Term.NONE;
            }
            List<Term> residual = new ArrayList<>();
            Term solved = new Solved(root, value -> residual.get(0), search);
            residual.add(memory.trial(unknown, solved, testing(), this::residual, term -> term));
            return solved;
        }

        // One value was solved for the sum over the years, and years of opposite sign could cancel in that.
        private boolean holdsInEveryYear(Term value) {
            if (tested.size() == 1) {
                return true;
            }
            Term breaches = memory.trial(unknown, value, testing(), () -> Term.sum(tested, this::breach), term -> term);
            boolean holds = Branches.isZero(breaches);
            if (holds) {
                evaluation.premise(at, Premise.Kind.SOLVED_IN_EVERY_YEAR, memory.soFar(breaches), term -> term);
            }
            return holds;
        }

        private Term breach(int index) {
            Term residual = residual(index);
            return Operator.GREATER.of(residual.abs(), Term.of(1e3 * Precision.roundingError(residual)));
        }

        private Optional<Part> testing() {
            return Optional.of(Part.working("testing " + line.name()));
        }
    }
}
