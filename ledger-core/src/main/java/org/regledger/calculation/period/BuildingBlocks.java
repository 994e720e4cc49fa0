package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.regledger.decision.Costs;
import org.regledger.decision.Settles;
import org.regledger.finance.allowance.Components;
import org.regledger.finance.plant.Fdps;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;

/**
 * The equations of the revenue requirement.
 *
 * @param taxedAs the working whose tax stands in for this one's, where some of the RAB is revenue that already holds its tax
 */
record BuildingBlocks(
        PeriodStart start,
        List<YearRates> rates,
        Roll roll,
        Adjustments settled,
        Optional<List<Requirement>> taxedAs,
        Scope scope) {
    List<Requirement> years() {
        List<Requirement> years = new ArrayList<>();
        for (int i = 0; i < forecast().years(); i++) {
            years.add(year(i, i == 0 ? start.taxLoss() : years.get(i - 1).tax().closingLoss()));
        }
        return List.copyOf(years);
    }

    private Requirement year(int index, Term taxLoss) {
        RabYear rab = roll.years().get(index);
        Term returnOn = named("return_on_capital", index, returnOnCapital(index, rab));
        Term returnOf =
                named("regulatory_depreciation", index, rab.depreciation().minus(rab.indexation()));
        Term opex = named("opex", index, forecast().total("opex", index));
        Term incentives = forecast().total("revenue_adjustments", index);
        Term settlements = named("settlements", index, settled.settled(Settles.Via.REVENUE, index));
        Term adjustments = named("adjustments", index, incentives.plus(settlements));
        Term premium = named("fdps_premium", index, fdpsPremium(index, rab, opex));
        Term otherIncome = named("other_income", index, forecast().total("other_income", index));
        Supplier<Term> margin =
                () -> returnOn.plus(returnOf).plus(adjustments).plus(premium).minus(untaxed(index));
        TaxYear tax = taxedAs.map(years -> years.get(index).tax())
                .orElseGet(() ->
                        TaxYear.of(forecast(), index, margin, interest(index, rab), taxLoss, start.taxBase(), scope));
        Term total = returnOn.plus(returnOf)
                .plus(opex)
                .plus(tax.allowance())
                .plus(adjustments)
                .plus(premium)
                .minus(otherIncome);
        return new Requirement(
                returnOn,
                returnOf,
                opex,
                tax,
                incentives,
                settlements,
                adjustments,
                premium,
                named("revenue_requirement", index, total),
                otherIncome);
    }

    private Term returnOnCapital(int index, RabYear rab) {
        if (forecast().underConstruction(index)) {
            return Term.ZERO;
        }
        return rates.get(index)
                .components()
                .map(pair -> returnAtComponentRates(index, pair, rab))
                .orElseGet(() -> start.timings()
                        .get(index)
                        .returnOnCapital(rates.get(index).rate(), rab.opening(), rab.unadjusted()));
    }

    // With component rates the cash flow comes first, and the return is C + B - A.
    private Term returnAtComponentRates(int index, ComponentPair pair, RabYear rab) {
        Debt debt = Debt.of(forecast());
        Term toEquity = Components.equityAllowance(
                rab.opening(),
                debt.valueAtEnd(index - 1),
                rab.unadjusted().minus(debt.valueAtEnd(index)),
                pair.cashFlow(),
                pair.rab());
        return toEquity.plus(debt.cashFlow(index)).plus(rab.unadjusted()).minus(rab.opening());
    }

    /** Gearing * cost of debt * opening RAB. */
    private Term interest(int index, RabYear rab) {
        YearRates rate = rates.get(index);
        return forecast().underConstruction(index) || !rate.gearing().exists()
                ? Term.ZERO
                : rate.gearing().times(rate.costOfDebt()).times(rab.opening());
    }

    /** Adjustments that are marked as not taxed, and owed revenue, which already holds its tax. */
    private Term untaxed(int index) {
        return named(
                "untaxed_adjustments",
                index,
                forecast()
                        .total("revenue_adjustments", index, line -> !line.taxed())
                        .plus(settled.owedRevenue(index)));
    }

    private Term fdpsPremium(int index, RabYear rab, Term opex) {
        Optional<Costs.FullyDepreciated> plant =
                forecast().determination().costs().fullyDepreciated();
        if (plant.isEmpty() || opex == Term.ZERO) {
            return Term.ZERO;
        }
        YearRates rate = rates.get(index);
        Term gross = forecast().flow("fully_depreciated.value", plant.get().value(), index);
        Term net = named(
                "net_fdps",
                index,
                opex.ifPositive(
                        Fdps.net(gross, opex, rab.depreciation(), rab.opening(), rate.costOfEquity()), Term.ZERO));
        Term riskFree =
                forecast().rate("fully_depreciated.risk_free", plant.get().riskFree(), index);
        return Fdps.premiumAfterTax(net, rate.costOfEquity(), riskFree, rate.gearing());
    }

    private Forecast forecast() {
        return start.forecast();
    }

    private Term named(String name, int index, Term formula) {
        return scope.money(name, forecast().year(index), formula);
    }
}
