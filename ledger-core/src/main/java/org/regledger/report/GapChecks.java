package org.regledger.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.settlement.Continuity;
import org.regledger.calculation.settlement.Flow;
import org.regledger.calculation.settlement.Item;
import org.regledger.calculation.settlement.Obligations;
import org.regledger.calculation.settlement.Owed;
import org.regledger.decision.Settles.Via;
import org.regledger.formula.Term;
import org.regledger.history.Settlement;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;
import org.regledger.report.Check.Status;

/** Whether value was lost between two periods, or is owed for years that have passed. */
final class GapChecks {
    private GapChecks() {}

    static Check continuity(PeriodModel earlier, PeriodModel later, Obligations obligations) {
        int year = later.determination().firstYear();
        boolean hasRab =
                later.openingRab().exists() && earlier.closingRab(Basis.ACTUAL).exists();
        if (!later.follows(earlier) || !hasRab) {
            return new Check(
                    "continuity",
                    later,
                    year,
                    "opening_rab",
                    Status.NOT_ASSESSABLE,
                    Term.NONE,
                    Double.NaN,
                    later.follows(earlier)
                            ? "One of the two periods has no RAB to compare."
                            : "No determination covers the time just before " + year
                                    + ", so there is no closing RAB to compare with.");
        }
        Term link = earlier.linkTo(later.terms().opened());
        Term difference = later.scope()
                .money(
                        "opening_less_previous_closing",
                        year,
                        later.openingRab()
                                .minus(earlier.closingRab(Basis.ACTUAL).times(link)));
        YearId before = earlier.determination().yearId(earlier.determination().lastYear());
        List<Owed> gaps = Lists.filter(
                obligations.owed(),
                owed -> !Lists.filter(
                                owed.item().flows(),
                                flow -> flow.via() == Via.RAB && flow.when().equals(before))
                        .isEmpty());
        Term remaining = difference.plus(Term.sum(
                        gaps.stream()
                                .flatMap(owed -> owed.settledFlows(Via.RAB).stream())
                                .filter(flow -> flow.when().equals(before))
                                .toList(),
                        Flow::amount)
                .times(link));
        double tolerance = Continuity.tolerance(later, remaining);
        Status status = Check.within(remaining, tolerance);
        String found = "The opening RAB is " + Words.aboveOrBelow(difference.value()) + " the actual closing RAB of "
                + earlier.terms().id()
                + (link == Term.ONE
                        ? ""
                        : ", in " + later.determination().priceBasis().words());
        String open = gaps.stream()
                .filter(owed -> !owed.settled())
                .map(owed -> owed.item().name())
                .collect(Collectors.joining(", "));
        String settledBy = gaps.stream()
                .map(Owed::settledBy)
                .filter(ids -> !ids.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        String message;
        if (status != Status.PASS) {
            message = found + ".";
        } else if (Math.abs(difference.value()) <= tolerance) {
            message = "The opening RAB agrees with the actual closing RAB of "
                    + earlier.terms().id() + (open.isEmpty() ? "." : ", as far as its rounding shows.");
        } else {
            message = found
                    + (settledBy.isEmpty()
                            ? ", which is within tolerance of what is owed the other way."
                            : ", which " + settledBy + " settled.");
        }
        message += open.isEmpty() ? "" : " Still to settle: " + open + ".";
        return new Check(
                "continuity",
                later,
                year,
                "opening_rab",
                status,
                difference,
                tolerance,
                message,
                remaining,
                Status.FAIL);
    }

    static List<Check> settlements(PeriodModel period, Obligations obligations) {
        List<Check> checks = new ArrayList<>();
        Set<Settlement> told = new HashSet<>();
        for (Owed owed : obligations.owed()) {
            told.addAll(owed.settlements());
            // An item that is RAB alone is the business of continuity.
            boolean rabAlone = owed.item().flows(Via.REVENUE).isEmpty()
                    && !owed.item().flows().isEmpty();
            if (owed.item().period().equals(period.terms().id()) && !rabAlone) {
                checks.add(settlement(period, owed));
            }
        }
        for (Settlement settlement : obligations.groundless()) {
            if (period.determination().covers(settlement.when()) && !told.contains(settlement)) {
                checks.add(Check.warning(
                        "settlement",
                        period,
                        settlement.year(),
                        settlement.item(),
                        settlement.by().id() + " settles " + settlement.item() + ", on which nothing is owed."));
            }
        }
        return checks;
    }

    private static Check settlement(PeriodModel period, Owed owed) {
        // A running account is expected to have a balance; revenue changed after the fact is not.
        Status open = owed.item().kind() == Item.Kind.OVERS_AND_UNDERS ? Status.WARN : Status.FAIL;
        int year = owed.item().flows().isEmpty()
                ? owed.settlements().get(0).year()
                : owed.item().flows(Via.REVENUE).get(0).year();
        return new Check(
                "settlement",
                period,
                year,
                owed.item().name(),
                owed.settled() ? Status.PASS : open,
                owed.outstanding(),
                owed.tolerance(),
                message(owed),
                owed.outstanding(),
                open);
    }

    private static String message(Owed owed) {
        if (owed.settled()) {
            return owed.settledBy().isEmpty()
                    ? "It comes to nothing, within tolerance."
                    : "Settled by " + owed.settledBy() + ".";
        }
        double outstanding = owed.outstanding().value();
        return (owed.item().flows().isEmpty()
                        ? owed.settledBy() + " paid on " + owed.item().name() + " what was not due, so "
                        : "")
                + Words.money(Math.abs(outstanding)) + " is owed to " + (outstanding > 0 ? "the firm" : "customers")
                + ", valued at the end of " + owed.valuedAt() + ".";
    }
}
