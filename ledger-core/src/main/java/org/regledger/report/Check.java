package org.regledger.report;

import java.util.ArrayList;
import java.util.List;
import org.regledger.calculation.FirmModel;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.internal.RuleCheck;
import org.regledger.calculation.valuation.Valuation;
import org.regledger.formula.Term;

/**
 * One check that was made.
 *
 * @param line the column or field that it is about, if any
 * @param tolerance the difference within which it passes; NaN where none applies
 * @param tested what is held against the tolerance: the difference, less any part of it that has been settled
 * @param beyond its status beyond the tolerance
 */
public record Check(
        String name,
        PeriodModel period,
        int year,
        String line,
        Status status,
        Term difference,
        double tolerance,
        String message,
        Term tested,
        Status beyond) {
    /** What a check found. */
    public enum Status {
        PASS,
        FAIL,
        WARN,
        NOT_ASSESSABLE
    }

    /** A check that fails when its whole difference is beyond the tolerance. */
    Check(
            String name,
            PeriodModel period,
            int year,
            String line,
            Status status,
            Term difference,
            double tolerance,
            String message) {
        this(name, period, year, line, status, difference, tolerance, message, difference, Status.FAIL);
    }

    public static List<Check> all(FirmModel model) {
        List<Check> checks = new ArrayList<>();
        for (int p = 0; p < model.valuations().size(); p++) {
            Valuation valuation = model.valuations().get(p);
            if (p > 0) {
                checks.add(GapChecks.continuity(
                        model.valuations().get(p - 1).period(), valuation.period(), model.obligations()));
                checks.addAll(OpeningBalanceChecks.of(
                        model, model.valuations().get(p - 1).period(), valuation.period()));
            }
            valuation.period().model().ruleChecks().forEach(rule -> checks.add(of(valuation.period(), rule)));
            checks.addAll(NpvChecks.of(valuation));
            checks.addAll(GapChecks.settlements(valuation.period(), model.obligations()));

            checks.addAll(PublishedChecks.of(model, valuation.period()));
            checks.addAll(PlausibilityChecks.of(valuation.period(), model.firm().yearEnd()));
            checks.addAll(RiskFreeChecks.of(valuation.period(), model.firm().yearEnd()));
        }
        return checks;
    }

    private static Check of(PeriodModel period, RuleCheck rule) {
        return new Check(
                "rule",
                period,
                rule.year(),
                rule.line(),
                within(rule.breaches(), 0),
                Term.NONE,
                0,
                rule.message(),
                rule.breaches(),
                Status.FAIL);
    }

    static Check warning(String name, PeriodModel period, int year, String line, String message) {
        return new Check(name, period, year, line, Status.WARN, Term.NONE, Double.NaN, message);
    }

    static Status within(Term difference, double tolerance) {
        return !difference.exists()
                ? Status.NOT_ASSESSABLE
                : Math.abs(difference.value()) <= tolerance ? Status.PASS : Status.FAIL;
    }
}
