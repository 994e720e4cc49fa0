package org.regledger.history;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.regledger.decision.Amendment;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Problem;
import org.regledger.input.Reading;

/** Finds what new decisions would break, and reports it at the one that is to blame. */
final class NewConflicts {
    private final List<Entry> entries;
    private final Timeline timeline;
    private final List<TypedDecision> added;
    private final boolean incomplete;
    /** Each corrected decision as it last stood, once that has been checked. */
    private final Map<DecisionVersions, Mapping> checked = new HashMap<>();

    /**
     * @param entries in the order recorded, ending with those added
     * @param incomplete whether the file has decisions that could not be read, on which the others may depend
     */
    NewConflicts(List<Entry> entries, List<TypedDecision> added, boolean incomplete, Firm firm) {
        this.entries = entries;
        this.timeline = new Timeline(entries, firm.yearEnd());
        this.added = added;
        this.incomplete = incomplete;
    }

    void check() {
        if (!correctedDecisionsAreSound(this::refuse)) {
            return;
        }
        Set<List<String>> reported = new HashSet<>();
        Consistency.faults(timeline, from()).forEach((fault, cut) -> {
            if (!(incomplete && fault.missing()) && reported.add(List.of(fault.decision(), fault.field()))) {
                report(fault, cut);
            }
        });
    }

    /** Whether nothing is wrong with the added amendments themselves. Others may lack what the entries leave out. */
    boolean sparesOwnLineages() {
        if (!correctedDecisionsAreSound((typed, problem) -> {})) {
            return false;
        }
        Set<DecisionVersions> own = new HashSet<>();
        added.forEach(typed -> own.add(timeline.lineage(typed.id())));
        return Consistency.faultsWithinPeriods(timeline, from()).keySet().stream()
                .noneMatch(fault -> own.contains(timeline.lineage(fault.decision())));
    }

    /** The first date on which anything has changed. */
    private LocalDate from() {
        // A mended date also empties the days between the old date and the new.
        boolean movesDate = added.stream()
                .anyMatch(typed -> typed.stored().entries().get("set") instanceof Mapping set
                        && set.find("decided").isPresent());
        return movesDate
                ? LocalDate.MIN
                : added.stream()
                        .map(typed -> time(typed).date())
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
    }

    private Cut time(TypedDecision typed) {
        return timeline.step(typed.id()).orElseThrow().time();
    }

    // Checked at each position, since a report can be asked for between two decisions of one file.
    private boolean correctedDecisionsAreSound(BiConsumer<TypedDecision, Problem> found) {
        Map<String, DecisionVersions> sofar = new HashMap<>();
        int firstNew = entries.get(entries.size() - added.size()).index();
        boolean sound = true;
        for (Entry entry : entries) {
            if (entry.target().isPresent()) {
                Step original = timeline.lineage(entry.id()).original();
                Step step = timeline.step(entry.id()).orElseThrow();
                DecisionVersions lineage = sofar.computeIfAbsent(original.id(), id -> new DecisionVersions(original));
                lineage.add(step);
                if (sound && entry.index() >= firstNew) {
                    sound = isSound(lineage, step, added.get(entry.index() - firstNew), found);
                }
            }
        }
        return sound;
    }

    private boolean isSound(
            DecisionVersions lineage, Step step, TypedDecision typed, BiConsumer<TypedDecision, Problem> found) {
        Entry original = lineage.original().entry();
        for (Cut cut : lineage.changes().tailSet(step.time())) {
            // Rates drawn from methods keep the results that they were stored with.
            Reading reading = new Reading((method, unused) -> method);
            Mapping before = lineage.endsWith(step) ? checked.get(lineage) : null;
            Map<String, Node> merged = new LinkedHashMap<>((before == null ? original.stored() : before).entries());
            for (Step each : before == null ? lineage.corrections(cut) : List.of(step)) {
                Correction correction = (Correction) each.entry().decision();
                correction
                        .lostPath(Mapping.of(merged))
                        .ifPresent(path -> reading.at(path)
                                .refuse(
                                        correction.set(),
                                        each.id() + " sets a path that leads to nothing there",
                                        "Check its names and any year, or set the whole of the key that holds it."));
                correction.applyTo(merged);
            }
            original.decision().header().type().shape().check(Mapping.of(merged), reading);
            reading.problems().forEach(problem -> found.accept(typed, problem));
            if (reading.problemCount() > 0) {
                return false;
            }
            checked.put(lineage, Mapping.of(merged));
        }
        return true;
    }

    private void refuse(TypedDecision change, Problem left) {
        String original = timeline.lineage(change.id()).original().id();
        change.refuse(
                change.type() == DecisionType.CORRECTION ? "set" : "revokes",
                "this would leave " + original + " wrong at " + left.field() + ": " + left.cause(),
                left.remedy() + " A correction replaces all that is under a key or path, and null removes one.");
    }

    private void report(DecisionConflict fault, Cut cut) {
        Optional<TypedDecision> own = added.stream()
                .filter(typed -> typed.id().equals(fault.decision()))
                .findFirst();
        Optional<TypedDecision> revocation = added.stream()
                .filter(typed -> typed.type() == DecisionType.REVOCATION
                        && fault.missing()
                        && !time(typed).isAfter(cut))
                .filter(typed -> own.isEmpty() || time(typed).isAfter(time(own.get())))
                .max(Comparator.comparing(this::time));
        if (revocation.isPresent()) {
            revocation
                    .get()
                    .refuse(
                            "revokes",
                            fault.decision() + " depends on "
                                    + revocation.get().target().orElseThrow(),
                            "Revoke " + fault.decision()
                                    + " too, on the same date or earlier; or record a substitute with the same date; or make a correction instead.");
        } else if (own.isPresent()) {
            own.get().refuse(fault.field(), fault.cause(), fault.remedy());
        } else {
            DecisionVersions broken = timeline.lineage(fault.decision());
            TypedDecision culprit = added.stream()
                    .max(Comparator.<TypedDecision, Boolean>comparing(typed -> timeline.lineage(typed.id()) == broken)
                            .thenComparing(typed -> !typed.type().isReviewStage())
                            .thenComparing(typed -> !(timeline.step(typed.id())
                                            .orElseThrow()
                                            .entry()
                                            .decision()
                                    instanceof Amendment))
                            .thenComparing(typed -> !time(typed).isAfter(cut))
                            .thenComparing(this::time))
                    .orElseThrow();
            culprit.refuse(
                    "",
                    "this would leave " + fault.decision() + " wrong at " + fault.field() + ": " + fault.cause(),
                    fault.remedy());
        }
    }
}
