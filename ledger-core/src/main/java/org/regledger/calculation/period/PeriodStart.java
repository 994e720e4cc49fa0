package org.regledger.calculation.period;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.regledger.calculation.assets.OpeningAssets;
import org.regledger.decision.AssetClass;
import org.regledger.decision.Determination;
import org.regledger.decision.RabPath;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.history.InForce;

/** What a determination and the period before it fix. Every working of the period starts from the same one. */
public final class PeriodStart {
    private final Forecast forecast;
    private final List<YearTiming> timings;
    private final PriceLevel indexation;
    private final Map<String, List<Spending>> planned = new LinkedHashMap<>();
    private final Map<String, OpeningAssets> classes = new LinkedHashMap<>();
    private final Map<String, OpeningAssets> taxAssets;
    private final Term rab;
    private final Term taxLoss;
    private final TaxBase taxBase;

    /** @param carried asked for only where the determination leaves something to be carried over */
    public PeriodStart(InForce opened, Inputs inputs, Supplier<CarryOver> carried, Scope scope) {
        this(opened, inputs, carried, Term.ZERO, scope);
    }

    /** @param leftOut an amount to leave out of an opening RAB that is typed, in proportion among any classes */
    public PeriodStart(InForce opened, Inputs inputs, Supplier<CarryOver> carried, Term leftOut, Scope scope) {
        Determination determination = opened.determination();
        Forecast typed = new Forecast(opened, inputs, scope);
        this.forecast = typed;
        this.timings = typed.each(i -> YearTiming.of(typed, i));
        this.indexation = Drivers.indexation(typed, typed.prices(), scope);
        for (AssetClass listed : determination.assets()) {
            Forecast own = typed.ofAsset(listed.name());
            planned.put(listed.name(), typed.each(i -> own.spending(listed.investment(), i)));
        }
        planned.putIfAbsent(
                ClassState.UNALLOCATED,
                typed.each(i -> typed.spending(determination.costs().investment(), i)));
        Term share = shareKept(typed, leftOut);
        List<ClassState> states = determination.path() instanceof RabPath.Assets
                ? ClassState.opening(typed, carried.get().classes(), share)
                : List.of();
        states.forEach(state ->
                classes.put(state.name(), new OpeningAssets(state.rab(), scope.part(Part.asset(state.name())))));
        this.rab = determination
                .openingRab()
                .map(amount -> typed.opening("opening_rab", amount).times(share))
                .orElseGet(() -> carried.get().rab());
        this.taxLoss = determination
                .tax()
                .filter(tax -> tax.rate().isPresent())
                .map(tax -> tax.openingLoss()
                        .map(loss -> typed.opening("tax.opening_loss", loss))
                        .orElseGet(() -> carried.get().taxLoss()))
                .orElse(Term.ZERO);
        this.taxAssets = TaxBase.opening(typed, () -> carried.get().taxBase(), states, scope);
        this.taxBase = new TaxBase(typed, taxAssets, planned, (pool, year) -> Term.ZERO, scope);
    }

    private static Term shareKept(Forecast forecast, Term leftOut) {
        Determination determination = forecast.determination();
        if (leftOut == Term.ZERO || !determination.statesOpening()) {
            return Term.ONE;
        }
        Term typed = determination
                .openingRab()
                .map(amount -> forecast.opening("opening_rab", amount))
                .orElseGet(() -> Term.sum(
                        determination.assets(),
                        listed -> forecast.ofAsset(listed.name())
                                .opening("opening_rab", listed.openingRab().orElseThrow())));
        return Branches.isZero(typed) ? Term.ONE : leftOut.over(typed).oneMinus();
    }

    Forecast forecast() {
        return forecast;
    }

    List<YearTiming> timings() {
        return timings;
    }

    /** What moves the RAB as forecast, at these allowed rates. */
    Drivers drivers(List<Term> rates, Scope scope) {
        return new Drivers(scope, indexation, timings, rates, planned, DisclosedFigures.NOTHING);
    }

    /** By name; empty for a RAB that is kept whole. */
    Map<String, OpeningAssets> classes() {
        return classes;
    }

    Term rab() {
        return rab;
    }

    Term taxLoss() {
        return taxLoss;
    }

    /** The tax asset base with forecast spending. */
    TaxBase taxBase() {
        return taxBase;
    }

    TaxBase taxBase(Map<String, List<Spending>> spending, BiFunction<String, Integer, Term> late, Scope scope) {
        return new TaxBase(forecast, taxAssets, spending, late, scope);
    }
}
