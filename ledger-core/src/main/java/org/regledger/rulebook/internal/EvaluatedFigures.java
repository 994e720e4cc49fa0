package org.regledger.rulebook.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Part;
import org.regledger.input.Limits;

/**
 * The figures that have been worked out, each once. A solver's trial is a layer of its own, which holds just the figures that
 * rest on the value being tried and is then thrown away.
 */
final class EvaluatedFigures {
    /** A long chain of lines is worked out from its far end once it is this deep, so that the stack stays small. */
    private static final int DEEPEST = 60;

    /** One figure. A working has its line's name, with the place in the formula. */
    record Slot(String name, List<String> member, int index) {}

    /** @param trials a bit for each layer whose trial value it rests on */
    record Known(Term term, int trials, Optional<EvaluationFailure> failure) {}

    /** Stops the figures being worked out, back to where it can be dealt with. */
    static final class Interruption extends RuntimeException {
        final transient EvaluationFailure failure;

        Interruption(EvaluationFailure failure) {
            super(failure.cause(), null, false, false);
            this.failure = failure;
        }
    }

    private static final class Postponed extends RuntimeException {
        final transient Slot slot;
        final transient Supplier<Term> work;

        Postponed(Slot slot, Supplier<Term> work) {
            super(null, null, false, false);
            this.slot = slot;
            this.work = work;
        }
    }

    private static final class Layer {
        final Map<Slot, Known> known = new HashMap<>();
        // Only a solver asks which terms a layer holds, so they are not hashed until one does.
        final List<Term> added = new ArrayList<>();
        final Set<Term> terms = Collections.newSetFromMap(new IdentityHashMap<>());
        final Set<Slot> open = new LinkedHashSet<>();
        final Optional<Part> part;
        boolean hidden;

        Layer(Optional<Part> part) {
            this.part = part;
        }

        void put(Slot slot, Known figure) {
            known.put(slot, figure);
            added.add(figure.term);
        }

        boolean holds(Term term) {
            terms.addAll(added);
            added.clear();
            return terms.contains(term);
        }
    }

    /** What the figure now being worked out has met so far. */
    private static final class Frame {
        int trials;
        int untaken;
        Optional<EvaluationFailure> failure = Optional.empty();
    }

    private final List<Layer> layers = new ArrayList<>(List.of(new Layer(Optional.empty())));
    private Frame frame = new Frame();
    private int depth;
    private long operations;

    /** Works something out from the top, however long the chains under it. */
    Known settle(Supplier<Term> work) {
        int outer = depth;
        Layer layer = top();
        Deque<Postponed> waiting = new ArrayDeque<>();
        try {
            while (true) {
                depth = 0;
                try {
                    if (waiting.isEmpty()) {
                        return inFrame(work);
                    }
                    Postponed next = waiting.element();
                    layer.open.remove(next.slot);
                    inFrame(() -> recall(next.slot, next.work).term);
                    waiting.pop();
                } catch (Postponed deeper) {
                    Optional.ofNullable(waiting.peek()).ifPresent(current -> layer.open.add(current.slot));
                    waiting.push(deeper);
                }
            }
        } finally {
            waiting.forEach(abandoned -> layer.open.remove(abandoned.slot));
            depth = outer;
        }
    }

    Known recall(Slot slot, Supplier<Term> work) {
        Known figure = find(slot).orElseGet(() -> workOut(slot, work));
        frame.trials |= figure.trials;
        return figure;
    }

    Optional<Known> find(Slot slot) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            Known figure = layers.get(i).known.get(slot);
            if (figure != null) {
                return Optional.of(figure);
            }
        }
        return Optional.empty();
    }

    private Known workOut(Slot slot, Supplier<Term> work) {
        Layer layer = top();
        if (layer.open.contains(slot)) {
            String path = Stream.concat(layer.open.stream().dropWhile(open -> !open.equals(slot)), Stream.of(slot))
                    .map(Slot::name)
                    .filter(FormulaParser::isName)
                    .limit(50)
                    .collect(Collectors.joining(" -> "));
            throw new Interruption(new EvaluationFailure(
                    EvaluationFailure.Kind.CIRCLE, "these lines form a circle: " + path, CircularReferences.REMEDY));
        }
        if (depth > DEEPEST) {
            throw new Postponed(slot, work);
        }
        layer.open.add(slot);
        try {
            Known figure = inFrame(() -> deeper(work));
            layers.get(innermost(figure.trials)).put(slot, figure);
            return figure;
        } finally {
            layer.open.remove(slot);
        }
    }

    /** Keeps a figure that could not be worked out as one with no value. */
    Known abandon(Slot slot, EvaluationFailure failure) {
        Known figure = new Known(Term.NONE, 0, Optional.of(failure));
        layers.get(0).put(slot, figure);
        return figure;
    }

    private Known inFrame(Supplier<Term> work) {
        Frame outer = frame;
        frame = new Frame();
        try {
            return new Known(work.get(), frame.trials, frame.failure);
        } finally {
            frame = outer;
        }
    }

    /** One operation, a level further down. */
    Term deeper(Supplier<Term> work) {
        spend(1);
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }

    void spend(double more) {
        operations += (long) Math.min(more, Limits.RULEBOOK_OPERATIONS + 1);
        if (operations > Limits.RULEBOOK_OPERATIONS) {
            throw new Interruption(new EvaluationFailure(
                    EvaluationFailure.Kind.TOO_MUCH_WORK,
                    "working it out is past the limit of " + Limits.RULEBOOK_OPERATIONS + " operations",
                    "Solve fewer lines within one another, merge members, or shorten the period."));
        }
    }

    /** Works out a branch that is not taken, which may have no value. */
    Term untaken(Supplier<Term> branch) {
        frame.untaken++;
        try {
            return branch.get();
        } catch (Interruption stopped) {
            if (stopped.failure.kind() != EvaluationFailure.Kind.CIRCLE) {
                throw stopped;
            }
            return Term.NONE;
        } finally {
            frame.untaken--;
        }
    }

    /** Notes why the figure being worked out has no value, unless this is in a branch that is not taken. */
    Term fail(EvaluationFailure failure) {
        if (frame.untaken == 0 && frame.failure.isEmpty()) {
            frame.failure = Optional.of(failure);
        }
        return Term.NONE;
    }

    /** Takes over a part of the figure being worked out, with any failure. */
    Term adopt(Known part) {
        part.failure.ifPresent(this::fail);
        return part.term;
    }

    /** Works something out with a trial value for some figures, and reads the result before the trial is thrown away. */
    <T> T trial(List<Slot> unknown, Term value, Optional<Part> part, Supplier<Term> work, Function<Term, T> read) {
        int level = layers.size();
        if (level > Limits.NESTED_SOLVES) {
            throw new Interruption(new EvaluationFailure(
                    EvaluationFailure.Kind.TOO_MUCH_WORK,
                    "it solves more than " + Limits.NESTED_SOLVES + " values within one another",
                    "Solve for one value, and work the others out from it."));
        }
        spend(unknown.size());
        layers.add(new Layer(part));
        try {
            unknown.forEach(slot -> top().put(slot, new Known(value, 1 << level, Optional.empty())));
            Known result = settle(work);
            frame.trials |= result.trials & ~(1 << level);
            result.failure.filter(EvaluationFailure::isOfRules).ifPresent(this::fail);
            return read.apply(result.term);
        } finally {
            layers.remove(level);
        }
    }

    /** Notes that the figure being worked out rests on the trials under way in a manner that its term does not show. */
    void hide() {
        for (int level = 1; level < layers.size(); level++) {
            layers.get(level).hidden |= (frame.trials & 1 << level) != 0;
        }
    }

    /** Works out a number that decides what else a formula reads, and so does not show in its term. */
    Known shaping(Supplier<Term> work) {
        Known number = inFrame(() -> {
            Term value = work.get();
            hide();
            return value;
        });
        frame.trials |= number.trials;
        return number;
    }

    /** Whether it rests on no trial but those that show a solution to be right, whose figures are named and kept. */
    boolean isKept(Known number) {
        return IntStream.range(1, layers.size())
                .allMatch(level -> (number.trials & 1 << level) == 0
                        || layers.get(level).part.isPresent());
    }

    /** A term that rests on all that the figure being worked out has met so far. */
    Known soFar(Term term) {
        return new Known(term, frame.trials, Optional.empty());
    }

    /** Whether the terms of the innermost trial show all the ways in which its value enters. */
    boolean showsAll() {
        return !top().hidden;
    }

    /** Notes a term that no trial can move, such as one of another period. */
    Term fixed(Term term) {
        layers.get(0).added.add(term);
        return term;
    }

    /** Whether a term is known not to rest on the innermost trial. */
    boolean isOutsideTrial(Term term) {
        return layers.subList(0, layers.size() - 1).stream().anyMatch(layer -> layer.holds(term));
    }

    /** The scope of the figure being worked out, which says so if it is part of a trial. */
    Scope within(Scope scope) {
        return layers.get(innermost(frame.trials)).part.map(scope::part).orElse(scope);
    }

    private static int innermost(int trials) {
        return Math.max(0, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(trials));
    }

    private Layer top() {
        return layers.get(layers.size() - 1);
    }
}
