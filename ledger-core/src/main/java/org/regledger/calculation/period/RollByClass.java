package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.calculation.assets.PoolRun;
import org.regledger.decision.AssetClass;
import org.regledger.decision.internal.TakenFrom;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.quantity.internal.Lists;

/** Rolls the asset classes forward together, a year at a time, since a disclosed total is shared among them. */
final class RollByClass {
    private record Run(String name, Term opening, Scope scope, PoolRun vintages, List<RabYear> years) {
        Term value() {
            return years.isEmpty() ? opening : years.get(years.size() - 1).closing();
        }
    }

    private final Forecast forecast;
    private final Drivers drivers;
    private final Adjustments adjustments;
    private final List<Run> runs = new ArrayList<>();
    private final Set<String> sellingExisting;

    /** @param chargedAs the allowed roll, whose depreciation stands in for that of actual spending */
    RollByClass(PeriodStart start, Drivers drivers, Adjustments adjustments, Optional<Roll> chargedAs) {
        this.forecast = start.forecast();
        this.drivers = drivers;
        this.adjustments = adjustments;
        this.sellingExisting = forecast.determination().assets().stream()
                .filter(listed -> listed.disposalsFrom() == TakenFrom.EXISTING_ASSETS)
                .map(AssetClass::name)
                .collect(Collectors.toSet());
        start.classes().forEach((name, assets) -> {
            Scope scope = drivers.scope().part(Part.asset(name));
            Optional<PoolRun> charger =
                    chargedAs.map(allowed -> allowed.classes().get(runs.size()).vintages());
            runs.add(new Run(name, assets.value(), scope, new PoolRun(assets, scope, charger), new ArrayList<>()));
        });
    }

    Roll roll() {
        List<RabYear> years = new ArrayList<>();
        for (int i = 0; i < forecast.years(); i++) {
            List<RabYear> parts = year(i);
            Term opening = i == 0
                    ? Term.sum(parts, RabYear::opening)
                    : years.get(i - 1).closing();
            years.add(RabYear.sum(forecast.year(i), opening, parts, drivers.scope()));
        }
        return new Roll(
                List.copyOf(years),
                Lists.map(runs, run -> new ClassRoll(run.name, List.copyOf(run.years), run.vintages)));
    }

    private List<RabYear> year(int index) {
        int year = forecast.year(index);
        Term priceLevel = drivers.indexation().at(index);
        List<Term> values = Lists.map(runs, Run::value);
        List<Term> charges = Lists.map(runs, run -> run.vintages.charge(year).times(priceLevel));
        Optional<List<Term>> indexation =
                drivers.disclosed().indexation(index).map(total -> shared(total, List.of(values), "indexation", year));
        List<Term> depreciation = drivers.disclosed()
                .depreciation(index)
                .map(total -> shared(total, List.of(charges, values), "depreciation", year))
                .orElse(charges);
        List<RabYear> ended = new ArrayList<>();
        for (Run run : runs) {
            int place = ended.size();
            RabYear.Before before = drivers.begin(
                    run.name, index, year, values.get(place), indexation.map(shares -> shares.get(place)), run.scope);
            RabYear own = RabYear.depreciating(
                    before, depreciation.get(place), adjustments.toClass(run.name, index), run.scope);
            // The vintages follow what was disclosed, so that they still add up to the class.
            Term undisclosed = (depreciation == charges
                            ? Term.ZERO
                            : own.depreciation().minus(charges.get(place)))
                    .plus(
                            indexation.isEmpty()
                                    ? Term.ZERO
                                    : own.opening()
                                            .times(drivers.indexation().inflation(index))
                                            .minus(own.indexation()));
            Term removed = (sellingExisting.contains(run.name) ? own.spending().disposals() : Term.ZERO)
                    .minus(adjustments.toExistingAssets(run.name, index));
            Term beyondVintages = run.vintages.take(year, removed.plus(undisclosed), priceLevel);
            run.vintages.add(
                    year, before.added().plus(own.adjustment()).plus(removed).minus(beyondVintages), priceLevel);
            run.years.add(own);
            ended.add(own);
        }
        return ended;
    }

    /** In proportion to the first of these weights that are not all zero. With none, it is unallocated. */
    private List<Term> shared(Term total, List<List<Term>> choices, String what, int year) {
        for (List<Term> weights : choices) {
            Term sum = Term.sum(weights);
            if (!Branches.isZero(sum)) {
                Term each = drivers.scope().factor("disclosed " + what + " for each unit", year, total.over(sum));
                return Lists.map(weights, each::times);
            }
        }
        return Lists.map(runs, run -> run.name.equals(ClassState.UNALLOCATED) ? total : Term.ZERO);
    }
}
