package org.regledger.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.regledger.event.DecisionRecorded;
import org.regledger.report.Report;
import org.regledger.testing.RandomFirm;
import org.regledger.testing.TestFirm;

class CalculationPropertiesTest {
    private static String list(Random random, int count, double least, double most) {
        return random.doubles(count, least, most)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Property(seed = "1", tries = 100)
    void npvIsZeroForAnyDepreciationPath(@ForAll long seed) {
        Random random = new Random(seed);
        int years = 1 + random.nextInt(30);
        double[] rates = random.doubles(years, -0.01, 0.2).toArray();
        boolean midYear = random.nextBoolean();
        TestFirm firm = TestFirm.determined("years: " + years + ", opening_rab: 1000, rate: " + Arrays.toString(rates)
                + ", depreciation: " + list(random, years, -50, 120)
                + ", capex: " + list(random, years, 0, 200) + ", opex: " + list(random, years, 0, 90) + ", inflation: "
                + list(random, years, -0.01, 0.08)
                + ", timing: " + (midYear ? "mid_year_neutral" : random.nextBoolean() ? "year_end" : "half_year_capex")
                + ", smoothing: " + (random.nextBoolean() ? "level" : "none"));

        // Discounted here from the reported flows, not by the code under test.
        double[] flows = firm.report(Report.REVENUE).numbers("cash_flow");
        double value = firm.report(Report.RAB).numbers("closing_rab")[years - 1];
        for (int t = years - 1; t >= 0; t--) {
            value = value / (1 + rates[t]) + flows[t] / (1 + (midYear ? rates[t] / 2 : rates[t]));
        }
        assertThat(value).isCloseTo(1000, within(1e-7));
        firm.report(Report.PERIODS).says("status", "pass");
    }

    @Property(seed = "2", tries = 60)
    void lifetimeDepreciationEqualsWhatWasAddedInRealTerms(@ForAll long seed) {
        Random random = new Random(seed);
        String roll = ", roll_forward: " + (random.nextBoolean() ? "forecast_depreciation" : "actual_depreciation");
        double[] inflation = random.doubles(4, -0.01, 0.1).toArray();
        double[] capex = random.doubles(4, 0, 90).toArray();
        TestFirm firm = TestFirm.determined("years: 4, inflation: 3%" + roll
                + ", assets: [{name: a, opening_rab: 500, remaining_life: " + random.nextDouble(0.2, 15)
                + ", standard_life: " + random.nextDouble(0.2, 15) + ", commissioned: " + random.nextInt(2018, 2028)
                + ", capex: " + list(random, 4, 1, 90) + "}]");
        double added = 500;
        double index = 1;
        for (int t = 0; t < 4; t++) {
            firm = firm.with("id: a" + t + ", type: actuals, decided: 2024-01-01, year: " + (2021 + t) + ", capex: "
                    + capex[t] + ", inflation: " + inflation[t]);
            index *= 1 + inflation[t];
            added += capex[t] / index;
        }
        firm = firm.with(
                "id: d2, type: determination, decided: 2024-04-30, first_year: 2025, years: 3, inflation: 5%",
                "id: d3, type: determination, decided: 2027-04-30, first_year: 2028, years: 20, inflation: 1%");

        TestFirm.Rows rab = firm.actual().inPricesOf(2020).report(Report.RAB);
        assertThat(Arrays.stream(rab.numbers("depreciation")).sum()).isCloseTo(added, within(1e-8));
        rab.where("year", 2047).hasWithin(1e-8, "closing_rab", 0);
    }

    @Property(seed = "3", tries = 60)
    void aFirmThatSettlesAllItOwesFailsNoCheckAndItsLifeIsExplained(@ForAll long seed) {
        TestFirm firm = RandomFirm.of(seed);
        firm.failsNoCheck();
        firm.report(Report.UNSETTLED).isEmpty();
        firm.report(Report.LIFE)
                .hasWithin(1e-7, "unsettled", 0)
                .hasWithin(1e-7, "unexplained", 0)
                .hasWithin(1e-7, "arrears", 0);
    }

    @Property(seed = "4", tries = 40)
    void rollForwardsAndCausesAddUpOnAnyDateAndInEitherPrices(@ForAll long seed) {
        TestFirm nominal = RandomFirm.of(seed)
                .asOf(LocalDate.of(2021, 1, 1)
                        .plusDays(Math.floorMod(seed, 4000))
                        .toString());
        for (TestFirm firm : List.of(nominal, nominal.actual(), nominal.inPricesOf(2021))) {
            addsUp(
                    firm.report(Report.RAB),
                    "closing_rab",
                    "opening_rab capex -disposals -contributions indexation capitalised_return -depreciation adjustment");
            addsUp(
                    firm.report(Report.ASSETS),
                    "closing_rab",
                    "opening_rab capex -disposals -contributions indexation capitalised_return -depreciation adjustment");
            addsUp(
                    firm.report(Report.REVENUE),
                    "revenue_requirement",
                    "return_on_capital regulatory_depreciation opex tax adjustments fdps_premium");
            // Without what remains unexplained, which would make any causes add up.
            addsUp(firm.report(Report.LIFE), "npv", "rate timing incentives adjustments out_turn unsettled");
            addsUp(
                    firm.report(Report.RETURN_CAUSES),
                    "realised_rate",
                    "allowed_rate allowance revenue opex tax capex inflation");
        }
    }

    // The causes add up by construction, as the last is what remains. So each is held to a formula of its own.
    @Property(seed = "14", tries = 60)
    void eachCauseOfAnNpvIsWhatItsOwnFormulaGives(@ForAll long seed) {
        Random random = new Random(seed);
        int years = 2 + random.nextInt(8);
        double rate = random.nextInt(20, 120) / 1000.0;
        double yardstick = random.nextInt(20, 120) / 1000.0;
        int bonus = random.nextInt(-20, 20);
        int revenue = random.nextInt(150, 300);
        double incentives = 0;
        double unexplained = 0;
        double npv = (1000 - 50.0 * years) / Math.pow(1 + yardstick, years) - 1000;
        for (int t = 1; t <= years; t++) {
            double requirement = rate * (1000 - 50 * (t - 1)) + 50 + 70 + bonus;
            incentives += bonus / Math.pow(1 + yardstick, t);
            unexplained += (revenue - requirement) / Math.pow(1 + rate, t);
            npv += (revenue - 70) / Math.pow(1 + yardstick, t);
        }
        TestFirm.determined(
                        "years: %s, opening_rab: 1000, depreciation: 50, opex: 70, rate: %s, discount: {spot: %s}, revenue_adjustments: %s, smoothing: {first_year_revenue: %s, x_factors: 0%%}"
                                .formatted(years, rate, yardstick, bonus, revenue))
                .report(Report.NPV_CAUSES)
                .has("npv", npv)
                .has("incentives", incentives)
                .has("unexplained", unexplained)
                .has("timing", 0)
                .has("adjustments", 0)
                .has("rate", npv - incentives - unexplained);
    }

    @Property(seed = "15", tries = 60)
    void eachCauseOfARealisedReturnIsWhatItsOwnFormulaGives(@ForAll long seed) {
        Random random = new Random(seed);
        double rate = random.nextInt(20, 120) / 1000.0;
        double forecastInflation = random.nextInt(0, 50) / 1000.0;
        double inflation = random.nextInt(0, 90) / 1000.0;
        int bonus = random.nextInt(-20, 20);
        int revenue = random.nextInt(150, 300);
        int opex = random.nextInt(50, 90);
        int tax = random.nextInt(0, 20);
        double allowedRevenue = (rate - forecastInflation) * 1000 + 50 + 70 + bonus;
        // Depreciation is allowed in real terms, so it follows inflation as the RAB does.
        double extraDepreciation = 50 * ((1 + inflation) / (1 + forecastInflation) - 1);
        TestFirm.determined(
                        "years: 1, opening_rab: 1000, depreciation: 50, opex: 70, capex: 80, rate: %s, inflation: %s, revenue_adjustments: %s"
                                .formatted(rate, forecastInflation, bonus))
                .with(
                        "id: a, type: actuals, decided: 2022-04-30, year: 2021, revenue: %s, opex: %s, tax: %s, capex: %s, inflation: %s"
                                .formatted(revenue, opex, tax, random.nextInt(40, 120), inflation))
                .report(Report.RETURN_CAUSES)
                .has("allowance", bonus / 1000.0)
                .has("revenue", (revenue - allowedRevenue) / 1000)
                .has("opex", (70 - opex) / 1000.0)
                .has("tax", -tax / 1000.0)
                // What is spent joins the RAB, so it costs nothing in its own year.
                .has("capex", 0)
                .has("inflation", inflation - forecastInflation - extraDepreciation / 1000);
    }

    @Property(seed = "5", tries = 40)
    void aDateShowsWhatALedgerOfOnlyThoseDecisionsWould(@ForAll long seed) {
        TestFirm firm = RandomFirm.of(seed);
        String day =
                LocalDate.of(2021, 1, 1).plusDays(Math.floorMod(seed, 4000)).toString();
        TestFirm earlier = new TestFirm(
                firm.events().stream()
                        .filter(event -> !(event instanceof DecisionRecorded recorded)
                                || recorded.decision()
                                                .text("decided")
                                                .orElseThrow()
                                                .compareTo(day)
                                        <= 0)
                        .toList(),
                firm.date(),
                firm.options());
        for (Report report : Report.values()) {
            assertThat(firm.asOf(day).report(report).table().jsonRows())
                    .isEqualTo(earlier.report(report).table().jsonRows());
        }
    }

    private static void addsUp(TestFirm.Rows rows, String total, String parts) {
        double[] sum = new double[rows.table().rows().size()];
        for (String part : parts.split(" ", -1)) {
            double[] column = rows.numbers(part.replace("-", ""));
            Arrays.setAll(sum, i -> sum[i] + (part.startsWith("-") ? -column[i] : column[i]));
        }
        assertThat(Arrays.stream(sum).allMatch(Double::isFinite)).isTrue();
        rows.has(total, sum);
    }
}
