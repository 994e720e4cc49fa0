package org.regledger.history;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.regledger.decision.Amendment;
import org.regledger.decision.Decision;
import org.regledger.decision.Determination;
import org.regledger.quantity.YearEnd;

/**
 * The decisions that have ever had to do with one period's years.
 *
 * @param lineages in the order in which they were first made
 * @param changes those steps that made, remade or withdrew anything for the period
 */
record PeriodHistory(List<DecisionVersions> lineages, NavigableMap<Cut, Step> changes) {
    static PeriodHistory on(
            Determination period, YearEnd yearEnd, Map<Integer, List<DecisionVersions>> byYear, Map<Cut, Step> dated) {
        TreeMap<Cut, DecisionVersions> lineages = new TreeMap<>();

        for (int year = period.firstYear(); year <= period.lastYear(); year++) {
            byYear.getOrDefault(year, List.of())
                    .forEach(lineage -> lineages.put(lineage.original().time(), lineage));
        }
        NavigableMap<Cut, Step> changes = new TreeMap<>();
        for (DecisionVersions lineage : lineages.values()) {
            for (Cut time : lineage.changes()) {
                if (touches(lineage.at(time), period, yearEnd)
                        || touches(lineage.at(time.justBefore()), period, yearEnd)) {
                    changes.put(time, Objects.requireNonNull(dated.get(time)));
                }
            }
        }
        return new PeriodHistory(List.copyOf(lineages.values()), changes);
    }

    private static boolean touches(Optional<InForce> standing, Determination period, YearEnd yearEnd) {
        Decision decision = standing.map(InForce::decision).orElse(null);
        if (decision instanceof Determination other) {
            return other.overlaps(period, yearEnd)
                    || (other.follows(period, yearEnd)
                            && other.settles().stream().anyMatch(settles -> settles.yearIn(other) < other.firstYear()));
        }
        return decision instanceof Amendment amendment && period.covers(amendment.year());
    }
}
