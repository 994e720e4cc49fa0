package org.regledger.app.sheets.notation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the readings of the short texts, such as % and $, that files repeat very often. */
final class ReadingCache<T> implements Function<String, T> {
    private static final int MOST = 20_000;

    private final Map<String, T> readings = new ConcurrentHashMap<>();
    private final Function<String, T> read;

    ReadingCache(Function<String, T> read) {
        this.read = read;
    }

    @Override
    public T apply(String text) {
        if (readings.size() > MOST) {
            readings.clear();
        }
        return readings.computeIfAbsent(text, read);
    }
}
