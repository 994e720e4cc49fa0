package org.regledger.scenario.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Amendment;
import org.regledger.decision.Correction;
import org.regledger.decision.Decision;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.decision.Revocation;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.LedgerEvent;
import org.regledger.history.Cut;
import org.regledger.history.Entry;
import org.regledger.history.FirmHistory;
import org.regledger.history.InForce;
import org.regledger.history.Timeline;
import org.regledger.history.internal.DecisionPaths;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Problem;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.internal.DottedPaths;
import org.regledger.input.internal.YearPath;
import org.regledger.quantity.Unreadable;

/** A firm's decisions with other numbers typed in them. A correction moves with what it corrects, so that none hides the change. */
public final class WhatIf {
    /** Stands for every decision of that type, before an input's name. */
    private static final String ACTUALS = "actuals";

    /** A change, with the decision or type that it names taken off its input. */
    private record Aimed(Change change, Optional<String> decision, String input) {
        boolean reaches(Entry original) {
            return decision.map(id ->
                            id.equals(original.id()) || (id.equals(ACTUALS) && original.type() == DecisionType.ACTUALS))
                    .orElse(isForecast(original));
        }
    }

    private final FirmHistory history;
    private final Timeline timeline;
    private final Cut cut;
    private final List<Aimed> changes;
    private final Map<String, Mapping> rewritten = new HashMap<>();
    private final Map<Change, Set<String>> reached = new LinkedHashMap<>();
    private final List<Determination> periods;
    private final ChangedNumbers retypings = new ChangedNumbers();
    private final Map<String, Mapping> changedVersions = new LinkedHashMap<>();

    /** Throws a {@link Refusal} if a change finds no input, or makes a decision impossible. */
    public WhatIf(FirmHistory history, List<Change> changes, Cut cut) {
        this.history = history;
        this.timeline = new Timeline(history);
        this.cut = cut;
        this.periods = Stream.of(cut, Cut.LATEST)
                .distinct()
                .flatMap(time -> timeline.determinations(time).stream())
                .map(InForce::determination)
                .toList();
        this.changes = changes.stream().map(this::aim).toList();
        changes.forEach(change -> reached.put(change, new LinkedHashSet<>()));
        Map<String, Mapping> versions = new HashMap<>();
        for (Entry entry : history.entries()) {
            Entry original = timeline.original(entry.id()).entry();
            if (!(entry.decision() instanceof Revocation)
                    && this.changes.stream().anyMatch(aimed -> aimed.reaches(original))) {
                rewrite(entry, original, versions);
            }
        }
        this.changes.stream()
                .filter(aimed -> decisionsReached(aimed.change()).isEmpty())
                .findFirst()
                .ifPresent(aimed -> {
                    throw unmatched(aimed);
                });
    }

    private static boolean isForecast(Entry original) {
        return original.decision() instanceof Determination
                || (original.decision() instanceof Amendment amendment && amendment.isUpdate());
    }

    private Aimed aim(Change change) {
        String target = change.target();
        Optional<String> id = DecisionPaths.idIn(
                target,
                known -> !known.equals(target)
                        && (known.equals(ACTUALS) || timeline.step(known).isPresent()));
        return new Aimed(
                change,
                id.map(known -> timeline.step(known).isPresent()
                        ? timeline.original(known).id()
                        : known),
                id.map(known -> target.substring(known.length() + 1)).orElse(target));
    }

    private void rewrite(Entry entry, Entry original, Map<String, Mapping> versions) {
        Map<String, Node> keys = new LinkedHashMap<>(
                versions.getOrDefault(original.id(), original.stored()).entries());
        if (entry.decision() instanceof Correction correction) {
            correction.applyTo(keys);
        }
        Mapping version = Mapping.of(keys);
        versions.put(original.id(), version);
        ChangedDecision changed = changed(version, original);
        if (changed.moved().isEmpty()) {
            return;
        }
        requirePossible(original, version, changed.stored());
        changedVersions.put(entry.id(), changed.stored());
        if (entry.decision() instanceof Correction correction) {
            Map<String, Node> set = new LinkedHashMap<>(correction.set().entries());
            set.replaceAll(
                    (path, value) -> YearPath.valueAt(changed.stored(), path).orElse(value));
            rewritten.put(entry.id(), entry.stored().with(Correction.SET.name(), Mapping.of(set)));
        } else {
            rewritten.put(entry.id(), changed.stored());
        }
    }

    private ChangedDecision changed(Mapping version, Entry original) {
        ChangedDecision changed = unchanged(version);
        for (Aimed aimed : changes) {
            if (aimed.reaches(original)
                    && changed.apply(
                            aimed.change(),
                            aimed.input(),
                            aimed.decision().filter(original.id()::equals).isPresent())) {
                decisionsReached(aimed.change()).add(original.id());
            }
        }
        return changed;
    }

    private ChangedDecision unchanged(Mapping version) {
        Decision decision = DecisionType.read(version);
        if (decision instanceof Amendment amendment) {
            return new ChangedDecision(
                    version,
                    periods.stream()
                            .filter(period -> period.covers(amendment.year()))
                            .filter(period -> version.text("in_period")
                                    .map(period.id()::equals)
                                    .orElse(true))
                            .findFirst(),
                    retypings);
        }
        return new ChangedDecision(
                version, decision instanceof Determination own ? Optional.of(own) : Optional.empty(), retypings);
    }

    private Set<String> decisionsReached(Change change) {
        return Objects.requireNonNull(reached.get(change));
    }

    // A rule that has grown stricter since the decision was stored is not the what-if's fault.
    private static void requirePossible(Entry original, Mapping before, Mapping after) {
        List<Problem> problems = problems(original, after);
        Set<String> known = problems.isEmpty()
                ? Set.of()
                : problems(original, before).stream().map(Problem::field).collect(Collectors.toSet());
        problems.stream()
                .filter(problem -> !known.contains(problem.field()))
                .findFirst()
                .ifPresent(problem -> {
                    throw Refusal.invalid(
                            Change.KEY,
                            "this would leave " + original.id() + " wrong at " + problem.field() + ": "
                                    + problem.cause(),
                            problem.remedy());
                });
    }

    private static List<Problem> problems(Entry original, Mapping version) {
        Reading reading = new Reading((method, unused) -> method);
        original.type().shape().check(version, reading);
        return reading.problems();
    }

    private Refusal unmatched(Aimed aimed) {
        Set<String> inputs = inputs(aimed::reaches, false).keySet();
        return aimed.change()
                .refusal(
                        aimed.decision()
                                        .map(id -> id + " gives no")
                                        .orElse("no determination, reset or update gives an")
                                + " input " + Unreadable.quote(aimed.input()),
                        (inputs.isEmpty() ? "" : Names.suggest(aimed.input(), inputs) + " ")
                                + "Published figures, prices and settlements cannot be moved. To give an input that was left out, put its decision's id first, as in d2026.inflation=2%.");
    }

    /** The names that a change can give with no decision's id, those of the last decision first, and whether each is a rate. */
    public Map<String, Boolean> inputs() {
        return inputs(WhatIf::isForecast, false);
    }

    /** Those names, with the inputs of any rate's method, and then those of the actuals. */
    public List<String> everyInput() {
        return Stream.concat(
                        inputs(WhatIf::isForecast, true).keySet().stream(),
                        inputs(original -> original.type() == DecisionType.ACTUALS, true).keySet().stream()
                                .map(name -> ACTUALS + "." + name))
                .toList();
    }

    public MovedNumbers movedNumbers() {
        return new MovedNumbers(changes.stream().map(Aimed::change).toList(), changedVersions, retypings);
    }

    private Map<String, Boolean> inputs(Predicate<Entry> among, boolean withinMethods) {
        Map<String, Boolean> inputs = new LinkedHashMap<>();
        standing()
                .filter(made -> among.test(timeline.original(made.id()).entry()))
                .sorted(Comparator.comparing(InForce::time).reversed())
                .forEach(made -> unchanged(made.stored()).inputs(withinMethods).forEach(inputs::putIfAbsent));
        return inputs;
    }

    private Stream<InForce> standing() {
        return history.entries().stream()
                .filter(entry -> entry.target().isEmpty())
                .flatMap(entry -> timeline.inForce(entry.id(), cut).stream());
    }

    public LedgerEvent appliedTo(LedgerEvent event) {
        return event instanceof DecisionRecorded decision && rewritten.containsKey(decision.decisionId())
                ? new DecisionRecorded(decision.firmId(), rewritten.get(decision.decisionId()))
                : event;
    }

    /** The ids of the decisions that stand and that this change moves. */
    public List<String> movedBy(Change change) {
        return decisionsReached(change).stream()
                .filter(id -> timeline.inForce(id, cut).isPresent())
                .toList();
    }

    /** The new values of the decisions that stand, as a proposal's {@code set}. */
    public Mapping asSet() {
        Map<String, Node> set = new LinkedHashMap<>();
        standing()
                .filter(made -> reached.values().stream().anyMatch(ids -> ids.contains(made.id())))
                .forEach(made -> {
                    ChangedDecision changed =
                            changed(made.stored(), timeline.original(made.id()).entry());
                    changed.moved()
                            .forEach(path -> set.put(
                                    made.id() + "." + path,
                                    DottedPaths.find(changed.stored(), path).orElseThrow()));
                });
        return Mapping.of(set);
    }
}
