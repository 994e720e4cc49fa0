package org.regledger.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.calculation.period.internal.Model;
import org.regledger.calculation.valuation.Valuation;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.quantity.internal.Lists;

/**
 * One period, as a report shows it.
 *
 * @param solved its rates of return by name, as several columns use each
 */
record PeriodRow(Valuation valuation, Deflator deflator, Deflator actualDeflator, Map<String, Term> solved) {
    PeriodRow(Valuation valuation, Deflator deflator, Deflator actualDeflator) {
        this(valuation, deflator, actualDeflator, new HashMap<>());
    }

    static List<PeriodRow> all(FirmModel model, ReportOptions options) {
        return Lists.map(
                model.valuations(),
                valuation -> new PeriodRow(
                        valuation,
                        Deflator.of(model, valuation.period(), Basis.ALLOWED, options),
                        Deflator.of(model, valuation.period(), Basis.ACTUAL, options)));
    }

    static Layout<PeriodRow> layout() {
        return new Layout<>(PeriodRow::all)
                .text(
                        "period",
                        "The id of the determination.",
                        row -> row.period().terms().id())
                .year(
                        "first_year",
                        "Its first year.",
                        row -> row.period().determination().firstYear())
                .year(
                        "last_year",
                        "Its last year.",
                        row -> row.period().determination().lastYear());
    }

    PeriodModel period() {
        return valuation.period();
    }

    Term opening() {
        return deflator.opening(period().openingRab());
    }

    Term closing() {
        return deflator.closing(period().closingRab(Basis.ALLOWED));
    }

    Term npv() {
        return deflator.opening(valuation.npv());
    }

    Term irr() {
        return solved.computeIfAbsent(
                "irr", name -> irr(cashFlows(), deflator.scope(period().scope()), name, period()));
    }

    DatedCashFlows cashFlows() {
        return deflator.cashFlows(period().model().cashFlows(Basis.ALLOWED));
    }

    Term realisedIrr() {
        Model model = period().model();
        return IntStream.range(0, period().determination().years()).allMatch(model::hasActuals)
                ? irr(
                        actualDeflator.cashFlows(model.cashFlows(Basis.ACTUAL)),
                        deflator.scope(period().scope().part(Part.ACTUAL)),
                        "realised_irr",
                        period())
                : Term.NONE;
    }

    static Term irr(DatedCashFlows flows, Scope scope, String name, PeriodModel first) {
        return scope.total(name, Unit.RATE, flows.irr(scope, first.forecast().year(0)));
    }

    /** Why there is no one rate of return, if there is not. */
    static String irrNote(DatedCashFlows flows) {
        if (!flows.exist()) {
            return "";
        }
        List<Double> rates = flows.rates().rates();
        if (rates.isEmpty()) {
            return "No rate of return values these cash flows at zero.";
        }
        return rates.size() == 1
                ? ""
                : "There is more than one rate of return: "
                        + rates.stream().map(Words::percent).collect(Collectors.joining(", ")) + ".";
    }
}
