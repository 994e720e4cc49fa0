package org.regledger.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.ClassRoll;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.formula.Term;

/** Warns of results that cannot be right, however plausible each input is. Each is told once, in its first year. */
record ImpossibleFigureChecks(PeriodModel period, PlausibilityChecks found) {
    /** Of the largest RAB: what rounded inputs can leave on a balance that has run down. */
    private static final double ROUNDING = 1e-4;

    void run() {
        boolean negativeRab = rab();
        boolean negativeTotal = taxAssetBase() || negativeRab;
        // With one class, the RAB has said it all.
        if (!negativeTotal
                || period.model().assetClasses(Basis.ALLOWED).stream()
                                .filter(assets -> !assets.isUnused())
                                .count()
                        != 1) {
            classes();
        }
        revenue();
    }

    private boolean rab() {
        return Arrays.stream(Basis.values())
                .anyMatch(basis -> negative(
                        "closing_rab",
                        i -> period.line(basis, "closing_rab", i),
                        ROUNDING * period.scale(),
                        "The " + actual(basis) + "RAB",
                        ""));
    }

    private boolean taxAssetBase() {
        return negative(
                "closing_tax_asset_base",
                i -> found.allowed("closing_tax_asset_base", i),
                ROUNDING * period.scale(),
                "The tax asset base",
                "");
    }

    private void classes() {
        List<ClassRoll> classes = period.model().assetClasses(Basis.ALLOWED);
        for (int place = 0; place < classes.size(); place++) {
            for (Basis basis : Basis.values()) {
                ClassRoll assets = period.model().assetClasses(basis).get(place);
                double rounding = ROUNDING * largest(assets) + 1e-9 * period.scale();
                String remedy =
                        " If a sale or write-off is to blame, write disposals_from or taken_from: existing_assets.";
                if (negative(
                        "assets." + assets.name(),
                        i -> assets.line("closing_rab", i),
                        rounding,
                        "The " + actual(basis) + "value of " + assets.name(),
                        remedy)) {
                    break;
                }
            }
        }
    }

    private double largest(ClassRoll assets) {
        return IntStream.range(0, period.determination().years())
                .mapToDouble(i -> Math.max(
                        assets.line("opening_rab", i).value(),
                        assets.line("closing_rab", i).value()))
                .reduce(0, Math::max);
    }

    private void revenue() {
        double rounding = 1e-9 * period.scale();
        String remedy = " The firm would pay its customers.";
        if (!negative(
                "allowed_revenue",
                i -> period.line(Basis.ALLOWED, "allowed_revenue", i),
                rounding,
                "Allowed revenue",
                remedy)) {
            negative(
                    "revenue_requirement",
                    i -> period.line(Basis.ALLOWED, "revenue_requirement", i),
                    rounding,
                    "The revenue requirement",
                    "");
        }
        negative(
                "actual revenue",
                i -> period.model().revenueCollected(i).orElse(Term.NONE),
                rounding,
                "Actual revenue",
                " Check its sign.");
    }

    private static String actual(Basis basis) {
        return basis == Basis.ACTUAL ? "actual " : "";
    }

    private boolean negative(String line, IntFunction<Term> figure, double rounding, String subject, String remedy) {
        return found.warnFirst(
                line,
                i -> figure.apply(i).value() < -rounding,
                i -> subject + " falls below zero, to "
                        + Words.money(figure.apply(i).value()) + "." + remedy);
    }
}
