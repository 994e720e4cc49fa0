package org.regledger.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.regledger.decision.Amendment;
import org.regledger.decision.Determination;
import org.regledger.decision.LeverageChange;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.Settles;
import org.regledger.decision.internal.InputValues;
import org.regledger.input.Limits;
import org.regledger.input.Names;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.Rulebook;
import org.regledger.rulebook.internal.SuppliedName;
import org.regledger.rulebook.internal.ValueRules;

/** What a decision within a period needs of that period's rulebook. */
final class RulebookAmendmentRules {
    private static final Map<String, String> OF_BUILT_IN_MODEL = new TreeMap<>(Map.of(
            "prices", "Give the amounts in the prices of the rulebook's own inputs.",
            "assets", "Give each member's amount under values.",
            "asset", "Leave it out. The rulebook's formulas say where rab_adjustment goes.",
            "taken_from", "Leave it out. The rulebook's formulas say where rab_adjustment goes."));

    private RulebookAmendmentRules() {}

    static List<DecisionConflict> check(InForce amendment, Determination period) {
        PeriodRulebook rules = period.rules().orElseThrow();
        Amendment decision = (Amendment) amendment.decision();
        List<DecisionConflict> faults = new ArrayList<>();
        ValueRules.Objections refuse =
                (field, cause, remedy) -> faults.add(DecisionConflict.of(amendment, field, cause, remedy));
        OF_BUILT_IN_MODEL.forEach((key, remedy) -> amendment
                .stored()
                .find(key)
                .filter(typed ->
                        !key.equals("prices") || period.priceBasis().constant().isEmpty())
                .ifPresent(typed -> refuse.add(
                        key, key + " belongs to the built-in model, and " + period.id() + " has a rulebook", remedy)));
        if (decision instanceof LeverageChange change && change.relever() != LeverageChange.Relever.NONE) {
            refuse.add(
                    "relever",
                    "under a rulebook, its own formulas say how the cost of equity follows the gearing",
                    "Write relever: none, or record an update with both.");
        }
        if (decision instanceof RabAdjustment && !rules.rulebook().uses(SuppliedName.RAB_ADJUSTMENT)) {
            faults.add(unused(amendment, "amount", period.id(), SuppliedName.RAB_ADJUSTMENT));
        }
        Set<String> given = new HashSet<>();
        for (InputValues values : decision.inputValues(rules.rulebook())) {
            new ValueRules(rules, refuse)
                    .checkGiven(
                            values.field(),
                            values.input(),
                            values.values(),
                            decision.isUpdate() ? period.lastYear() - decision.year() + 1 : 1);
            if (!decision.isUpdate()) {
                new ValueRules(rules, refuse).checkNotTotal(values.field(), values.input(), values.values());
            }
            if (!given.add(values.input())) {
                refuse.add(values.field(), values.input() + " is given twice", "Remove one of them.");
            }
        }
        return faults;
    }

    /** A rulebook that does not read an amount would lose it. */
    static Optional<DecisionConflict> takes(Rulebook rulebook, InForce opened, Settlement settlement) {
        SuppliedName name = settlement.via() == Settles.Via.RAB ? SuppliedName.RAB_ADJUSTMENT : SuppliedName.SETTLEMENT;
        return rulebook.uses(name)
                ? Optional.empty()
                : Optional.of(unused(settlement.by(), "settles", opened.id(), name));
    }

    private static DecisionConflict unused(InForce decision, String field, String period, SuppliedName name) {
        return DecisionConflict.of(
                decision,
                field,
                "the rulebook of " + period + " does not use " + Names.of(name) + ", so the amount would be lost",
                "Add " + Names.of(name) + " to the formula of its "
                        + (name == SuppliedName.SETTLEMENT ? "revenue." : "closing RAB."));
    }

    static Optional<DecisionConflict> chainOfUpdates(List<InForce> amendments) {
        return amendments.stream()
                .filter(amendment -> ((Amendment) amendment.decision()).isUpdate())
                .skip(Limits.CHAINED_UPDATES)
                .findFirst()
                .map(update -> DecisionConflict.of(
                        update,
                        "from_year",
                        "the period is past the limit of " + Limits.CHAINED_UPDATES
                                + " updates for a rulebook that uses previously",
                        "Put values that were decided together in one update."));
    }
}
