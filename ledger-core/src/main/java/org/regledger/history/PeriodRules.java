package org.regledger.history;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Optional;
import org.regledger.decision.Determination;
import org.regledger.decision.RabPath;
import org.regledger.quantity.YearEnd;

/** What a determination needs of the other periods. */
final class PeriodRules {
    private PeriodRules() {}

    static Optional<DecisionConflict> overlap(
            InForce candidate, NavigableMap<LocalDate, InForce> standing, YearEnd yearEnd) {
        Determination own = candidate.determination();
        LocalDate last = own.lastDay(yearEnd);
        Optional<DecisionConflict> byDate = Optional.ofNullable(standing.floorEntry(last))
                .map(nearest -> nearest.getValue().determination())
                .filter(other -> other.overlaps(own, yearEnd))
                .map(other -> DecisionConflict.of(
                        candidate,
                        Determination.FIRST_YEAR.name(),
                        "the period " + span(own, other, yearEnd) + " overlaps that of " + other.id() + ", "
                                + span(other, own, yearEnd),
                        "Change the years" + (isUsual(own) && isUsual(other) ? "" : " or starts")
                                + ", or correct or revoke " + other.id() + "."));
        if (byDate.isPresent() || !own.yearId(own.firstYear()).stub()) {
            return byDate;
        }
        return standing.values().stream()
                .filter(other -> other.determination().covers(own.yearId(own.firstYear())))
                .findFirst()
                .map(other -> DecisionConflict.of(
                        candidate,
                        "starts",
                        "it and " + other.id() + " both have a part year that starts and ends within "
                                + own.firstYear(),
                        "Make them one year."));
    }

    private static boolean isUsual(Determination period) {
        return period.starts().isEmpty() && period.months().isEmpty();
    }

    private static String span(Determination period, Determination beside, YearEnd yearEnd) {
        return isUsual(period) && isUsual(beside)
                ? period.span()
                : period.firstDay(0, yearEnd) + " to " + period.lastDay(yearEnd);
    }

    /** Each year is named by the calendar year in which it ends, and the names must run on from {@code first_year}. */
    static Optional<DecisionConflict> yearNames(InForce candidate, YearEnd yearEnd) {
        Determination own = candidate.determination();
        for (int i = 0; i < own.years() && !isUsual(own); i++) {
            LocalDate ends = own.firstDay(i + 1, yearEnd).minusDays(1);
            if (ends.getYear() != own.firstYear() + i) {
                String dates = own.firstDay(i, yearEnd) + " to " + ends;
                return Optional.of(
                        i == 0
                                ? DecisionConflict.of(
                                        candidate,
                                        "starts",
                                        "its first year would run from " + dates + ", and so is not " + own.firstYear(),
                                        "A year is named by the calendar year in which it ends. Give the period's first day as starts, or change first_year.")
                                : DecisionConflict.of(
                                        candidate,
                                        "months",
                                        "the year from " + dates + " would be named " + ends.getYear()
                                                + ", straight after " + (own.firstYear() + i - 1),
                                        "Start a period of its own with that year, as only two periods can share or skip a name."));
            }
        }
        return Optional.empty();
    }

    /** Whatever the determination leaves out must be there to carry over, on its date. */
    static Optional<DecisionConflict> carryOver(InForce candidate, Timeline timeline) {
        Determination own = candidate.determination();
        if (own.rules().isPresent()) {
            return Optional.empty();
        }
        Optional<Determination> previous = timeline.predecessor(candidate).map(InForce::determination);
        boolean statesAny = own.openingRab().isPresent()
                || own.assets().stream().anyMatch(listed -> listed.openingRab().isPresent());
        boolean byClass = own.path() instanceof RabPath.Assets;
        if (!statesAny && previous.isEmpty()) {
            return Optional.of(DecisionConflict.missing(
                    candidate,
                    "opening_rab",
                    "there is no opening RAB, and no period ending in " + (own.firstYear() - 1) + " stood on "
                            + candidate.date() + " to carry one from",
                    "Give opening_rab, or record that period with a date no later than this one's."));
        }
        if (!statesAny
                && previous.flatMap(Determination::rules)
                        .filter(rules -> rules.rulebook()
                                .find("closing_rab")
                                .filter(line -> line.by().isEmpty())
                                .isEmpty())
                        .isPresent()) {
            return Optional.of(DecisionConflict.of(
                    candidate,
                    "opening_rab",
                    "the rulebook of " + previous.get().id() + " has no closing_rab to carry over",
                    "Give opening_rab."));
        }
        if (!statesAny && byClass && !(previous.get().path() instanceof RabPath.Assets)) {
            return Optional.of(DecisionConflict.of(
                    candidate,
                    own.assets().isEmpty() ? "depreciation" : "assets",
                    "the previous period, " + previous.get().id() + ", has no asset classes to carry over",
                    own.assets().isEmpty()
                            ? "Give depreciation, closing_rab or assets."
                            : "Give each class its opening_rab."));
        }
        boolean needsTaxBase = own.tax()
                .filter(tax -> tax.rate().isPresent()
                        && tax.depreciation().isEmpty()
                        && tax.assetBase().isEmpty())
                .isPresent();
        if (needsTaxBase && !timeline.hasTaxByClass(candidate)) {
            return Optional.of(
                    DecisionConflict.of(
                            candidate,
                            "tax",
                            "nothing gives the tax depreciation",
                            "Add depreciation (which may be 0) or asset_base under tax, or give each asset class its tax values."));
        }
        return Optional.empty();
    }
}
