package org.regledger.calculation.period;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.regledger.calculation.assets.OpeningAssets;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;
import org.regledger.quantity.internal.Lists;

/**
 * Finds asset classes for an addition to the RAB that names none.
 *
 * @param classes of the period, by name; empty for a RAB that is kept whole
 */
record Allocation(Map<String, OpeningAssets> classes) {
    /** For an adjustment: the period's one class, if it has no other. */
    String only() {
        List<String> names = Lists.filter(classes.keySet(), name -> !name.equals(ClassState.UNALLOCATED));
        return names.size() == 1 ? names.get(0) : ClassState.UNALLOCATED;
    }

    /** For a settlement: the classes in which it arose, or else those with a life, by their opening value. */
    Map<String, Term> share(Term amount, Supplier<Optional<Origin>> origin) {
        Map<String, Term> weights = classes.isEmpty()
                ? Map.of()
                : origin.get()
                        .map(Origin::moves)
                        .filter(moves -> !moves.isEmpty() && classes.keySet().containsAll(moves.keySet()))
                        .orElseGet(this::openingValues);
        if (weights.size() <= 1) {
            return Map.of(weights.keySet().stream().findFirst().orElseGet(this::only), amount);
        }
        Term each = amount.over(Term.sum(List.copyOf(weights.values())));
        Map<String, Term> parts = new LinkedHashMap<>();
        weights.forEach((name, weight) -> parts.put(name, weight.times(each)));
        return parts;
    }

    private Map<String, Term> openingValues() {
        Map<String, Term> values = new LinkedHashMap<>();
        classes.forEach((name, assets) -> {
            if (assets.hasLife() && Branches.isAbove(assets.value(), Term.ZERO)) {
                values.put(name, assets.value());
            }
        });
        return values;
    }
}
