package org.regledger.report;

import java.util.function.Function;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.settlement.AccountYear;
import org.regledger.formula.Term;
import org.regledger.input.Names;
import org.regledger.quantity.internal.Lists;
import org.regledger.rulebook.internal.StandardLines;

/** The building blocks of revenue, the tax block, and the overs-and-unders account. */
final class RevenueReports {
    record AccountRow(AccountYear year, Deflator deflator) {
        Term money(Function<AccountYear, Term> figure) {
            return deflator.money(figure.apply(year), year.index());
        }
    }

    static final Layout<YearRow> REVENUE = YearRow.layout(row -> true)
            .line("return_on_capital", "The allowed return on the RAB.", YearRow::money)
            .line("regulatory_depreciation", "Depreciation less indexation.", YearRow::money)
            .line("opex", "Operating expenditure.", YearRow::money)
            .line("tax", "The tax allowance, net of imputation credits.", YearRow::money)
            .line("adjustments", "Revenue adjustments and settlements.", YearRow::money)
            .line("fdps_premium", "The premium on fully depreciated plant in service.", YearRow::money)
            .line("revenue_requirement", "The sum of the building blocks.", YearRow::money)
            .line(
                    "allowed_revenue",
                    "What the firm may collect: the requirement, smoothed, or as decided.",
                    YearRow::money)
            .line("cash_flow", "Allowed revenue and other income, less opex, tax and net capex.", YearRow::money)
            .rate(
                    "x_factor",
                    "Under CPI-X, the real fall in revenue from the year before.",
                    row -> row.line("x_factor"))
            .line("settlements", "The part of adjustments that settles something owed.", YearRow::money)
            .line("other_income", "Income from other sources; subtracted.", YearRow::money)
            .priced(YearRow::deflator);

    static final Layout<YearRow> TAX = YearRow.layout(
                    row -> StandardLines.TAX.stream().anyMatch(row.period().model()::defines))
            .line("tax_depreciation", "Tax depreciation.", YearRow::money)
            .line("interest", "Deductible interest.", YearRow::money)
            .line("opening_loss", "The tax loss brought forward.", YearRow::money)
            .line("tax_base", "Taxable income before the allowance itself, after the loss.", YearRow::money)
            .line("tax_payable", "Tax before imputation credits.", YearRow::money)
            .line("imputation_credits", "The part that comes back to owners.", YearRow::money)
            .line("tax", "The tax allowance.", YearRow::money)
            .line("closing_loss", "The tax loss carried forward.", YearRow::money)
            .line("closing_tax_asset_base", "The tax asset base at the year's end.", YearRow::money)
            .priced(YearRow::deflator);

    static final Layout<AccountRow> OVERS_AND_UNDERS = new Layout<AccountRow>((model, options) -> Lists.map(
                    model.obligations().account(),
                    year -> new AccountRow(year, Deflator.of(model, year.period(), Basis.ACTUAL, options))))
            .year(
                    "year",
                    "The regulatory year.",
                    row -> row.year().period().forecast().year(row.year().index()))
            .text(
                    "period",
                    "The id of the determination that covers the year.",
                    row -> row.year().period().terms().id())
            .text(
                    "control",
                    "revenue_cap or price_cap. Only under a revenue cap does a difference enter the balance.",
                    row -> Names.of(
                            row.year().period().determination().conventions().control()))
            .money("opening_balance", "Owed to the firm at the year's start.", row -> row.money(AccountYear::opening))
            .money(
                    "allowed_revenue",
                    "The allowed revenue that stood when the year began; under CPI-X, with actual inflation.",
                    row -> row.money(AccountYear::allowed))
            .money("actual_revenue", "Revenue collected.", row -> row.money(AccountYear::collected))
            .money("under_recovery", "Allowed less actual revenue.", row -> row.money(AccountYear::underRecovery))
            .money(
                    "interest",
                    "Time value at the allowed rates, or as a settlement states it.",
                    row -> row.money(AccountYear::interest))
            .money("settled", "Taken up by later decisions; subtracted.", row -> row.money(AccountYear::settled))
            .money("closing_balance", "Owed to the firm at the year's end.", row -> row.money(AccountYear::closing))
            .priced(AccountRow::deflator);

    private RevenueReports() {}
}
