package org.regledger.projection.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.regledger.firm.FirmStream;
import org.regledger.formula.internal.Budget;

/** Works firms out on every core, a few ahead of the caller, who takes the results in order. So only a few are ever in memory. */
public final class Pipeline {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    // Enough to keep the cores busy while the caller waits for the database.
    private static final int AHEAD = Math.min(64, 8 * CORES);

    private Pipeline() {}

    /**
     * A firm whose registration was lost has no figures, and is left out.
     *
     * @param take runs on the caller's thread, as does the reading of the batches
     */
    public static <R> void eachFirm(
            Stream<List<Supplier<FirmStream>>> batches, Function<FirmStream, R> work, Consumer<R> take) {
        run(
                batches.flatMap(List::stream),
                unparsed -> Optional.of(unparsed.get())
                        .filter(stream -> !stream.isEmpty())
                        .map(work),
                result -> result.ifPresent(take));
    }

    private static <T, R> void run(Stream<T> items, Function<T, R> work, Consumer<R> take) {
        ExecutorService cores = Executors.newFixedThreadPool(CORES);
        try {
            Deque<CompletableFuture<R>> started = new ArrayDeque<>();
            items.forEachOrdered(item -> {
                Budget.stopIfUnwanted();
                started.add(CompletableFuture.supplyAsync(() -> work.apply(item), cores));
                if (started.size() > AHEAD) {
                    take.accept(resultOf(started.remove()));
                }
            });
            while (!started.isEmpty()) {
                take.accept(resultOf(started.remove()));
            }
        } finally {
            cores.shutdownNow();
        }
    }

    /** Waits for it, and throws what it threw. */
    public static <R> R resultOf(CompletableFuture<R> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
