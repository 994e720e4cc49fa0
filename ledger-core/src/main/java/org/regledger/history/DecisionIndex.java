package org.regledger.history;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcollections.ConsPStack;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PStack;
import org.regledger.decision.Amendment;
import org.regledger.decision.Correction;
import org.regledger.decision.Determination;
import org.regledger.decision.PeriodClose;
import org.regledger.decision.Revocation;

/**
 * Finds decisions without going through a whole history. Immutable; each addition shares the rest.
 *
 * @param later what was done to each decision, by the id of the first in its lineage
 * @param frame the lineages that others are checked against: determinations and the closing of periods
 * @param linked whether any decision rests on an amendment, as a settlement or the closing of a period does
 * @param aboutYear how many decisions other than determinations there are about each year, a correction counting with its original
 * @param firstCovering the determination first recorded for each year
 */
record DecisionIndex(
        PMap<String, Known> byId,
        PMap<String, PStack<Entry>> later,
        PStack<Entry> frame,
        boolean linked,
        PMap<Integer, Integer> aboutYear,
        PMap<Integer, Determination> firstCovering) {
    static final DecisionIndex EMPTY = new DecisionIndex(
            HashTreePMap.empty(),
            HashTreePMap.empty(),
            ConsPStack.empty(),
            false,
            HashTreePMap.empty(),
            HashTreePMap.empty());

    /** @param original the first in its lineage */
    record Known(Entry entry, Entry original) {}

    DecisionIndex with(List<Entry> entries) {
        DecisionIndex index = this;
        for (Entry entry : entries) {
            index = index.with(entry);
        }
        return index;
    }

    private DecisionIndex with(Entry entry) {
        Entry original = entry.target().map(this::original).orElse(entry);
        boolean closes = original.decision() instanceof PeriodClose;
        return new DecisionIndex(
                byId.plus(entry.id(), new Known(entry, original)),
                entry.target().isEmpty()
                        ? later
                        : later.plus(original.id(), after(original).plus(entry)),
                closes || original.decision() instanceof Determination ? frame.plus(entry) : frame,
                linked || closes || sets(entry, Determination.SETTLES.name()),
                entry.decision() instanceof Determination
                        ? aboutYear
                        : aboutYear.plus(year(original), aboutYear.getOrDefault(year(original), 0) + 1),
                entry.decision() instanceof Determination period ? covering(period) : firstCovering);
    }

    private PMap<Integer, Determination> covering(Determination period) {
        return firstCovering.plusAll(IntStream.rangeClosed(period.firstYear(), period.lastYear())
                .boxed()
                .filter(year -> !firstCovering.containsKey(year))
                .collect(Collectors.toMap(year -> year, year -> period)));
    }

    /** 0 for what is about no year. */
    private static int year(Entry original) {
        if (original.decision() instanceof Amendment amendment) {
            return amendment.year();
        }
        return original.decision() instanceof Determination period ? period.firstYear() : 0;
    }

    /** How many later decisions there are about the period that this decision was first recorded for. */
    int aboutPeriodOf(String id) {
        Determination period = firstCovering.get(year(original(id)));
        return period == null
                ? 0
                : IntStream.rangeClosed(period.firstYear(), period.lastYear())
                        .map(year -> aboutYear.getOrDefault(year, 0))
                        .sum();
    }

    Optional<Entry> find(String id) {
        return Optional.ofNullable(byId.get(id)).map(Known::entry);
    }

    private Entry original(String id) {
        return Objects.requireNonNull(byId.get(id)).original();
    }

    private PStack<Entry> after(Entry original) {
        return later.getOrDefault(original.id(), ConsPStack.empty());
    }

    /**
     * All that it takes to check these decisions, in the order recorded: their lineages and their part of the frame. Empty if they
     * could break some other decision, which only the whole history can show.
     */
    Optional<List<Entry>> neighbourhood(List<Entry> added) {
        Map<Integer, Entry> near = new TreeMap<>();
        for (Entry entry : added) {
            Entry original = original(entry.id());
            if (!(original.decision() instanceof Amendment)
                    || original.decision() instanceof PeriodClose
                    || (linked && moves(entry))) {
                return Optional.empty();
            }
            if (near.put(original.index(), original) == null) {
                after(original).forEach(step -> near.put(step.index(), step));
            }
        }
        if (near.values().stream().anyMatch(entry -> sets(entry, Determination.SETTLES.name()))) {
            return Optional.empty();
        }
        IntPredicate years = years(near.values());
        for (Entry entry : frame) {
            if (mayBearOn(original(entry.id()), years)) {
                near.put(entry.index(), entry);
            }
        }
        return Optional.of(List.copyOf(near.values()));
    }

    /** The years that these amendments have ever been for: any at all, if one has been moved. */
    private static IntPredicate years(Collection<Entry> amendments) {
        Set<Integer> years = new HashSet<>();
        for (Entry entry : amendments) {
            if (entry.decision() instanceof Amendment amendment) {
                years.add(amendment.year());
            } else if (corrects(entry, "year") || corrects(entry, "from_year")) {
                return year -> true;
            }
        }
        return years::contains;
    }

    private boolean mayBearOn(Entry framing, IntPredicate years) {
        return !(framing.decision() instanceof Determination period)
                || IntStream.rangeClosed(period.firstYear(), period.lastYear()).anyMatch(years)
                || after(framing).stream().anyMatch(step -> corrects(step, "first_year") || corrects(step, "years"));
    }

    /** Whether it withdraws a decision, or takes one to another year or date. */
    private static boolean moves(Entry entry) {
        return entry.decision() instanceof Revocation || corrects(entry, "year") || corrects(entry, "decided");
    }

    private static boolean sets(Entry entry, String key) {
        return entry.stored().find(key).isPresent() || corrects(entry, key);
    }

    private static boolean corrects(Entry entry, String key) {
        return entry.decision() instanceof Correction correction
                && correction.set().find(key).isPresent();
    }
}
