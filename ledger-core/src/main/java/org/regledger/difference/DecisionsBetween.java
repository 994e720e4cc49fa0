package org.regledger.difference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regledger.calculation.FirmModel;
import org.regledger.event.LedgerEvent;
import org.regledger.history.Entry;
import org.regledger.history.FirmHistory;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.history.internal.EffectiveDates;

/**
 * The way from one side to the other, a decision at a time. What was recorded in between is taken in the order
 * recorded, at the earlier date; what was decided in between is taken in the order decided.
 */
final class DecisionsBetween {
    /** A decision, and the firm's figures just before and just after it arrives. */
    private record Crossing(
            Entry entry,
            LocalDate effective,
            Supplier<List<? extends LedgerEvent>> without,
            Supplier<List<? extends LedgerEvent>> with,
            Optional<LocalDate> asOf) {}

    /**
     * A decision arriving or leaving, and the figures that then stand.
     *
     * @param formulasOnly for a correction of a rulebook, the figures with its formulas but none of its numbers
     */
    record Leg(
            Arrival arrival,
            Supplier<Optional<FirmModel>> figures,
            Optional<Supplier<Optional<FirmModel>>> formulasOnly) {}

    private final List<? extends LedgerEvent> events;

    DecisionsBetween(List<? extends LedgerEvent> events) {
        this.events = events;
    }

    /** Empty before the firm was registered. */
    Optional<FirmModel> at(Side side) {
        return model(events.subList(0, side.known()), side.asOf());
    }

    private static Optional<FirmModel> model(List<? extends LedgerEvent> known, Optional<LocalDate> asOf) {
        return known.isEmpty() ? Optional.empty() : Optional.of(FirmModel.of(FirmHistory.of(known), asOf));
    }

    List<Leg> between(Side from, Side to) {
        boolean later = !to.date().isBefore(from.date());
        Side early = later ? from : to;
        Side late = later ? to : from;
        List<Leg> recorded = legs(
                recorded(Math.min(from.known(), to.known()), Math.max(from.known(), to.known()), early),
                from.known() <= to.known());
        List<Leg> decided = legs(decided(early.date(), late), later);
        return (later
                        ? Stream.concat(recorded.stream(), decided.stream())
                        : Stream.concat(decided.stream(), recorded.stream()))
                .toList();
    }

    private static List<Leg> legs(List<Crossing> crossings, boolean forwards) {
        List<Leg> legs = new ArrayList<>();
        crossings.forEach(each -> legs.add(new Leg(
                new Arrival(each.entry, each.effective, !forwards),
                () -> model((forwards ? each.with : each.without).get(), each.asOf),
                Optional.of(each.entry)
                        .filter(FormulaChanges::changesRules)
                        .map(entry -> () -> FormulaChanges.alone(each.with.get(), entry)
                                .flatMap(partial -> model(partial, each.asOf))))));
        if (!forwards) {
            Collections.reverse(legs);
        }
        return legs;
    }

    private FirmHistory history(int known) {
        return FirmHistory.of(events.subList(0, known));
    }

    private List<Crossing> recorded(int least, int most, Side early) {
        List<Crossing> crossings = new ArrayList<>();
        EffectiveDates dates = new EffectiveDates();
        for (Entry entry : history(most).entries()) {
            // Mending a date can carry a decision across the date asked for, in either direction.
            LocalDate was = dates.add(entry);
            LocalDate now = dates.timeOf(entry).date();
            int before = entry.index() + 1;
            if (before >= least && !(was.isAfter(early.date()) && now.isAfter(early.date()))) {
                crossings.add(new Crossing(
                        entry,
                        now,
                        () -> events.subList(0, before),
                        () -> events.subList(0, before + 1),
                        early.asOf()));
            }
        }
        return crossings;
    }

    private List<Crossing> decided(LocalDate after, Side late) {
        FirmHistory history = history(late.known());
        Timeline timeline = new Timeline(history);
        List<Step> order = history.entries().stream()
                .map(entry -> timeline.step(entry.id()).orElseThrow())
                .sorted(Comparator.comparing(Step::time))
                .toList();
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            Step step = order.get(i);
            int before = i;
            if (step.time().date().isAfter(after) && !step.time().date().isAfter(late.date())) {
                crossings.add(new Crossing(
                        step.entry(),
                        step.time().date(),
                        () -> of(order.subList(0, before)),
                        () -> of(order.subList(0, before + 1)),
                        Optional.empty()));
            }
        }
        return crossings;
    }

    // A date cannot part two decisions of one day, so this is a history of just the decisions made so far.
    private List<LedgerEvent> of(List<Step> made) {
        List<LedgerEvent> kept = new ArrayList<>(events.subList(0, 1));
        Set<String> ids = new HashSet<>();
        made.stream()
                .map(Step::entry)
                .sorted(Comparator.comparingInt(Entry::index))
                .forEach(entry -> {
                    if (entry.target().map(ids::contains).orElse(true)) {
                        ids.add(entry.id());
                        kept.add(events.get(entry.index() + 1));
                    }
                });
        return kept;
    }
}
