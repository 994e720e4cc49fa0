package org.regledger.formula.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.regledger.formula.Constant;
import org.regledger.formula.Term;

/**
 * The branches that a calculation takes in Java, on the values of its terms. They decide which terms are built, and so do not
 * show in them: a derivation serves other inputs only while each would go the same way. Every such test goes through here, and
 * is noted only on a thread that has asked.
 */
public final class Branches implements AutoCloseable {
    /** A test of two values. */
    @FunctionalInterface
    public interface PairTest {
        boolean holds(double first, double second);
    }

    record Compared(Term first, Term second, PairTest test, boolean outcome) {}

    record Assumed(List<Term> reads, Predicate<double[]> holds) {}

    private static final PairTest SAME = (now, then) -> Double.compare(now, then) == 0;
    private static final ThreadLocal<@Nullable Branches> OPEN = new ThreadLocal<>();
    // Spares every other calculation the ThreadLocal.
    private static final AtomicInteger THREADS_NOTING = new AtomicInteger();

    final List<Term> askedIfExisting = new ArrayList<>();
    final List<Compared> compared = new ArrayList<>();
    final List<Assumed> assumed = new ArrayList<>();
    private final Set<Compared> known = new HashSet<>();
    private boolean paused;
    private boolean complete = true;

    private Branches() {}

    /** Notes this thread's branches until it is closed. */
    public static Branches note() {
        Branches branches = new Branches();
        OPEN.set(branches);
        THREADS_NOTING.incrementAndGet();
        return branches;
    }

    private static @Nullable Branches open() {
        Branches branches = THREADS_NOTING.get() == 0 ? null : OPEN.get();
        return branches == null || branches.paused ? null : branches;
    }

    public static boolean areNoted() {
        return open() != null;
    }

    public static boolean test(Term first, Term second, PairTest test) {
        boolean outcome = test.holds(first.value(), second.value());
        Branches branches = open();
        if (branches != null) {
            branches.add(new Compared(first, second, test, outcome));
        }
        return outcome;
    }

    private void add(Compared comparison) {
        if (known.add(comparison)) {
            Budget.spend(1);
            compared.add(comparison);
        }
    }

    public static boolean isZero(Term term) {
        return test(term, Term.ZERO, (value, zero) -> value == zero);
    }

    public static boolean isAtMost(Term term, Term limit) {
        return test(term, limit, (value, most) -> value <= most);
    }

    public static boolean isAbove(Term term, Term limit) {
        return test(term, limit, (value, least) -> value > least);
    }

    /** Whether it is no further from zero than the limit. */
    public static boolean isWithin(Term term, Term limit) {
        return test(term, limit, (value, most) -> Math.abs(value) <= most);
    }

    public static boolean isBeyond(Term term, Term limit) {
        return test(term, limit, (value, least) -> Math.abs(value) > least);
    }

    public static boolean areSame(Term first, Term second) {
        return test(first, second, SAME);
    }

    public static boolean exists(Term term) {
        Branches branches = open();
        if (branches != null && !(term instanceof Constant)) {
            branches.askedIfExisting.add(term);
        }
        return Double.isFinite(term.value());
    }

    /** Its value, for a use that no term shows. The derivation then holds for that value alone. */
    public static double fix(Term term) {
        if (areNoted()) {
            areSame(term, Term.of(term.value()));
        }
        return term.value();
    }

    /** For a choice that rests on many values at once. The test is given them in this order. */
    public static void assume(List<Term> reads, Predicate<double[]> holds) {
        Branches branches = open();
        if (branches != null) {
            branches.assumed.add(new Assumed(reads, holds));
        }
    }

    /** For a choice that cannot be tested again without calculating in full. */
    public static void cannotFollow() {
        Branches branches = open();
        if (branches != null) {
            branches.complete = false;
        }
    }

    /** The largest size among some terms, for a limit to test against. It has a derivation only if one is needed. */
    public static Term largest(List<Term> terms) {
        if (!areNoted()) {
            double size = 0;
            for (Term term : terms) {
                size = Math.max(size, Math.abs(term.value()));
            }
            return Term.of(size);
        }
        Term largest = Term.ZERO;
        for (Term term : terms) {
            largest = largest.atLeast(term.abs());
        }
        return largest;
    }

    /** For a solver's trial, whose terms are thrown away. */
    public static double ignoring(DoubleUnaryOperator trial, double at) {
        Branches branches = open();
        if (branches == null) {
            return trial.applyAsDouble(at);
        }
        branches.paused = true;
        try {
            return trial.applyAsDouble(at);
        } finally {
            branches.paused = false;
        }
    }

    /** Whether every branch so far can be tested again. */
    boolean areComplete() {
        return complete;
    }

    @Override
    public void close() {
        OPEN.remove();
        THREADS_NOTING.decrementAndGet();
    }
}
