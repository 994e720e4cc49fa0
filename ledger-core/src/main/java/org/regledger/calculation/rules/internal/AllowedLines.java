package org.regledger.calculation.rules.internal;

import java.util.List;
import java.util.Optional;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.Forecast;
import org.regledger.calculation.period.Surroundings;
import org.regledger.decision.Amendment;
import org.regledger.decision.Determination;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.quantity.Quantity;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.EarlierYears;
import org.regledger.rulebook.internal.Evaluation;
import org.regledger.rulebook.internal.EvaluationContext;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.SuppliedName;

/** A rulebook on the allowed basis. Actuals do not move it, so versions of a period that differ only there share one. */
public final class AllowedLines {
    private final PeriodTerms terms;
    private final Surroundings surroundings;
    private final Scope scope;
    private final PeriodRulebook rules;
    private final Forecast forecast;
    private final DecidedValues values;
    private final OtherDecisions others;
    private final EarlierYears earlier;
    private final List<InForce> updates;
    private final List<Term> lengths;
    private final Optional<Term> trialRate;
    private final Evaluation evaluation;

    /** From terms without their out-turn. */
    public AllowedLines(PeriodTerms terms, Surroundings surroundings, Scope scope) {
        this(terms, surroundings, scope, Optional.empty());
    }

    private AllowedLines(PeriodTerms terms, Surroundings surroundings, Scope scope, Optional<Term> trialRate) {
        Determination period = terms.determination();
        this.terms = terms;
        this.surroundings = surroundings;
        this.scope = scope;
        this.trialRate = trialRate;
        this.rules = period.rules().orElseThrow();
        this.forecast = new Forecast(terms.opened(), surroundings.inputs(), scope);
        this.values = new DecidedValues(terms.opened(), terms.amendments(), surroundings.inputs());
        this.others = new OtherDecisions(terms, surroundings, scope);
        this.earlier = surroundings
                .previous()
                .map(previous -> previous.asEarlierYearsOf(terms.opened()))
                .orElse(EarlierYears.NONE);
        this.updates = terms.amendments().stream()
                .filter(amendment -> ((Amendment) amendment.decision()).isUpdate())
                .toList();
        this.lengths = forecast.each(i -> period.monthsOf(i) == 12
                ? Term.ONE
                : scope.cell("length", forecast.year(i), Unit.YEARS, Term.of(period.monthsOf(i) / 12.0)));
        this.evaluation = new Evaluation(
                rules,
                new OnBasis(
                        scope,
                        Optional.empty(),
                        beforeUpdate(terms, scope).map(before -> before.evaluation(Basis.ALLOWED))));
    }

    AllowedLines atRate(Term rate, Scope trial) {
        return new AllowedLines(terms, surroundings, trial, Optional.of(rate));
    }

    /** The same rulebook with these actuals laid over its inputs. */
    Evaluation withActuals(PeriodTerms all, Scope version) {
        DecidedValues actuals = new DecidedValues(all.opened(), all.actuals(), surroundings.inputs());
        return actuals.changesNothing()
                ? evaluation
                : new Evaluation(
                        rules,
                        new OnBasis(
                                version.part(Part.ACTUAL),
                                Optional.of(actuals),
                                beforeUpdate(all, version).map(before -> before.evaluation(Basis.ACTUAL))));
    }

    private Optional<RulebookModel> beforeUpdate(PeriodTerms all, Scope version) {
        if (updates.isEmpty() || !rules.rulebook().usesPreviously()) {
            return Optional.empty();
        }
        InForce latest = updates.get(updates.size() - 1);
        PeriodTerms before = new PeriodTerms(
                all.opened(),
                all.amendments().stream()
                        .filter(amendment -> amendment != latest)
                        .toList(),
                all.settlements());
        return Optional.of((RulebookModel)
                surroundings.variant(before, version.before(latest.id())).model());
    }

    Evaluation evaluation() {
        return evaluation;
    }

    Forecast forecast() {
        return forecast;
    }

    OtherDecisions others() {
        return others;
    }

    Scope scope() {
        return scope;
    }

    /** In years. */
    Term length(int index) {
        return lengths.get(index);
    }

    private final class OnBasis implements EvaluationContext {
        private final Scope own;
        private final Optional<DecidedValues> actuals;
        private final Optional<Evaluation> beforeUpdate;

        OnBasis(Scope own, Optional<DecidedValues> actuals, Optional<Evaluation> beforeUpdate) {
            this.own = own;
            this.actuals = actuals;
            this.beforeUpdate = beforeUpdate;
        }

        @Override
        public Scope scope() {
            return own;
        }

        @Override
        public int firstYear() {
            return forecast.year(0);
        }

        @Override
        public int years() {
            return forecast.years();
        }

        @Override
        public Term input(Definition input, List<String> member, int index) {
            return actuals.flatMap(given -> given.changed(input, member, index))
                    .orElseGet(() -> values.of(input, member, index));
        }

        @Override
        public boolean isRecorded(Definition input, List<String> member, int index) {
            return actuals.flatMap(given -> given.changed(input, member, index)).isPresent();
        }

        @Override
        public Term broughtForward(Definition line, List<String> typedUnder, int yearsBack, Quantity typed) {
            return values.broughtForward(line, typedUnder, yearsBack, typed);
        }

        @Override
        public Term supplied(SuppliedName name, int index) {
            if (name == SuppliedName.BEGUN) {
                boolean begun = !updates.isEmpty()
                        && index
                                < terms.determination()
                                        .yearsBegunBy(
                                                updates.get(updates.size() - 1).date(), surroundings.yearEnd());
                return begun ? Term.ONE : Term.ZERO;
            }
            return name == SuppliedName.LENGTH
                    ? Term.of(lengths.get(index).value())
                    : others.amount(name, forecast.year(index));
        }

        @Override
        public EarlierYears earlier() {
            return earlier;
        }

        @Override
        public Optional<Evaluation> allowed() {
            return actuals.map(given -> evaluation);
        }

        @Override
        public Optional<Evaluation> beforeUpdate() {
            return beforeUpdate;
        }

        @Override
        public Optional<Term> replacing(Definition definition) {
            return trialRate.filter(rate -> definition.name().equals("allowed_rate"));
        }
    }
}
