package org.regledger.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.decision.Actuals;
import org.regledger.decision.Amendment;
import org.regledger.decision.AssetClass;
import org.regledger.decision.Conventions.Timing;
import org.regledger.decision.Decision;
import org.regledger.decision.Determination;
import org.regledger.decision.LeverageChange;
import org.regledger.decision.Prices;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.RabPath;
import org.regledger.decision.RateReset;
import org.regledger.decision.ReturnTerms;
import org.regledger.decision.TaxTerms;
import org.regledger.decision.internal.TakenFrom;
import org.regledger.input.Names;
import org.regledger.quantity.Unreadable;
import org.regledger.quantity.Yearly;
import org.regledger.quantity.internal.YearId;

/** What a decision within a period needs of that period's determination. */
final class AmendmentRules {
    static final String IN_PERIOD = "in_period";

    private final InForce amendment;
    private final Determination period;
    private final List<DecisionConflict> faults = new ArrayList<>();

    private AmendmentRules(InForce amendment, Determination period) {
        this.amendment = amendment;
        this.period = period;
    }

    static List<DecisionConflict> check(InForce amendment, InForce opened, Timeline timeline) {
        AmendmentRules rules = new AmendmentRules(amendment, opened.determination());
        YearId year = opened.determination().yearId(((Amendment) amendment.decision()).year());
        rules.checkPeriod(year, timeline);
        // What was decided under a determination carries on under its substitute.
        if (amendment.date().isBefore(opened.date())
                && timeline.covering(year, Cut.endOf(amendment.date())).isEmpty()) {
            rules.refuse(
                    "decided",
                    "it is dated " + amendment.date() + ", before its determination " + opened.id() + " of "
                            + opened.date(),
                    "Date it no earlier than the determination.");
        }
        Decision decision = amendment.decision();
        if (rules.period.priceBasis().constant().isPresent()) {
            PriceBasisRules.ofAmendment(amendment, rules.period).ifPresent(rules.faults::add);
        }
        if (rules.period.rules().isPresent()) {
            rules.faults.addAll(RulebookAmendmentRules.check(amendment, rules.period));
        } else if (amendment.stored().find("values").isPresent()) {
            rules.refuse(
                    "values",
                    opened.id() + " has no rulebook, and so no inputs to give values for",
                    decision instanceof Actuals
                            ? "Give revenue, opex, capex and the like as keys of their own."
                            : "Use a rate_reset, a leverage_change or a correction.");
        } else if (decision instanceof RateReset reset) {
            rules.check(reset);
        } else if (decision instanceof LeverageChange change) {
            rules.check(change);
        } else if (decision instanceof Actuals actuals) {
            rules.checkPrices(actuals.prices(), actuals.holdsMoney());
            actuals.byClass().keySet().forEach(name -> rules.checkClass("assets", name));
        } else if (decision instanceof RabAdjustment adjustment) {
            rules.checkPrices(adjustment.prices(), adjustment.amount().isPresent());
            adjustment.asset().ifPresent(name -> rules.checkClass("asset", name));
            if (adjustment.takenFrom() == TakenFrom.EXISTING_ASSETS
                    && !(rules.period.path() instanceof RabPath.Assets)) {
                rules.refuse(
                        "taken_from",
                        opened.id() + " has no asset classes, and so no vintages",
                        "Leave taken_from out.");
            }
        }
        return rules.faults;
    }

    private void refuse(String field, String cause, String remedy) {
        faults.add(DecisionConflict.of(amendment, field, cause, remedy));
    }

    private void checkPeriod(YearId year, Timeline timeline) {
        Optional<String> named = amendment.stored().text(IN_PERIOD);
        if (named.isPresent()
                && !(timeline.step(named.get())
                                .map(step -> step.entry().decision())
                                .orElse(null)
                        instanceof Determination)) {
            refuse(
                    IN_PERIOD,
                    "there is no determination " + Unreadable.quote(named.get()),
                    "Write " + period.id() + ", or leave it out.");
        } else if (named.filter(id -> timeline.inForce(id, amendment.time())
                        .filter(other -> !other.determination().covers(year.name()))
                        .isPresent())
                .isPresent()) {
            refuse(
                    IN_PERIOD,
                    named.get() + " has no year " + year.name(),
                    "Check the year, or write " + period.id() + ".");
        } else if (named.isEmpty()) {
            timeline.covering(new YearId(year.name(), !year.stub()), Cut.endOf(amendment.date()))
                    .ifPresent(other -> refuse(
                            ((Amendment) amendment.decision()).yearKey(),
                            "both " + period.id() + " and " + other.id() + " have a year " + year.name(),
                            "Add in_period, with the id of the one that you mean."));
        }
    }

    private void check(RateReset reset) {
        int yearsLeft = period.lastYear() - reset.year() + 1;
        boolean equityOnly = period.returns()
                .filter(ReturnTerms.EquityOnly.class::isInstance)
                .isPresent();
        reset.rates().forEach((field, rates) -> {
            if (!rates.fits(yearsLeft)) {
                refuse(
                        field,
                        Yearly.miscount(rates.values().size(), yearsLeft) + " left in the period",
                        Yearly.MISCOUNT_REMEDY);
            }
            if (period.returns().isEmpty()) {
                refuse(
                        field,
                        period.id() + " has no return to reset",
                        "Add one with a correction of " + period.id() + ".");
            } else if (field.contains("cost_of") && period.wacc().isEmpty()) {
                refuse(
                        field,
                        period.id() + " does not state its return as a wacc",
                        "Reset rate or component_rates instead.");
            }
        });
        if (reset.prevailingCostOfDebt().isPresent()
                && period.wacc().filter(wacc -> !wacc.trailing()).isPresent()) {
            refuse(
                    "prevailing_cost_of_debt",
                    period.id() + " does not use a trailing average",
                    "Reset cost_of_debt instead.");
        }
        if (reset.rate().isPresent() && equityOnly) {
            refuse("rate", period.id() + " sets a return on equity alone", "Reset component_rates instead.");
        }
        if (reset.componentRates().isPresent()
                && (period.conventions().timing() != Timing.YEAR_END
                        || period.construction().isPresent())) {
            refuse(
                    "component_rates",
                    "component_rates is defined for cash flows at year end only",
                    "Reset rate instead.");
        }
    }

    private void check(LeverageChange change) {
        if (period.wacc().isEmpty()) {
            refuse(
                    "gearing",
                    period.id() + " does not state its return as a wacc, so it has no gearing to change",
                    "Use a rate_reset, or correct " + period.id() + ".");
        }
        if (change.relever() != LeverageChange.Relever.NONE
                && change.taxRate().isEmpty()
                && period.tax().flatMap(TaxTerms::rate).isEmpty()) {
            refuse(
                    "tax_rate",
                    "relevering needs a tax rate, and " + period.id() + " has none",
                    "Add tax_rate, even if it is 0%.");
        }
    }

    private void checkPrices(Optional<Prices> prices, boolean holdsMoney) {
        if (period.priceBasis().constant().isPresent()) {
            return;
        }
        if (prices.flatMap(Prices::real).flatMap(Prices.Real::index).isPresent()) {
            refuse(
                    "prices",
                    period.id() + " is not in constant prices, so its own inflation gives the price level",
                    "Leave index out.");
        }
        if (holdsMoney && prices.isEmpty() && period.real().isPresent()) {
            int base = period.real().get().baseYear();
            refuse(
                    "prices",
                    period.id() + " is typed in prices of " + base + ", and these amounts do not say what they are in",
                    "Add prices: nominal, or prices: {real: " + base + "}.");
        }
        prices.flatMap(Prices::real)
                .map(Prices.Real::baseYear)
                .filter(year -> !period.covers(year)
                        && year != period.firstYear() - 1
                        && period.real().filter(real -> real.baseYear() == year).isEmpty())
                .ifPresent(year -> refuse(
                        "prices",
                        "the inflation of " + period.id() + " does not reach " + year,
                        "Use nominal prices, or a base year within the period."));
    }

    private void checkClass(String field, String name) {
        List<String> listed = period.assets().stream().map(AssetClass::name).toList();
        if (!listed.contains(name)) {
            refuse(
                    field,
                    period.id() + " lists no asset class " + Unreadable.quote(name),
                    listed.isEmpty()
                            ? "Leave the class out, or list it in " + period.id() + "."
                            : Names.suggest(name, listed));
        }
    }
}
