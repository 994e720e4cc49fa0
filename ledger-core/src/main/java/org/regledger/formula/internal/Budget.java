package org.regledger.formula.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one calculation of a firm may take, counted in terms, so that the same firm is past it on every machine. It binds only a
 * thread that has opened one. Large calculations also take turns, so that together they fit in memory.
 */
public final class Budget implements AutoCloseable {
    /** At most about 270 MB. */
    public static final long MOST_KEPT = 4_200_000;
    /** With those that are dropped again: some seconds of one core. */
    public static final long MOST_MADE = 100_000_000;

    private static final long BETWEEN_LOOKS = 20_000;
    private static final long SMALL = 100_000;
    private static final long MEDIUM = 600_000;
    private static final long HEAP_FOR_EACH_LARGE = 450L << 20;
    private static final int LARGE_AT_ONCE =
            (int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH_LARGE);
    private static final Semaphore MEDIUM_TURNS = new Semaphore(3 * LARGE_AT_ONCE, true);
    private static final Semaphore LARGE_TURNS = new Semaphore(LARGE_AT_ONCE, true);
    private static final ThreadLocal<Slot> SLOT = ThreadLocal.withInitial(Slot::new);
    // Every term looks its budget up, and a ThreadLocal alone takes longer than making the term.
    private static final @Nullable Slot[] RECENT = new Slot[256];

    /** What a thread has open. */
    private static final class Slot {
        final long thread = Thread.currentThread().getId();

        @Nullable
        Budget budget;
    }

    private final BooleanSupplier abandoned;
    private final Deque<Semaphore> turns = new ArrayDeque<>();
    private int opened = 1;
    private long made;
    private long dropped;
    private long nextLook = BETWEEN_LOOKS;

    private Budget(BooleanSupplier abandoned) {
        this.abandoned = abandoned;
    }

    private static Slot slot() {
        long thread = Thread.currentThread().getId();
        int place = (int) thread & (RECENT.length - 1);
        Slot slot = RECENT[place];
        if (slot == null || slot.thread != thread) {
            slot = SLOT.get();
            RECENT[place] = slot;
        }
        return slot;
    }

    /** Until it is closed. Within another, it goes on asking that one's question. */
    public static Budget open(BooleanSupplier abandoned) {
        Budget budget = slot().budget;
        if (budget == null) {
            budget = new Budget(abandoned);
            slot().budget = budget;
        } else {
            budget.opened++;
        }
        return budget;
    }

    /** For work that nobody waits for, or whose thread cannot tell. */
    public static <T> T within(Supplier<T> calculation) {
        Budget budget = open(() -> false);
        try (budget) {
            return calculation.get();
        }
    }

    /** A new calculation starts, and the last is no longer held. */
    public static void restart() {
        Budget budget = slot().budget;
        if (budget != null) {
            budget.clear();
        }
    }

    /**
     * Before making this many terms, or something else of their size.
     *
     * @throws OverBudget past either limit
     * @throws CancellationException once nobody is waiting for the answer
     */
    public static void spend(long terms) {
        Budget budget = slot().budget;
        if (budget != null && (budget.made += terms) >= budget.nextLook) {
            budget.look();
        }
    }

    /** Before work that takes as long as making this many terms, and keeps nothing. */
    public static void pass(long terms) {
        Budget budget = slot().budget;
        if (budget != null) {
            budget.dropped += terms;
            spend(terms);
        }
    }

    /**
     * For a thread that waits while others calculate.
     *
     * @throws CancellationException once nobody is waiting for the answer
     */
    public static void stopIfUnwanted() {
        Budget budget = slot().budget;
        if (budget != null) {
            budget.stopIfAbandoned();
        }
    }

    /** For work whose terms are dropped as soon as it is done, and so cost only time. */
    public static <T> T dropping(Supplier<T> work) {
        Budget budget = slot().budget;
        if (budget == null) {
            return work.get();
        }
        long kept = budget.made - budget.dropped;
        T result = work.get();
        budget.dropped = budget.made - kept;
        return result;
    }

    private void look() {
        nextLook = made + BETWEEN_LOOKS;
        long kept = made - dropped;
        if (kept > MOST_KEPT || made > MOST_MADE) {
            throw new OverBudget();
        }
        if (kept > SMALL && turns.isEmpty()) {
            await(MEDIUM_TURNS);
        }
        if (kept > MEDIUM && turns.size() == 1) {
            await(LARGE_TURNS);
        }
        stopIfAbandoned();
    }

    private void await(Semaphore turn) {
        try {
            while (!turn.tryAcquire(1, TimeUnit.SECONDS)) {
                stopIfAbandoned();
            }
            turns.push(turn);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the calculation was interrupted");
        }
    }

    private void stopIfAbandoned() {
        if (abandoned.getAsBoolean()) {
            throw new CancellationException("nobody is waiting for the calculation");
        }
    }

    private void clear() {
        turns.forEach(Semaphore::release);
        turns.clear();
        made = 0;
        dropped = 0;
        nextLook = BETWEEN_LOOKS;
    }

    @Override
    public void close() {
        clear();
        if (--opened == 0) {
            slot().budget = null;
        }
    }
}
