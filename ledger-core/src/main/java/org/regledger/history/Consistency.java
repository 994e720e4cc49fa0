package org.regledger.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regledger.decision.Actuals;
import org.regledger.decision.Amendment;
import org.regledger.decision.Determination;
import org.regledger.decision.PeriodClose;
import org.regledger.decision.Revocation;
import org.regledger.quantity.Unreadable;
import org.regledger.quantity.YearEnd;

/** Whether a firm's decisions make sense together, on every date from a given one. */
final class Consistency {
    private final Timeline timeline;
    private final YearEnd yearEnd;
    private final RulebookTrials trials;
    private final boolean periodsAdmitted;
    private final Map<DecisionConflict, Cut> faults = new LinkedHashMap<>();
    private final Set<Version> checked = new HashSet<>();

    /** A period as it stood from one of its changes until the next. */
    private record Version(InForce opened, Optional<Cut> since) {}

    private Consistency(Timeline timeline, boolean periodsAdmitted) {
        this.periodsAdmitted = periodsAdmitted;
        this.timeline = timeline;
        this.yearEnd = timeline.yearEnd();
        this.trials = new RulebookTrials(timeline);
    }

    /** Each fault, with the first time at which it was found. */
    static Map<DecisionConflict, Cut> faults(Timeline timeline, LocalDate from) {
        return new Consistency(timeline, false).from(from);
    }

    /** The same, for a part of a history whose determinations have been admitted and are not checked again. */
    static Map<DecisionConflict, Cut> faultsWithinPeriods(Timeline timeline, LocalDate from) {
        return new Consistency(timeline, true).from(from);
    }

    private Map<DecisionConflict, Cut> from(LocalDate from) {
        // Amendments only add to what stands, so a fault lasts until the eve of some other kind of decision.
        TreeSet<LocalDate> eves = new TreeSet<>(List.of(LocalDate.MAX));
        Map<String, Step> revoked = new HashMap<>();
        for (Step step : timeline.dated()) {
            if (!(step.entry().decision() instanceof Amendment)) {
                eves.add(step.time().date().minusDays(1));
                checkTarget(step, revoked);
            }
        }
        eves.tailSet(from).forEach(date -> check(Cut.endOf(date)));
        return faults;
    }

    private void checkTarget(Step step, Map<String, Step> revoked) {
        step.entry().target().flatMap(timeline::step).ifPresent(target -> {
            Step revocation = revoked.getOrDefault(
                    target.id(),
                    revoked.get(timeline.lineage(step.id()).original().id()));
            boolean revokes = step.entry().decision() instanceof Revocation;
            if (target.time().isAfter(step.time())) {
                faults.put(
                        new DecisionConflict(
                                step.id(),
                                "decided",
                                "it is dated " + step.time().date() + ", before " + target.id() + " of "
                                        + target.time().date(),
                                "Date it no earlier than the decision that it refers to.",
                                false),
                        step.time());
            } else if (revocation != null) {
                faults.put(
                        new DecisionConflict(
                                step.id(),
                                revokes ? "revokes" : "corrects",
                                target.id() + " was withdrawn by " + revocation.id() + " on "
                                        + revocation.time().date(),
                                "To bring it back, record it again under a new id.",
                                false),
                        step.time());
            }
            if (revokes) {
                revoked.putIfAbsent(target.id(), step);
            }
        });
    }

    private void check(Cut cut) {
        List<DecisionConflict> found = new ArrayList<>();
        if (!periodsAdmitted) {
            // First, as a period whose dates are misnamed usually overlaps another too.
            timeline.made(cut)
                    .forEach(opened -> PeriodRules.yearNames(opened, yearEnd).ifPresent(found::add));
        }
        List<InForce> periods = periodsAdmitted ? timeline.made(cut) : timeline.determinations(cut, found::add);
        boolean allStand = found.isEmpty();
        if (!periodsAdmitted && cut.date().equals(LocalDate.MAX)) {
            FirmSize.ofPeriods(periods, timeline).ifPresent(found::add);
        }
        for (int p = 1; p < periods.size() && !periodsAdmitted; p++) {
            PriceBasisRules.link(periods.get(p - 1), periods.get(p)).ifPresent(found::add);
        }
        for (InForce opened : periods) {
            if (checked.add(new Version(opened, timeline.lastChange(opened.determination(), cut)))) {
                checkPeriod(opened, cut, found);
            }
            if (!periodsAdmitted) {
                checkYearBefore(opened, cut, found);
            }
        }
        for (InForce amendment : allStand ? timeline.amendments(cut) : List.<InForce>of()) {
            Amendment decision = (Amendment) amendment.decision();
            if (periods.stream().noneMatch(opened -> timeline.amends(amendment, opened.determination()))) {
                found.add(DecisionConflict.missing(
                        amendment,
                        decision.yearKey(),
                        "no determination covers " + decision.year() + " from this decision's date, " + amendment.date()
                                + ", onwards",
                        "Check the year, or record the determination with a date no later than this one's."));
            }
        }
        found.forEach(fault -> faults.putIfAbsent(fault, cut));
    }

    private void checkPeriod(InForce opened, Cut cut, List<DecisionConflict> found) {
        PeriodTerms terms = timeline.period(opened, cut, found::add);
        checkClosing(terms, found);
        if (!periodsAdmitted) {
            terms.settlements().forEach(settlement -> checkItem(settlement, found));
            terms.determination()
                    .rules()
                    .ifPresent(rules -> terms.settlements()
                            .forEach(settlement -> RulebookAmendmentRules.takes(rules.rulebook(), opened, settlement)
                                    .ifPresent(found::add)));
            found.addAll(trials.faults(opened));
            PriceBasisRules.sameAsReplaced(opened, timeline).ifPresent(found::add);
        }
    }

    private void checkYearBefore(InForce opened, Cut cut, List<DecisionConflict> found) {
        String balances = opened.determination().rules().isPresent() ? "brought_forward" : "opening_rab";
        timeline.predecessor(opened)
                .filter(earlier -> trials.readsPreviousPeriod(opened)
                        && timeline.inForce(earlier.id(), cut).isEmpty()
                        && timeline.covering(
                                        earlier.determination()
                                                .yearId(earlier.determination().lastYear()),
                                        cut)
                                .isEmpty())
                .ifPresent(earlier -> found.add(DecisionConflict.missing(
                        opened,
                        balances,
                        "its opening balances come from " + earlier.id() + ", which is later revoked",
                        "Give " + balances + ".")));
        int before = opened.determination().firstYear() - 1;
        if (timeline.predecessor(opened).isEmpty()
                && Settlement.in(opened).stream().anyMatch(settlement -> settlement.year() == before)) {
            found.add(DecisionConflict.missing(
                    opened,
                    "settles",
                    "no period ending in " + before + " stood on " + opened.date() + " to take the amount",
                    "Give the settlement a year of this period."));
        }
    }

    private void checkItem(Settlement settlement, List<DecisionConflict> found) {
        Optional<Step> subject = timeline.step(settlement.subject());
        String named = Unreadable.quote(settlement.item());
        if (subject.isEmpty()
                || (settlement.isOfAccount() && !(subject.get().entry().decision() instanceof Determination))) {
            found.add(DecisionConflict.missing(
                    settlement.by(),
                    "settles",
                    "there is no item " + named + " to settle",
                    "Use a name from the unsettled report."));
        } else if (!settlement.time().isAfter(subject.get().time())) {
            found.add(DecisionConflict.of(
                    settlement.by(),
                    "settles",
                    named + " does not come before this decision",
                    "Settle it in a later decision."));
        }
    }

    private void checkClosing(PeriodTerms terms, List<DecisionConflict> found) {
        Determination period = terms.determination();
        Set<Integer> withoutActuals = IntStream.rangeClosed(period.firstYear(), period.lastYear())
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        Optional<InForce> closed = Optional.empty();
        for (InForce amendment : terms.amendments()) {
            Amendment decision = (Amendment) amendment.decision();
            if (closed.isPresent()
                    && (amendment.date().isAfter(closed.get().date()) || decision instanceof PeriodClose)) {
                found.add(DecisionConflict.of(
                        amendment,
                        decision.yearKey(),
                        period.id() + " was closed by " + closed.get().id() + " on "
                                + closed.get().date(),
                        "Correct one of its decisions instead, or revoke "
                                + closed.get().id() + "."));
            } else if (decision instanceof Actuals) {
                withoutActuals.remove(decision.year());
            } else if (decision instanceof PeriodClose) {
                closed = Optional.of(amendment);
            }
        }
        closed.ifPresent(close -> {
            if (((Amendment) close.decision()).year() != period.lastYear()) {
                found.add(DecisionConflict.of(
                        close,
                        "last_year",
                        period.id() + " runs to " + period.lastYear(),
                        "Write last_year: " + period.lastYear() + "."));
            } else if (close.date().isBefore(period.lastDay(yearEnd))) {
                found.add(DecisionConflict.of(
                        close,
                        "decided",
                        period.id() + " does not end until " + period.lastDay(yearEnd),
                        "Close it on or after that day."));
            } else if (!withoutActuals.isEmpty()) {
                found.add(DecisionConflict.missing(
                        close,
                        "last_year",
                        period.id() + " has no actuals for " + withoutActuals + " by " + close.date(),
                        "Record them before closing it."));
            }
        });
    }
}
