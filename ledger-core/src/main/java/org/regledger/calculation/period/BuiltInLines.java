package org.regledger.calculation.period;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.quantity.internal.Lists;
import org.regledger.rulebook.internal.StandardLines;

/** The built-in model's figures under the names that reports and rulebooks know them by. */
final class BuiltInLines {

    static final List<String> ALLOWED =
            Lists.filter(StandardLines.ALL, name -> !StandardLines.FROM_CASH_FLOWS.contains(name));

    /** Those that actuals can move. */
    static final List<String> WITH_ACTUALS = Lists.filter(
            StandardLines.ALL,
            name -> StandardLines.RAB.contains(name)
                    || Set.of("opex", "tax", "other_income", "allowed_revenue", "cash_flow", "inflation")
                            .contains(name));

    private final AllowedBasis basis;
    private final Supplier<Actual> actual;
    private final Scope scope;

    BuiltInLines(AllowedBasis basis, Supplier<Actual> actual, Scope scope) {
        this.basis = basis;
        this.actual = actual;
        this.scope = scope;
    }

    Term allowed(String name, int index) {
        Requirement blocks = basis.requirement().get(index);
        TaxYear tax = blocks.tax();
        YearRates rates = basis.rates().get(index);
        return switch (name) {
            case "rate_base" -> rateBase(basis.roll(), index, scope);
            case "return_on_capital" -> blocks.returnOnCapital();
            case "regulatory_depreciation" -> blocks.regulatoryDepreciation();
            case "opex" -> blocks.opex();
            case "adjustments" -> blocks.adjustments();
            case "settlements" -> blocks.settlements();
            case "fdps_premium" -> blocks.fdpsPremium();
            case "other_income" -> blocks.otherIncome();
            case "revenue_requirement" -> blocks.total();
            case "allowed_revenue" -> basis.allowed().get(index).revenue();
            case "cash_flow" -> basis.allowed().get(index).cashFlow();
            case "x_factor" -> basis.allowed().get(index).xFactor();
            case "tax" -> tax.allowance();
            case "tax_depreciation" -> tax.depreciation();
            case "interest" -> tax.interest();
            case "opening_loss" -> tax.openingLoss();
            case "tax_base" -> tax.base();
            case "tax_payable" -> tax.payable();
            case "imputation_credits" -> tax.credits();
            case "closing_loss" -> tax.closingLoss();
            case "closing_tax_asset_base" -> tax.closingAssetBase();
            case "allowed_rate" -> basis.allowedRate(index, scope);
            case "gearing" -> rates.gearing();
            case "cost_of_equity" -> rates.costOfEquity();
            case "cost_of_debt" -> rates.costOfDebt();
            case "inflation" -> basis.start().forecast().prices().inflation(index);
            case "implied_rate" -> basis.impliedRate(index, scope);
            default -> basis.roll().years().get(index).line(name).orElse(Term.NONE);
        };
    }

    Term actual(String name, int index) {
        Actual outTurn = actual.get();
        Scope own = outTurn.scope();
        return switch (name) {
            case "rate_base" -> rateBase(outTurn.roll(), index, own);
            case "opex" -> outTurn.opex(index);
            case "tax" -> outTurn.tax(index);
            case "other_income" -> outTurn.otherIncome(index);
            case "allowed_revenue" -> outTurn.cap(index);
            case "cash_flow" -> outTurn.cashFlow(index);
            case "inflation" -> outTurn.prices().inflation(index);
            case "realised_rate" -> outTurn.realisedRate(index);
            case "realised_return_on_equity" ->
                own.rate(name, year(index), basis.rates().get(index).returnOnEquity(outTurn.realisedRate(index)));
            default -> outTurn.roll().years().get(index).line(name).orElseGet(() -> allowed(name, index));
        };
    }

    private Term rateBase(Roll roll, int index, Scope within) {
        RabYear year = roll.years().get(index);
        return basis.start().forecast().underConstruction(index)
                ? Term.NONE
                : within.money(
                        "rate_base",
                        year.year(),
                        basis.start()
                                .timings()
                                .get(index)
                                .rateBase(basis.rates().get(index).rate(), year.opening(), year.unadjusted()));
    }

    private int year(int index) {
        return basis.start().forecast().year(index);
    }
}
