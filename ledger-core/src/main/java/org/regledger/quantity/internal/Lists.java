package org.regledger.quantity.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** For the calculation's lists of a few items each, where setting a stream up takes longer than the work. Results are immutable. */
@SuppressWarnings("unchecked") // Each works in an array of its own, which only ever holds items and results.
public final class Lists {
    private Lists() {}

    public static <R> List<R> of(int size, IntFunction<R> item) {
        Object[] all = new Object[size];
        for (int i = 0; i < size; i++) {
            all[i] = item.apply(i);
        }
        return (List<R>) List.of(all);
    }

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
        Object[] all = items.toArray();
        for (int i = 0; i < all.length; i++) {
            all[i] = function.apply((T) all[i]);
        }
        return (List<R>) List.of(all);
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> chosen) {
        Object[] all = items.toArray();
        int kept = 0;
        for (Object item : all) {
            if (chosen.test((T) item)) {
                all[kept++] = item;
            }
        }
        return kept == all.length ? List.copyOf(items) : (List<T>) List.of(Arrays.copyOf(all, kept));
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, List<R>> function) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            results.addAll(function.apply(item));
        }
        return List.copyOf(results);
    }
}
