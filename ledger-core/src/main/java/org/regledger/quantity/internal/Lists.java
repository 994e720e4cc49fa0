package org.regledger.quantity.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** For the calculation's lists of a few items each, where setting a stream up takes longer than the work. Results are immutable. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
        List<R> results = new ArrayList<>(items.size());
        for (T item : items) {
            results.add(function.apply(item));
        }
        return List.copyOf(results);
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> chosen) {
        List<T> kept = new ArrayList<>(items.size());
        for (T item : items) {
            if (chosen.test(item)) {
                kept.add(item);
            }
        }
        return List.copyOf(kept);
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, List<R>> function) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            results.addAll(function.apply(item));
        }
        return List.copyOf(results);
    }
}
