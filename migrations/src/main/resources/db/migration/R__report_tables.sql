-- A table for each report. Written from the reports' columns by ReportTablesMigrationTest: do not edit.

create or replace procedure ledger.create_report_tables() language plpgsql set search_path = projection_next as $tables$
begin
    create table "rab" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "opening_rab" double precision,
        "capex" double precision,
        "disposals" double precision,
        "contributions" double precision,
        "indexation" double precision,
        "capitalised_return" double precision,
        "depreciation" double precision,
        "adjustment" double precision,
        "closing_rab" double precision,
        "rate_base" double precision,
        "prices" text
    );
    comment on table "rab" is 'The RAB roll-forward, by year. On the allowed basis.';
    comment on column "rab"."firm_id" is 'The id of the firm.';
    comment on column "rab"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "rab"."year" is 'The regulatory year, named by the calendar year in which it ends.';
    comment on column "rab"."period" is 'The id of the determination that covers the year.';
    comment on column "rab"."opening_rab" is 'The RAB at the year''s start.';
    comment on column "rab"."capex" is 'Capital expenditure, with any half-year allowance.';
    comment on column "rab"."disposals" is 'Assets sold; subtracted.';
    comment on column "rab"."contributions" is 'Capex paid for by customers; subtracted.';
    comment on column "rab"."indexation" is 'Inflation on the opening RAB.';
    comment on column "rab"."capitalised_return" is 'Interest during construction.';
    comment on column "rab"."depreciation" is 'Depreciation before indexation is netted off; subtracted.';
    comment on column "rab"."adjustment" is 'RAB adjustments and settlements.';
    comment on column "rab"."closing_rab" is 'The RAB at the year''s end.';
    comment on column "rab"."rate_base" is 'The base that earns the return, where that is not the opening RAB.';
    comment on column "rab"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "rab_actual" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "opening_rab" double precision,
        "capex" double precision,
        "disposals" double precision,
        "contributions" double precision,
        "indexation" double precision,
        "capitalised_return" double precision,
        "depreciation" double precision,
        "adjustment" double precision,
        "closing_rab" double precision,
        "rate_base" double precision,
        "prices" text
    );
    comment on table "rab_actual" is 'The RAB roll-forward, by year. On the actual basis.';
    comment on column "rab_actual"."firm_id" is 'The id of the firm.';
    comment on column "rab_actual"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "rab_actual"."year" is 'The regulatory year, named by the calendar year in which it ends.';
    comment on column "rab_actual"."period" is 'The id of the determination that covers the year.';
    comment on column "rab_actual"."opening_rab" is 'The RAB at the year''s start.';
    comment on column "rab_actual"."capex" is 'Capital expenditure, with any half-year allowance.';
    comment on column "rab_actual"."disposals" is 'Assets sold; subtracted.';
    comment on column "rab_actual"."contributions" is 'Capex paid for by customers; subtracted.';
    comment on column "rab_actual"."indexation" is 'Inflation on the opening RAB.';
    comment on column "rab_actual"."capitalised_return" is 'Interest during construction.';
    comment on column "rab_actual"."depreciation" is 'Depreciation before indexation is netted off; subtracted.';
    comment on column "rab_actual"."adjustment" is 'RAB adjustments and settlements.';
    comment on column "rab_actual"."closing_rab" is 'The RAB at the year''s end.';
    comment on column "rab_actual"."rate_base" is 'The base that earns the return, where that is not the opening RAB.';
    comment on column "rab_actual"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "revenue" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "return_on_capital" double precision,
        "regulatory_depreciation" double precision,
        "opex" double precision,
        "tax" double precision,
        "adjustments" double precision,
        "fdps_premium" double precision,
        "revenue_requirement" double precision,
        "allowed_revenue" double precision,
        "cash_flow" double precision,
        "x_factor" double precision,
        "settlements" double precision,
        "other_income" double precision,
        "prices" text
    );
    comment on table "revenue" is 'The building blocks and the allowed revenue, by year.';
    comment on column "revenue"."firm_id" is 'The id of the firm.';
    comment on column "revenue"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "revenue"."year" is 'The regulatory year, named by the calendar year in which it ends.';
    comment on column "revenue"."period" is 'The id of the determination that covers the year.';
    comment on column "revenue"."return_on_capital" is 'The allowed return on the RAB.';
    comment on column "revenue"."regulatory_depreciation" is 'Depreciation less indexation.';
    comment on column "revenue"."opex" is 'Operating expenditure.';
    comment on column "revenue"."tax" is 'The tax allowance, net of imputation credits.';
    comment on column "revenue"."adjustments" is 'Revenue adjustments and settlements.';
    comment on column "revenue"."fdps_premium" is 'The premium on fully depreciated plant in service.';
    comment on column "revenue"."revenue_requirement" is 'The sum of the building blocks.';
    comment on column "revenue"."allowed_revenue" is 'What the firm may collect: the requirement, smoothed, or as decided.';
    comment on column "revenue"."cash_flow" is 'Allowed revenue and other income, less opex, tax and net capex.';
    comment on column "revenue"."x_factor" is 'Under CPI-X, the real fall in revenue from the year before.';
    comment on column "revenue"."settlements" is 'The part of adjustments that settles something owed.';
    comment on column "revenue"."other_income" is 'Income from other sources; subtracted.';
    comment on column "revenue"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "returns" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "allowed_rate" double precision,
        "gearing" double precision,
        "cost_of_equity" double precision,
        "cost_of_debt" double precision,
        "implied_rate" double precision,
        "realised_rate" double precision,
        "realised_return_on_equity" double precision,
        "inflation" double precision,
        "prices" text
    );
    comment on table "returns" is 'Allowed, implied and realised rates of return, by year.';
    comment on column "returns"."firm_id" is 'The id of the firm.';
    comment on column "returns"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "returns"."year" is 'The regulatory year, named by the calendar year in which it ends.';
    comment on column "returns"."period" is 'The id of the determination that covers the year.';
    comment on column "returns"."allowed_rate" is 'The allowed return; with component rates, their combined rate.';
    comment on column "returns"."gearing" is 'Debt as a share of the RAB.';
    comment on column "returns"."cost_of_equity" is 'The allowed return on equity.';
    comment on column "returns"."cost_of_debt" is 'The allowed return on debt.';
    comment on column "returns"."implied_rate" is 'The rate at which the year''s cash flow and closing RAB are worth its opening RAB.';
    comment on column "returns"."realised_rate" is 'The same on the actual basis, for a year with actuals.';
    comment on column "returns"."realised_return_on_equity" is 'The realised return that is left after debt at its allowed cost.';
    comment on column "returns"."inflation" is 'Forecast inflation.';
    comment on column "returns"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "periods" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "period" text,
        "first_year" integer,
        "last_year" integer,
        "opening_rab" double precision,
        "closing_rab" double precision,
        "yardstick" text,
        "npv" double precision,
        "unexplained" double precision,
        "status" text,
        "irr" double precision,
        "realised_irr" double precision,
        "equity_irr" double precision,
        "debt_irr" double precision,
        "irr_gap" double precision,
        "break_even_rate" double precision,
        "duration" double precision,
        "closed" date,
        "note" text,
        "prices" text
    );
    comment on table "periods" is 'NPV=0 and the rate of return, by period.';
    comment on column "periods"."firm_id" is 'The id of the firm.';
    comment on column "periods"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "periods"."period" is 'The id of the determination.';
    comment on column "periods"."first_year" is 'Its first year.';
    comment on column "periods"."last_year" is 'Its last year.';
    comment on column "periods"."opening_rab" is 'The RAB at the period''s start.';
    comment on column "periods"."closing_rab" is 'The allowed RAB at its end.';
    comment on column "periods"."yardstick" is 'independent if discount was given; allowed if the test uses the rates that built the cash flows.';
    comment on column "periods"."npv" is 'The value of the cash flows and closing RAB, less the opening RAB.';
    comment on column "periods"."unexplained" is 'The NPV less adjustments and the FDPS premium.';
    comment on column "periods"."status" is 'pass, fail or not_assessable.';
    comment on column "periods"."irr" is 'The one rate at which the period is worth nothing.';
    comment on column "periods"."realised_irr" is 'The same on the actual basis, once every year has actuals.';
    comment on column "periods"."equity_irr" is 'The allowed irr of what is left for shareholders.';
    comment on column "periods"."debt_irr" is 'The same for lenders: gearing on the RAB at its cost, or as equity_only gives it.';
    comment on column "periods"."irr_gap" is 'equity_irr and debt_irr, weighted by the opening gearing, less irr.';
    comment on column "periods"."break_even_rate" is 'The flat allowed rate that makes the NPV zero against discount.';
    comment on column "periods"."duration" is 'The mean time of the cash flows and closing RAB, in years, weighted by value.';
    comment on column "periods"."closed" is 'The date on which the period was closed.';
    comment on column "periods"."note" is 'Why there is no irr, if there is none.';
    comment on column "periods"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "life" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "first_year" integer,
        "last_year" integer,
        "npv" double precision,
        "irr" double precision,
        "rate" double precision,
        "timing" double precision,
        "incentives" double precision,
        "adjustments" double precision,
        "out_turn" double precision,
        "unsettled" double precision,
        "unexplained" double precision,
        "arrears" double precision,
        "note" text,
        "prices" text
    );
    comment on table "life" is 'The NPV and rate of return over all periods, with its causes.';
    comment on column "life"."firm_id" is 'The id of the firm.';
    comment on column "life"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "life"."first_year" is 'The first year determined.';
    comment on column "life"."last_year" is 'The last year determined.';
    comment on column "life"."npv" is 'All cash flows and the last RAB, less the first: the sum of the seven causes.';
    comment on column "life"."irr" is 'The one rate at which the life is worth nothing.';
    comment on column "life"."rate" is 'Allowed rates above or below the yardsticks.';
    comment on column "life"."timing" is 'Timing conventions that are not neutral.';
    comment on column "life"."incentives" is 'Revenue adjustments and FDPS premiums.';
    comment on column "life"."adjustments" is 'RAB adjustments other than settlements, and interest that settlements state beyond the allowed rates.';
    comment on column "life"."out_turn" is 'Actual capex and inflation that later periods took into the RAB.';
    comment on column "life"."unsettled" is 'Gaps in the RAB between periods, net of settlements.';
    comment on column "life"."unexplained" is 'Allowances that differ from the requirement.';
    comment on column "life"."arrears" is 'Revenue that npv counts but that is still owed. Not a cause.';
    comment on column "life"."note" is 'Why there is no npv or irr, if there is none.';
    comment on column "life"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "checks" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "check" text,
        "year" integer,
        "period" text,
        "line" text,
        "status" text,
        "difference" double precision,
        "tolerance" double precision,
        "message" text,
        "prices" text
    );
    comment on table "checks" is 'Every check made, and what it found.';
    comment on column "checks"."firm_id" is 'The id of the firm.';
    comment on column "checks"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "checks"."check" is 'npv, fundamental_theorem, continuity, settlement, published, rule, plausibility or risk_free.';
    comment on column "checks"."year" is 'The year that it is about; for a whole period, the first.';
    comment on column "checks"."period" is 'The id of the determination.';
    comment on column "checks"."line" is 'The column, field or item that it is about.';
    comment on column "checks"."status" is 'pass, fail, warn or not_assessable.';
    comment on column "checks"."difference" is 'How far out it is, in money that is never restated or, for a rate, as a fraction.';
    comment on column "checks"."tolerance" is 'The difference within which it passes.';
    comment on column "checks"."message" is 'What was found, in words.';
    comment on column "checks"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "assets" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "asset" text,
        "opening_rab" double precision,
        "capex" double precision,
        "disposals" double precision,
        "contributions" double precision,
        "indexation" double precision,
        "capitalised_return" double precision,
        "depreciation" double precision,
        "adjustment" double precision,
        "closing_rab" double precision,
        "fully_depreciated" double precision,
        "status" text,
        "prices" text
    );
    comment on table "assets" is 'The RAB roll-forward, by year and asset class. On the allowed basis.';
    comment on column "assets"."firm_id" is 'The id of the firm.';
    comment on column "assets"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "assets"."year" is 'The regulatory year.';
    comment on column "assets"."period" is 'The id of the determination that covers the year.';
    comment on column "assets"."asset" is 'The asset class.';
    comment on column "assets"."opening_rab" is 'The RAB at the year''s start.';
    comment on column "assets"."capex" is 'Capital expenditure, with any half-year allowance.';
    comment on column "assets"."disposals" is 'Assets sold; subtracted.';
    comment on column "assets"."contributions" is 'Capex paid for by customers; subtracted.';
    comment on column "assets"."indexation" is 'Inflation on the opening RAB.';
    comment on column "assets"."capitalised_return" is 'Interest during construction.';
    comment on column "assets"."depreciation" is 'Depreciation before indexation is netted off; subtracted.';
    comment on column "assets"."adjustment" is 'RAB adjustments and settlements.';
    comment on column "assets"."closing_rab" is 'The RAB at the year''s end.';
    comment on column "assets"."fully_depreciated" is 'What all assets whose life has ended were added at, never restated for inflation.';
    comment on column "assets"."status" is 'in_service, not_in_service, fully_depreciated, not_depreciated (such as land) or empty.';
    comment on column "assets"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "assets_actual" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "asset" text,
        "opening_rab" double precision,
        "capex" double precision,
        "disposals" double precision,
        "contributions" double precision,
        "indexation" double precision,
        "capitalised_return" double precision,
        "depreciation" double precision,
        "adjustment" double precision,
        "closing_rab" double precision,
        "fully_depreciated" double precision,
        "status" text,
        "prices" text
    );
    comment on table "assets_actual" is 'The RAB roll-forward, by year and asset class. On the actual basis.';
    comment on column "assets_actual"."firm_id" is 'The id of the firm.';
    comment on column "assets_actual"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "assets_actual"."year" is 'The regulatory year.';
    comment on column "assets_actual"."period" is 'The id of the determination that covers the year.';
    comment on column "assets_actual"."asset" is 'The asset class.';
    comment on column "assets_actual"."opening_rab" is 'The RAB at the year''s start.';
    comment on column "assets_actual"."capex" is 'Capital expenditure, with any half-year allowance.';
    comment on column "assets_actual"."disposals" is 'Assets sold; subtracted.';
    comment on column "assets_actual"."contributions" is 'Capex paid for by customers; subtracted.';
    comment on column "assets_actual"."indexation" is 'Inflation on the opening RAB.';
    comment on column "assets_actual"."capitalised_return" is 'Interest during construction.';
    comment on column "assets_actual"."depreciation" is 'Depreciation before indexation is netted off; subtracted.';
    comment on column "assets_actual"."adjustment" is 'RAB adjustments and settlements.';
    comment on column "assets_actual"."closing_rab" is 'The RAB at the year''s end.';
    comment on column "assets_actual"."fully_depreciated" is 'What all assets whose life has ended were added at, never restated for inflation.';
    comment on column "assets_actual"."status" is 'in_service, not_in_service, fully_depreciated, not_depreciated (such as land) or empty.';
    comment on column "assets_actual"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "tax" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "tax_depreciation" double precision,
        "interest" double precision,
        "opening_loss" double precision,
        "tax_base" double precision,
        "tax_payable" double precision,
        "imputation_credits" double precision,
        "tax" double precision,
        "closing_loss" double precision,
        "closing_tax_asset_base" double precision,
        "prices" text
    );
    comment on table "tax" is 'The tax block, by year.';
    comment on column "tax"."firm_id" is 'The id of the firm.';
    comment on column "tax"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "tax"."year" is 'The regulatory year, named by the calendar year in which it ends.';
    comment on column "tax"."period" is 'The id of the determination that covers the year.';
    comment on column "tax"."tax_depreciation" is 'Tax depreciation.';
    comment on column "tax"."interest" is 'Deductible interest.';
    comment on column "tax"."opening_loss" is 'The tax loss brought forward.';
    comment on column "tax"."tax_base" is 'Taxable income before the allowance itself, after the loss.';
    comment on column "tax"."tax_payable" is 'Tax before imputation credits.';
    comment on column "tax"."imputation_credits" is 'The part that comes back to owners.';
    comment on column "tax"."tax" is 'The tax allowance.';
    comment on column "tax"."closing_loss" is 'The tax loss carried forward.';
    comment on column "tax"."closing_tax_asset_base" is 'The tax asset base at the year''s end.';
    comment on column "tax"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "npv_causes" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "period" text,
        "first_year" integer,
        "last_year" integer,
        "npv" double precision,
        "rate" double precision,
        "timing" double precision,
        "incentives" double precision,
        "adjustments" double precision,
        "unexplained" double precision,
        "settlements" double precision,
        "explanation" text,
        "prices" text
    );
    comment on table "npv_causes" is 'Why each period''s NPV is not zero.';
    comment on column "npv_causes"."firm_id" is 'The id of the firm.';
    comment on column "npv_causes"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "npv_causes"."period" is 'The id of the determination.';
    comment on column "npv_causes"."first_year" is 'Its first year.';
    comment on column "npv_causes"."last_year" is 'Its last year.';
    comment on column "npv_causes"."npv" is 'The period''s NPV: the sum of the next five.';
    comment on column "npv_causes"."rate" is 'Allowed rates above or below the yardstick.';
    comment on column "npv_causes"."timing" is 'A timing convention that is not neutral.';
    comment on column "npv_causes"."incentives" is 'Revenue adjustments and the FDPS premium.';
    comment on column "npv_causes"."adjustments" is 'RAB adjustments and settlements.';
    comment on column "npv_causes"."unexplained" is 'An allowance that differs from the requirement.';
    comment on column "npv_causes"."settlements" is 'The part of adjustments that settles something owed.';
    comment on column "npv_causes"."explanation" is 'The causes in words, never restated.';
    comment on column "npv_causes"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "return_causes" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "allowed_rate" double precision,
        "allowance" double precision,
        "revenue" double precision,
        "opex" double precision,
        "tax" double precision,
        "capex" double precision,
        "inflation" double precision,
        "realised_rate" double precision,
        "realised_return_on_equity" double precision,
        "values" double precision,
        "prices" text
    );
    comment on table "return_causes" is 'Why the realised return differs from the allowed, by year.';
    comment on column "return_causes"."firm_id" is 'The id of the firm.';
    comment on column "return_causes"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "return_causes"."year" is 'A year with actuals.';
    comment on column "return_causes"."period" is 'The id of the determination that covers the year.';
    comment on column "return_causes"."allowed_rate" is 'The allowed return.';
    comment on column "return_causes"."allowance" is 'Implied less allowed: smoothing, adjustments and timing.';
    comment on column "return_causes"."revenue" is 'Revenue above or below the allowance.';
    comment on column "return_causes"."opex" is 'Opex below or above the forecast.';
    comment on column "return_causes"."tax" is 'Tax below or above the allowance.';
    comment on column "return_causes"."capex" is 'A RAB that differs from the forecast one, through this and earlier years'' capex.';
    comment on column "return_causes"."inflation" is 'Inflation above or below the forecast.';
    comment on column "return_causes"."realised_rate" is 'The allowed return plus all the causes.';
    comment on column "return_causes"."realised_return_on_equity" is 'The realised return that is left after debt at its allowed cost.';
    comment on column "return_causes"."values" is 'Under a rulebook, the actual values of its inputs, which stand in for opex, tax, capex and inflation.';
    comment on column "return_causes"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "overs_and_unders" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "control" text,
        "opening_balance" double precision,
        "allowed_revenue" double precision,
        "actual_revenue" double precision,
        "under_recovery" double precision,
        "interest" double precision,
        "settled" double precision,
        "closing_balance" double precision,
        "prices" text
    );
    comment on table "overs_and_unders" is 'Actual against allowed revenue, as a running account.';
    comment on column "overs_and_unders"."firm_id" is 'The id of the firm.';
    comment on column "overs_and_unders"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "overs_and_unders"."year" is 'The regulatory year.';
    comment on column "overs_and_unders"."period" is 'The id of the determination that covers the year.';
    comment on column "overs_and_unders"."control" is 'revenue_cap or price_cap. Only under a revenue cap does a difference enter the balance.';
    comment on column "overs_and_unders"."opening_balance" is 'Owed to the firm at the year''s start.';
    comment on column "overs_and_unders"."allowed_revenue" is 'The allowed revenue that stood when the year began; under CPI-X, with actual inflation.';
    comment on column "overs_and_unders"."actual_revenue" is 'Revenue collected.';
    comment on column "overs_and_unders"."under_recovery" is 'Allowed less actual revenue.';
    comment on column "overs_and_unders"."interest" is 'Time value at the allowed rates, or as a settlement states it.';
    comment on column "overs_and_unders"."settled" is 'Taken up by later decisions; subtracted.';
    comment on column "overs_and_unders"."closing_balance" is 'Owed to the firm at the year''s end.';
    comment on column "overs_and_unders"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "unsettled" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "item" text,
        "kind" text,
        "period" text,
        "arose" date,
        "rab" double precision,
        "revenue" double precision,
        "valued_at" integer,
        "owed" double precision,
        "settled" double precision,
        "outstanding" double precision,
        "settled_by" text,
        "prices" text
    );
    comment on table "unsettled" is 'What is still owed after the fact.';
    comment on column "unsettled"."firm_id" is 'The id of the firm.';
    comment on column "unsettled"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "unsettled"."item" is 'The name to settle it by.';
    comment on column "unsettled"."kind" is 'true_up, appeal, opening_gap or overs_and_unders.';
    comment on column "unsettled"."period" is 'The determination whose period it belongs to.';
    comment on column "unsettled"."arose" is 'The date of the decision that gave rise to it.';
    comment on column "unsettled"."rab" is 'The RAB owed to the firm, in the prices of when it arose, without interest.';
    comment on column "unsettled"."revenue" is 'The revenue owed to the firm, in the prices of when it arose, without interest.';
    comment on column "unsettled"."valued_at" is 'The year at whose end the next three stand.';
    comment on column "unsettled"."owed" is 'Both, with time value at the allowed rates.';
    comment on column "unsettled"."settled" is 'What later decisions have taken up, with time value.';
    comment on column "unsettled"."outstanding" is 'Owed less settled.';
    comment on column "unsettled"."settled_by" is 'The ids of those decisions, and of items that cancel it out.';
    comment on column "unsettled"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "settled" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "item" text,
        "kind" text,
        "period" text,
        "arose" date,
        "rab" double precision,
        "revenue" double precision,
        "valued_at" integer,
        "owed" double precision,
        "settled" double precision,
        "outstanding" double precision,
        "settled_by" text,
        "prices" text
    );
    comment on table "settled" is 'What was owed after the fact and has been settled.';
    comment on column "settled"."firm_id" is 'The id of the firm.';
    comment on column "settled"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "settled"."item" is 'The name to settle it by.';
    comment on column "settled"."kind" is 'true_up, appeal, opening_gap or overs_and_unders.';
    comment on column "settled"."period" is 'The determination whose period it belongs to.';
    comment on column "settled"."arose" is 'The date of the decision that gave rise to it.';
    comment on column "settled"."rab" is 'The RAB owed to the firm, in the prices of when it arose, without interest.';
    comment on column "settled"."revenue" is 'The revenue owed to the firm, in the prices of when it arose, without interest.';
    comment on column "settled"."valued_at" is 'The year at whose end the next three stand.';
    comment on column "settled"."owed" is 'Both, with time value at the allowed rates.';
    comment on column "settled"."settled" is 'What later decisions have taken up, with time value.';
    comment on column "settled"."outstanding" is 'Owed less settled.';
    comment on column "settled"."settled_by" is 'The ids of those decisions, and of items that cancel it out.';
    comment on column "settled"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "lines" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "line" text,
        "member" text,
        "value" double precision,
        "unit" text,
        "label" text,
        "section" text,
        "source" text,
        "prices" text
    );
    comment on table "lines" is 'Every input and line of the model, by year and member. On the allowed basis.';
    comment on column "lines"."firm_id" is 'The id of the firm.';
    comment on column "lines"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "lines"."year" is 'The regulatory year.';
    comment on column "lines"."period" is 'The id of the determination that covers the year.';
    comment on column "lines"."line" is 'The name of the input or line.';
    comment on column "lines"."member" is 'Its member, such as an asset; empty for a line that has no dimension.';
    comment on column "lines"."value" is 'Its value; a rate is a fraction.';
    comment on column "lines"."unit" is 'money, rate or number.';
    comment on column "lines"."label" is 'What its rulebook calls it.';
    comment on column "lines"."section" is 'The heading that its rulebook puts it under.';
    comment on column "lines"."source" is 'The clause that it comes from.';
    comment on column "lines"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "lines_actual" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "line" text,
        "member" text,
        "value" double precision,
        "unit" text,
        "label" text,
        "section" text,
        "source" text,
        "prices" text
    );
    comment on table "lines_actual" is 'Every input and line of the model, by year and member. On the actual basis.';
    comment on column "lines_actual"."firm_id" is 'The id of the firm.';
    comment on column "lines_actual"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "lines_actual"."year" is 'The regulatory year.';
    comment on column "lines_actual"."period" is 'The id of the determination that covers the year.';
    comment on column "lines_actual"."line" is 'The name of the input or line.';
    comment on column "lines_actual"."member" is 'Its member, such as an asset; empty for a line that has no dimension.';
    comment on column "lines_actual"."value" is 'Its value; a rate is a fraction.';
    comment on column "lines_actual"."unit" is 'money, rate or number.';
    comment on column "lines_actual"."label" is 'What its rulebook calls it.';
    comment on column "lines_actual"."section" is 'The heading that its rulebook puts it under.';
    comment on column "lines_actual"."source" is 'The clause that it comes from.';
    comment on column "lines_actual"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';

    create table "bills" (
        "firm_id" text collate "C" not null,
        "row_no" integer not null,
        "year" integer,
        "period" text,
        "months" integer,
        "customers" double precision,
        "average_bill" double precision,
        "real_bill_change" double precision,
        "volume" double precision,
        "volume_unit" text,
        "average_price" double precision,
        "real_price_change" double precision,
        "note" text,
        "prices" text
    );
    comment on table "bills" is 'The average bill and price, and their real change, by year.';
    comment on column "bills"."firm_id" is 'The id of the firm.';
    comment on column "bills"."row_no" is 'The place of the row in the firm''s report, from 1.';
    comment on column "bills"."year" is 'The regulatory year.';
    comment on column "bills"."period" is 'The id of the determination that covers the year.';
    comment on column "bills"."months" is 'The year''s length.';
    comment on column "bills"."customers" is 'The number of customers.';
    comment on column "bills"."average_bill" is 'Allowed revenue for each customer, in whole currency. A part year is scaled to twelve months.';
    comment on column "bills"."real_bill_change" is 'The change in the bill from the year before, net of forecast inflation.';
    comment on column "bills"."volume" is 'The volume sold within the year.';
    comment on column "bills"."volume_unit" is 'What the volume is counted in.';
    comment on column "bills"."average_price" is 'Allowed revenue for each unit of volume, in whole currency.';
    comment on column "bills"."real_price_change" is 'The change in the price from the year before, net of forecast inflation.';
    comment on column "bills"."note" is 'Why a figure is missing.';
    comment on column "bills"."prices" is 'For a period in constant prices that is not restated, its base, such as constant 2008. Rates are then real.';
end $tables$;

-- Points report.figures at the live read tables. It holds no rows of its own.
create or replace procedure ledger.create_figures_view() language plpgsql as $figures$
begin
    create or replace view report.figures as
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'rab'::text as report, v.figure, v.type, v.value, t.prices
    from projection."rab" t join projection.firms f using (firm_id), lateral (values
        ('opening_rab', 'money', t."opening_rab"),
        ('capex', 'money', t."capex"),
        ('disposals', 'money', t."disposals"),
        ('contributions', 'money', t."contributions"),
        ('indexation', 'money', t."indexation"),
        ('capitalised_return', 'money', t."capitalised_return"),
        ('depreciation', 'money', t."depreciation"),
        ('adjustment', 'money', t."adjustment"),
        ('closing_rab', 'money', t."closing_rab"),
        ('rate_base', 'money', t."rate_base")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'rab_actual'::text as report, v.figure, v.type, v.value, t.prices
    from projection."rab_actual" t join projection.firms f using (firm_id), lateral (values
        ('opening_rab', 'money', t."opening_rab"),
        ('capex', 'money', t."capex"),
        ('disposals', 'money', t."disposals"),
        ('contributions', 'money', t."contributions"),
        ('indexation', 'money', t."indexation"),
        ('capitalised_return', 'money', t."capitalised_return"),
        ('depreciation', 'money', t."depreciation"),
        ('adjustment', 'money', t."adjustment"),
        ('closing_rab', 'money', t."closing_rab"),
        ('rate_base', 'money', t."rate_base")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'revenue'::text as report, v.figure, v.type, v.value, t.prices
    from projection."revenue" t join projection.firms f using (firm_id), lateral (values
        ('return_on_capital', 'money', t."return_on_capital"),
        ('regulatory_depreciation', 'money', t."regulatory_depreciation"),
        ('opex', 'money', t."opex"),
        ('tax', 'money', t."tax"),
        ('adjustments', 'money', t."adjustments"),
        ('fdps_premium', 'money', t."fdps_premium"),
        ('revenue_requirement', 'money', t."revenue_requirement"),
        ('allowed_revenue', 'money', t."allowed_revenue"),
        ('cash_flow', 'money', t."cash_flow"),
        ('x_factor', 'rate', t."x_factor"),
        ('settlements', 'money', t."settlements"),
        ('other_income', 'money', t."other_income")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'returns'::text as report, v.figure, v.type, v.value, t.prices
    from projection."returns" t join projection.firms f using (firm_id), lateral (values
        ('allowed_rate', 'rate', t."allowed_rate"),
        ('gearing', 'rate', t."gearing"),
        ('cost_of_equity', 'rate', t."cost_of_equity"),
        ('cost_of_debt', 'rate', t."cost_of_debt"),
        ('implied_rate', 'rate', t."implied_rate"),
        ('realised_rate', 'rate', t."realised_rate"),
        ('realised_return_on_equity', 'rate', t."realised_return_on_equity"),
        ('inflation', 'rate', t."inflation")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'tax'::text as report, v.figure, v.type, v.value, t.prices
    from projection."tax" t join projection.firms f using (firm_id), lateral (values
        ('tax_depreciation', 'money', t."tax_depreciation"),
        ('interest', 'money', t."interest"),
        ('opening_loss', 'money', t."opening_loss"),
        ('tax_base', 'money', t."tax_base"),
        ('tax_payable', 'money', t."tax_payable"),
        ('imputation_credits', 'money', t."imputation_credits"),
        ('tax', 'money', t."tax"),
        ('closing_loss', 'money', t."closing_loss"),
        ('closing_tax_asset_base', 'money', t."closing_tax_asset_base")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'overs_and_unders'::text as report, v.figure, v.type, v.value, t.prices
    from projection."overs_and_unders" t join projection.firms f using (firm_id), lateral (values
        ('opening_balance', 'money', t."opening_balance"),
        ('allowed_revenue', 'money', t."allowed_revenue"),
        ('actual_revenue', 'money', t."actual_revenue"),
        ('under_recovery', 'money', t."under_recovery"),
        ('interest', 'money', t."interest"),
        ('settled', 'money', t."settled"),
        ('closing_balance', 'money', t."closing_balance")
    ) v (figure, type, value) where v.value is not null
    union all
    select t.firm_id, f.currency, f.unit, t.period, t.year, 'bills'::text as report, v.figure, v.type, v.value, t.prices
    from projection."bills" t join projection.firms f using (firm_id), lateral (values
        ('customers', 'number', t."customers"),
        ('average_bill', 'number', t."average_bill"),
        ('real_bill_change', 'rate', t."real_bill_change"),
        ('volume', 'number', t."volume"),
        ('average_price', 'number', t."average_price"),
        ('real_price_change', 'rate', t."real_price_change")
    ) v (figure, type, value) where v.value is not null;
    comment on view report.figures is 'Every yearly figure of every firm, one to a row.';
    comment on column report.figures.firm_id is 'The firm''s id.';
    comment on column report.figures.currency is 'The firm''s currency.';
    comment on column report.figures.unit is 'The unit of the firm''s amounts.';
    comment on column report.figures.period is 'The id of the determination.';
    comment on column report.figures.year is 'The calendar year in which the year ends.';
    comment on column report.figures.report is 'The report that has the figure, with _actual for the actual basis.';
    comment on column report.figures.figure is 'Its column there.';
    comment on column report.figures.type is 'money, in the firm''s unit; rate, as a fraction; or number.';
    comment on column report.figures.value is 'Its value. A figure that does not exist has no row.';
    comment on column report.figures.prices is 'Its constant prices, if it is not nominal.';
    if to_regrole('regledger_reader') is not null then
        grant select on report.figures to regledger_reader;
    end if;
end $figures$;

-- The tables start empty. The application fills them from the events when it next opens the ledger.
call ledger.begin_read_tables();
call ledger.index_read_tables();
call ledger.switch_read_tables();
call ledger.create_figures_view();
set local client_min_messages = warning;
drop schema if exists projection_old cascade;
