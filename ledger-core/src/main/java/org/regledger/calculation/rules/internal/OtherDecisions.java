package org.regledger.calculation.rules.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.Surroundings;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.Settles;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Part;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;
import org.regledger.rulebook.internal.SuppliedName;

/** What RAB adjustments and settlements add to each year of a period that has a rulebook. */
final class OtherDecisions {
    private final Map<Settlement, Term> settled = new LinkedHashMap<>();
    private final Map<Integer, List<Term>> toRab = new HashMap<>();
    private final Map<Integer, List<Term>> toRevenue = new HashMap<>();
    private final Map<Integer, List<Term>> untaxed = new HashMap<>();

    OtherDecisions(PeriodTerms terms, Surroundings surroundings, Scope scope) {
        for (InForce amendment : terms.amendments()) {
            if (amendment.decision() instanceof RabAdjustment adjustment
                    && adjustment.settles().isEmpty()) {
                add(toRab, adjustment.year(), typed(terms, amendment, surroundings));
            }
        }
        if (terms.settlements().isEmpty()) {
            return;
        }
        // The period's own rates give the interest, and are needed before it can be worked out with the amounts.
        Map<Integer, Factors> factors = surroundings
                .variant(terms.withoutAdjustments(settlement -> false), scope.version("without RAB adjustments"))
                .factors();
        for (Settlement settlement : terms.settlements()) {
            boolean typedInAdjustment =
                    settlement.amount().isPresent() && settlement.by().decision() instanceof RabAdjustment;
            Term amount = scope.part(Part.owed("settling " + settlement.item() + " by "
                            + settlement.by().id()))
                    .money(
                            settlement.field(),
                            settlement.year(),
                            typedInAdjustment
                                    ? typed(terms, settlement.by(), surroundings)
                                    : surroundings.amount(settlement, factors));
            settled.put(settlement, amount);
            add(settlement.via() == Settles.Via.RAB ? toRab : toRevenue, settlement.year(), amount);
            if (settlement.via() == Settles.Via.REVENUE) {
                add(untaxed, settlement.year(), surroundings.owedRevenue(settlement, factors, amount));
            }
        }
    }

    private static Term typed(PeriodTerms terms, InForce adjustment, Surroundings surroundings) {
        Term typed = surroundings
                .inputs()
                .of(adjustment)
                .one("amount", ((RabAdjustment) adjustment.decision()).amount().orElseThrow());
        return new PriceLinks(surroundings.inputs()).inPricesOf(terms.opened(), adjustment, typed);
    }

    private static void add(Map<Integer, List<Term>> amounts, int year, Term amount) {
        amounts.computeIfAbsent(year, key -> new ArrayList<>()).add(amount);
    }

    Map<Settlement, Term> settled() {
        return Collections.unmodifiableMap(settled);
    }

    Term amount(SuppliedName name, int year) {
        Map<Integer, List<Term>> amounts = switch (name) {
            case RAB_ADJUSTMENT -> toRab;
            case SETTLEMENT -> toRevenue;
            default -> untaxed;
        };
        return Term.sum(amounts.getOrDefault(year, List.of()));
    }
}
