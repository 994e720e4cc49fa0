package org.regledger.calculation.period;

import java.util.List;
import java.util.Optional;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;

/**
 * One year of a roll-forward.
 *
 * @param capitalised the return that a year of construction adds
 * @param unadjusted the closing RAB before this year's adjustment, on which the year's return is worked out
 */
public record RabYear(
        int year,
        Term opening,
        Spending spending,
        Term indexation,
        Term capitalised,
        Term depreciation,
        Term adjustment,
        Term unadjusted,
        Term closing) {
    /** The figure that reports and rulebooks know by this name. */
    Optional<Term> line(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "opening_rab" -> opening;
                    case "capex" -> spending.capex();
                    case "disposals" -> spending.disposals();
                    case "contributions" -> spending.contributions();
                    case "indexation" -> indexation;
                    case "capitalised_return" -> capitalised;
                    case "depreciation" -> depreciation;
                    case "adjustment" -> adjustment;
                    case "closing_rab" -> closing;
                    default -> null;
                });
    }

    /** Ends a year at the given value, adjusts it, and names its figures. */
    static RabYear closingAt(Term unadjusted, Before before, Term depreciation, Term adjustment, Scope scope) {
        int year = before.year();
        Term named = scope.money("adjustment", year, adjustment);
        Term ended =
                scope.money(named == Term.ZERO ? "closing_rab" : "closing_rab_before_adjustment", year, unadjusted);
        return new RabYear(
                year,
                before.opening(),
                before.spending(),
                before.indexation(),
                before.capitalised(),
                depreciation,
                named,
                ended,
                named == Term.ZERO ? ended : scope.money("closing_rab", year, ended.plus(named)));
    }

    /** B = A + indexation + net capex + capitalised return - depreciation + adjustment. */
    static RabYear depreciating(Before before, Term depreciation, Term adjustment, Scope scope) {
        Term named = scope.money("depreciation", before.year(), depreciation);
        return closingAt(before.value().minus(named), before, named, adjustment, scope);
    }

    static RabYear sum(int year, Term opening, List<RabYear> parts, Scope scope) {
        Before before = new Before(
                year,
                scope.money("opening_rab", year, opening),
                Spending.sum(Lists.map(parts, RabYear::spending)).named(scope, year),
                scope.money("indexation", year, Term.sum(parts, RabYear::indexation)),
                scope.money("capitalised_return", year, Term.sum(parts, RabYear::capitalised)));
        return depreciating(
                before, Term.sum(parts, RabYear::depreciation), Term.sum(parts, RabYear::adjustment), scope);
    }

    /** A year before its depreciation is known. */
    record Before(int year, Term opening, Spending spending, Term indexation, Term capitalised) {
        Term indexed() {
            return opening.plus(indexation);
        }

        Term added() {
            return spending.net().plus(capitalised);
        }

        Term value() {
            return indexed().plus(added());
        }
    }
}
