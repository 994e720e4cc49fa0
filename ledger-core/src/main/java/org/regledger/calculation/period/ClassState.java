package org.regledger.calculation.period;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.calculation.assets.Pool;
import org.regledger.calculation.assets.WriteOff;
import org.regledger.decision.AssetClass;
import org.regledger.decision.Determination;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.quantity.internal.Lists;

/**
 * An asset class at a period's start.
 *
 * @param tax its tax asset base, if it has one
 */
public record ClassState(String name, Pool rab, Optional<Pool> tax) {
    /** Holds adjustments and actual capex that name no class. It is indexed, and not depreciated until given a life. */
    public static final String UNALLOCATED = "unallocated";

    /** The classes of a period: those it lists, then those it only carries. Typed opening values count by the given share. */
    static List<ClassState> opening(Forecast forecast, List<ClassState> carried, Term share) {
        Determination determination = forecast.determination();
        Map<String, ClassState> previous = new LinkedHashMap<>();
        carried.forEach(state -> previous.put(state.name, state));
        Map<String, ClassState> classes = new LinkedHashMap<>();
        for (AssetClass listed : determination.assets()) {
            ClassState before = previous.getOrDefault(listed.name(), empty(listed.name()));
            boolean dropped =
                    determination.statesOpening() && listed.openingRab().isEmpty();
            classes.put(
                    listed.name(),
                    (dropped ? empty(listed.name()) : before).as(listed, forecast.ofAsset(listed.name()), share));
        }
        if (!determination.statesOpening()) {
            previous.forEach(classes::putIfAbsent);
        }
        classes.putIfAbsent(UNALLOCATED, empty(UNALLOCATED));
        int operating = forecast.year(determination.constructionYears());
        return Lists.map(
                classes.values(), state -> state.inServiceFrom(Math.max(operating, state.rab.inServiceFrom())));
    }

    private static ClassState empty(String name) {
        return new ClassState(name, Pool.EMPTY, Optional.empty());
    }

    private ClassState inServiceFrom(int year) {
        return new ClassState(name, rab.inServiceFrom(year), tax.map(pool -> pool.inServiceFrom(year)));
    }

    private ClassState as(AssetClass listed, Forecast forecast, Term share) {

        Optional<WriteOff> remaining = listed.remainingLife()
                .map(life -> WriteOff.over(forecast.source().exact("remaining_life", life, Unit.YEARS)));
        Pool pool = rab;
        if (listed.openingRab().isPresent()) {
            // A restated class has only the lives that it states.
            pool = new Pool(List.of(), Optional.empty(), rab.retired(), 0)
                    .restated(
                            forecast.opening("opening_rab", listed.openingRab().get())
                                    .times(share),
                            remaining.orElse(WriteOff.Never.NEVER),
                            forecast.year(0));
        } else if (remaining.isPresent()) {
            pool = rab.restated(rab.value(), remaining.get(), forecast.year(0));
        }
        if (listed.standardLife().isPresent()) {
            pool = pool.writingOffNew(WriteOff.over(forecast.source()
                    .exact("standard_life", listed.standardLife().get(), Unit.YEARS)));
        }
        Optional<Pool> taxPool = listed.tax()
                .map(typed -> TaxPool.of(typed, "tax.", tax.orElse(Pool.EMPTY), forecast))
                .or(() -> tax);
        return new ClassState(name, pool, taxPool)
                .inServiceFrom(listed.commissioned().map(year -> year + 1).orElse(pool.inServiceFrom()));
    }
}
