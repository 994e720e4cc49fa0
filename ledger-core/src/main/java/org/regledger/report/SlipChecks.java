package org.regledger.report;

import java.time.LocalDate;
import java.util.function.IntPredicate;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.ClassRoll;
import org.regledger.calculation.period.ClassState;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.Actuals;
import org.regledger.decision.RabPath;
import org.regledger.formula.Term;
import org.regledger.quantity.YearEnd;

/** Warns of inputs that are each plausible in size, but have the wrong sign, order or date, or leave something out. */
record SlipChecks(PeriodModel period, PlausibilityChecks found) {
    /** Below this, a share is more likely a fraction that was typed with a per cent sign. */
    private static final double LEAST_GEARING = 0.01;

    private static final double LEAST_RETURN = 0.002;

    void run(YearEnd yearEnd) {
        signs();
        rates();
        classes();
        found.actuals().forEach(actuals -> actuals(actuals, yearEnd));
    }

    private void first(String line, IntPredicate slip, String message) {
        found.warnFirst(line, slip, index -> message);
    }

    private void signs() {
        if (period.determination().path() instanceof RabPath.Depreciation) {
            first(
                    "depreciation",
                    i -> found.allowed("depreciation", i).value() < 0,
                    "depreciation is negative, so it adds to the RAB. Type it as a positive amount, however a table prints it.");
        }
        first(
                "opex",
                i -> found.allowed("opex", i).value() < 0,
                "opex is negative, so it lowers revenue. Check its sign.");
    }

    private void rates() {

        first(
                "gearing",
                i -> isBetweenZeroAnd(LEAST_GEARING, found.allowed("gearing", i)),
                "gearing is below 1%. Write 60% or 0.6, not 0.6%.");
        first(
                "allowed_rate",
                i -> isBetweenZeroAnd(LEAST_RETURN, period.model().statedRate(i)),
                "allowed_rate is below 0.2%. Write 6% or 0.06, not 0.06%.");
        first(
                "cost_of_equity",
                i -> found.allowed("cost_of_equity", i).value()
                        < found.allowed("cost_of_debt", i).value(),
                "cost_of_equity is below cost_of_debt. Check that they are not swapped, and that both are nominal.");
        boolean interestLeftOut = period.determination()
                .tax()
                .filter(tax -> tax.rate().isPresent() && tax.interest().isEmpty())
                .isPresent();
        first(
                "tax",
                i -> interestLeftOut
                        && found.allowed("tax_base", i).exists()
                        && !found.allowed("gearing", i).exists(),
                "Tax is worked out with no interest to deduct. Give the return as a wacc, or give tax.interest, which may be 0.");
    }

    private static boolean isBetweenZeroAnd(double bound, Term rate) {
        return rate.value() > 0 && rate.value() < bound;
    }

    private void classes() {
        for (ClassRoll assets : period.model().assetClasses(Basis.ALLOWED)) {
            if (assets.vintages().depreciates()) {
                continue;
            }

            String line = "assets." + assets.name();
            String fact = assets.name() + " has no life, so its value is never returned. ";
            if (assets.name().equals(ClassState.UNALLOCATED)) {
                // What arrives in the last year can still be given a life by the next determination.
                first(
                        line,
                        i -> assets.line("opening_rab", i).value() != 0,
                        fact + "Name an asset on each adjustment, or list this class with a life.");
            } else if (assets.line("opening_rab", 0).value() == 0) {
                // Land mostly has a value from the start, and a misspelt name never does.
                first(
                        line,
                        i -> assets.line("closing_rab", i).value() != 0,
                        fact + "Unless it is land, check its name or give it a life.");
            }
        }
    }

    private void actuals(Actuals actuals, YearEnd yearEnd) {
        LocalDate start = period.determination()
                .firstDay(actuals.year() - period.determination().firstYear(), yearEnd);
        if (actuals.header().decided().filter(date -> date.isBefore(start)).isPresent()) {
            found.warn(
                    actuals.year(),
                    "actuals",
                    actuals.id() + " is dated before its year starts on " + start + ". Check its year.");
        }
        if (actuals.opex().filter(opex -> opex.value() < 0).isPresent()) {
            found.warn(actuals.year(), "actual opex", actuals.id() + " gives negative opex. Check its sign.");
        }
    }
}
