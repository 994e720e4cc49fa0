package org.regledger.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.regledger.decision.Amendment;
import org.regledger.decision.Correction;
import org.regledger.decision.Determination;
import org.regledger.decision.Revocation;

/** One decision and all that was later done to it: its corrections, its revocation, and theirs. */
final class DecisionVersions {
    private final Step original;
    private final Optional<InForce> asMade;
    private final List<Step> later = new ArrayList<>();
    private final TreeMap<Cut, Optional<InForce>> versions = new TreeMap<>();
    private final TreeMap<Cut, List<Step>> changes = new TreeMap<>();
    private boolean hasRevocation;

    DecisionVersions(Step original) {
        this.original = original;
        this.asMade = Optional.of(new InForce(original));
        changes.put(original.time(), new ArrayList<>());
    }

    /** Adds a correction or revocation. They come in the order recorded, so each follows its target. */
    void add(Step step) {
        later.add(step);
        changes.computeIfAbsent(step.time(), time -> new ArrayList<>()).add(step);
        hasRevocation |= step.entry().decision() instanceof Revocation;
        versions.clear();
    }

    Step original() {
        return original;
    }

    /** The times at which it was made, remade or withdrawn. */
    NavigableSet<Cut> changes() {
        return changes.navigableKeySet();
    }

    /** The years that any version of it has determined, amended or settled in. */
    Set<Integer> years() {
        Set<Integer> years = new HashSet<>();
        for (Cut cut : changes()) {
            at(cut).ifPresent(version -> {
                if (version.decision() instanceof Amendment amendment) {
                    years.add(amendment.year());
                } else if (version.decision() instanceof Determination period) {
                    IntStream.rangeClosed(period.firstYear(), period.lastYear()).forEach(years::add);
                }
                // After a year of more than twelve months, the year before a period can be two names back.
                Settlement.in(version)
                        .forEach(settlement -> years.addAll(List.of(settlement.year() - 1, settlement.year())));
            });
        }
        return years;
    }

    /** The decision as it stood, unless it was not yet made or had been revoked. */
    Optional<InForce> at(Cut cut) {
        if (later.isEmpty()) {
            return original.time().isAfter(cut) ? Optional.empty() : asMade;
        }
        Cut last = original.time().isAfter(cut) ? null : changes.floorKey(cut);
        if (last != null && !versions.containsKey(last)) {
            versions.put(last, version(last));
        }
        return last == null ? Optional.empty() : Objects.requireNonNull(versions.get(last));
    }

    private Optional<InForce> version(Cut cut) {
        Map.Entry<Cut, Optional<InForce>> earlier = versions.lowerEntry(cut);
        if (earlier != null && !hasRevocation) {
            List<Step> since = changes.subMap(earlier.getKey(), false, cut, true).values().stream()
                    .flatMap(List::stream)
                    .toList();
            return earlier.getValue().map(version -> new InForce(version, since));
        }
        return withdrawn(cut).contains(original.id())
                ? Optional.empty()
                : asMade.map(made -> new InForce(made, corrections(cut)));
    }

    /** Whether this step only adds to what stood just before it was recorded. */
    boolean endsWith(Step step) {
        return !hasRevocation && step.time().equals(changes.lastKey());
    }

    /** The corrections that stood, in the order in which they apply. */
    List<Step> corrections(Cut cut) {
        Set<String> withdrawn = withdrawn(cut);
        return later.stream()
                .filter(step -> step.entry().decision() instanceof Correction
                        && !step.time().isAfter(cut)
                        && !withdrawn.contains(step.id()))
                .sorted(Comparator.comparing(Step::time))
                .toList();
    }

    // A correction goes with whatever it corrects. One that corrects a revocation mends only its date or words.
    private Set<String> withdrawn(Cut cut) {
        Set<String> withdrawn = new HashSet<>();
        for (Step step : later) {
            if (step.entry().decision() instanceof Revocation revocation) {
                withdrawn.add(step.id());
                if (!step.time().isAfter(cut)) {
                    withdrawn.add(revocation.revokes());
                }
            }
        }
        for (Step step : later) {
            if (step.entry().decision() instanceof Correction correction && withdrawn.contains(correction.corrects())) {
                withdrawn.add(step.id());
            }
        }
        return withdrawn;
    }
}
