package org.regledger.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Actuals;
import org.regledger.formula.Term;
import org.regledger.quantity.YearEnd;
import org.regledger.quantity.internal.Lists;

/** One period's warnings that a figure, though allowed, is probably a mistake. Three sets of rules add to them. */
final class PlausibilityChecks {
    private final PeriodModel period;
    private final List<Check> warnings = new ArrayList<>();

    private PlausibilityChecks(PeriodModel period) {
        this.period = period;
    }

    static List<Check> of(PeriodModel period, YearEnd yearEnd) {
        PlausibilityChecks found = new PlausibilityChecks(period);
        new MagnitudeChecks(period, found).run();
        new ImpossibleFigureChecks(period, found).run();
        new SlipChecks(period, found).run(yearEnd);
        return found.warnings;
    }

    void warn(int year, String line, String message) {
        warnings.add(Check.warning("plausibility", period, year, line, message));
    }

    /** Warns once, in the first year whose index has the fault, and tells whether any has. */
    boolean warnFirst(String line, IntPredicate fault, IntFunction<String> message) {
        for (int i = 0; i < period.forecast().years(); i++) {
            if (fault.test(i)) {
                warn(period.forecast().year(i), line, message.apply(i));
                return true;
            }
        }
        return false;
    }

    Term allowed(String line, int index) {
        return period.line(Basis.ALLOWED, line, index);
    }

    List<Actuals> actuals() {
        return Lists.map(period.terms().actuals(), given -> (Actuals) given.decision());
    }
}
