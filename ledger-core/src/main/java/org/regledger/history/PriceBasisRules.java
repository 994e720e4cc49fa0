package org.regledger.history;

import java.util.Optional;
import org.regledger.decision.Actuals;
import org.regledger.decision.Amendment;
import org.regledger.decision.Determination;
import org.regledger.decision.Prices;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.internal.PriceBasis;
import org.regledger.formula.Unit;
import org.regledger.quantity.internal.YearId;
import org.regledger.rulebook.internal.PeriodRulebook;

/** What it takes for every amount to reach the prices of the period that uses it. */
final class PriceBasisRules {
    private PriceBasisRules() {}

    /** Neighbours in different prices need an index that links them. */
    static Optional<DecisionConflict> link(InForce earlier, InForce later) {
        PriceBasis before = earlier.determination().priceBasis();
        PriceBasis after = later.determination().priceBasis();
        int from = before.yearOfPrices(earlier.determination().lastYear());
        int to = after.yearOfPrices(earlier.determination().lastYear());
        if (before.converts(from, to) || after.converts(from, to)) {
            return Optional.empty();
        }
        String remedy = "Give " + later.id() + " a price_index with the levels of " + from + " and " + to + ".";
        return Optional.of(DecisionConflict.of(
                later,
                PriceBasis.INDEX.name(),
                "it is in " + after.words() + " and " + earlier.id() + " in " + before.words()
                        + ", and no index links them",
                remedy));
    }

    /** What a remake or a substitute leaves owing is a difference of amounts, which must be in the same prices. */
    static Optional<DecisionConflict> sameAsReplaced(InForce opened, Timeline timeline) {
        Determination own = opened.determination();
        YearId first = own.yearId(own.firstYear());
        return timeline.asFirstMade(first)
                .filter(stood -> !stood.determination()
                        .priceBasis()
                        .constant()
                        .equals(own.priceBasis().constant()))
                .map(stood -> DecisionConflict.of(
                        opened,
                        PriceBasis.CONSTANT.name(),
                        "its years were first decided in "
                                + stood.determination().priceBasis().words() + ", and cannot be decided again in "
                                + own.priceBasis().words(),
                        "Restate the amounts. If " + stood.id()
                                + " was recorded in the wrong prices, correct it without a date."));
    }

    /** Of a decision within a period that is in constant prices. Accounts are kept in nominal prices, so amounts must say which they are in. */
    static Optional<DecisionConflict> ofAmendment(InForce amendment, Determination period) {
        Amendment decision = (Amendment) amendment.decision();
        int base = period.priceBasis().constant().orElseThrow();
        if (period.rules().isEmpty()
                && decision instanceof Actuals actuals
                && actuals.inflation().isPresent()) {
            return Optional.of(DecisionConflict.of(
                    amendment,
                    "inflation",
                    period.id() + " is in constant prices, which inflation does not move",
                    "Leave it out. Nominal amounts take prices: {real: " + decision.year() + ", index: LEVEL}."));
        }
        if (decision.prices().isEmpty()) {
            return holdsMoney(decision, period)
                    ? Optional.of(DecisionConflict.of(
                            amendment,
                            "prices",
                            period.id() + " is in constant " + base
                                    + " prices, and these amounts do not say what they are in",
                            "Add prices: {real: " + base + "}, or prices: nominal."))
                    : Optional.empty();
        }
        Prices prices = decision.prices().get();
        int year = prices.yearOfPrices(decision.year());
        boolean hasLevel = prices.real().flatMap(Prices.Real::index).isPresent();
        if (year != base && !period.priceBasis().index().containsKey(base)) {
            return Optional.of(DecisionConflict.of(
                    amendment,
                    "prices",
                    period.id() + " has no price_index for its base year, " + base,
                    "Add it with a correction of " + period.id() + ", or restate the amounts."));
        }
        return hasLevel || period.priceBasis().converts(year, base)
                ? Optional.empty()
                : Optional.of(DecisionConflict.of(
                        amendment,
                        "prices",
                        "the price_index of " + period.id() + " has no level for " + year,
                        "Write prices: {real: " + year + ", index: LEVEL}, with that year's level of the same index."));
    }

    private static boolean holdsMoney(Amendment decision, Determination period) {
        if (decision instanceof RabAdjustment adjustment) {
            return adjustment.amount().isPresent();
        }
        return decision instanceof Actuals actuals
                && (actuals.holdsMoney()
                        || period.rules().map(PeriodRulebook::rulebook).stream()
                                .flatMap(rulebook -> actuals.inputValues(rulebook).stream()
                                        .flatMap(given -> rulebook.input(given.input()).stream()))
                                .anyMatch(input -> input.unit() == Unit.MONEY));
    }
}
