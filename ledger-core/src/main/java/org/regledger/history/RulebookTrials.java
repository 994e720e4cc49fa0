package org.regledger.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.decision.Determination;
import org.regledger.decision.RabPath;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.Quantity;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.EarlierYears;
import org.regledger.rulebook.internal.Evaluation;
import org.regledger.rulebook.internal.EvaluationContext;
import org.regledger.rulebook.internal.EvaluationFailure;
import org.regledger.rulebook.internal.StandardLines;
import org.regledger.rulebook.internal.SuppliedName;

/**
 * Works each determination's rulebook out once before it is recorded, to find what only that shows: an earlier year that is not
 * there, a circle that some branch closes, or too much work. The previous period says only which of its figures exist.
 */
final class RulebookTrials {
    private final Timeline timeline;
    private final Map<InForce, Evaluation> trials = new HashMap<>();

    RulebookTrials(Timeline timeline) {
        this.timeline = timeline;
    }

    List<DecisionConflict> faults(InForce opened) {
        if (opened.determination().rules().isEmpty()) {
            return List.of();
        }
        return trial(opened).emptyFigures().stream()
                .filter(figure -> figure.failure().isOfRules())
                .map(figure -> new DecisionConflict(
                        opened.id(),
                        "rules." + figure.line().path(),
                        figure.failure().cause(),
                        figure.failure().remedy(),
                        figure.failure().kind() == EvaluationFailure.Kind.MISSING_YEAR))
                .toList();
    }

    /** Whether it leaves any opening balance to the period before. */
    boolean readsPreviousPeriod(InForce opened) {
        return opened.determination().rules().isEmpty()
                ? !opened.determination().statesOpening()
                : trial(opened).earlierValues().stream()
                        .anyMatch(earlier -> !earlier.value().exists());
    }

    private Evaluation trial(InForce opened) {
        Evaluation known = trials.get(opened);
        if (known == null) {
            Determination period = opened.determination();
            known = new Evaluation(period.rules().orElseThrow(), new AsTyped(period, before(opened)));
            trials.put(opened, known);
        }
        return known;
    }

    private EarlierYears before(InForce opened) {
        return timeline.predecessor(opened)
                .map(previous -> previous.determination().rules().isPresent()
                        ? trial(previous).asEarlierYears().unknown()
                        : new BuiltIn(previous.determination(), before(previous)))
                .orElse(EarlierYears.NONE);
    }

    /** The built-in model has the standard lines, and those of the RAB for each asset class. */
    private record BuiltIn(Determination period, EarlierYears earlier) implements EarlierYears {
        @Override
        public Optional<Term> value(String name, List<String> member, int yearsBack) {
            if (yearsBack > period.years()) {
                return earlier.value(name, member, yearsBack - period.years());
            }
            boolean has = member.isEmpty()
                    ? StandardLines.ALL.contains(name)
                    : member.size() == 1 && period.path() instanceof RabPath.Assets && StandardLines.RAB.contains(name);
            return has ? Optional.of(Term.NONE) : Optional.empty();
        }

        @Override
        public int reach() {
            return period.years() + earlier.reach();
        }
    }

    /** The determination's own numbers, with no later decision. */
    private record AsTyped(Determination period, EarlierYears earlier) implements EvaluationContext {
        @Override
        public Scope scope() {
            return Scope.of(period.id());
        }

        @Override
        public int firstYear() {
            return period.firstYear();
        }

        @Override
        public int years() {
            return period.years();
        }

        @Override
        public Term input(Definition input, List<String> member, int index) {
            return Term.of(period.rules()
                    .orElseThrow()
                    .typed(input, member)
                    .values()
                    .at(index)
                    .value());
        }

        @Override
        public Term broughtForward(Definition line, List<String> typedUnder, int yearsBack, Quantity typed) {
            return Term.of(typed.value());
        }

        @Override
        public Term supplied(SuppliedName name, int index) {
            return name == SuppliedName.LENGTH ? Term.of(period.monthsOf(index) / 12.0) : Term.ZERO;
        }
    }
}
