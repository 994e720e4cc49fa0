package org.regledger.history;

import java.time.LocalDate;
import java.util.Optional;

/**
 * A cut-off: a point in the order in which decisions apply: by the date decided, then by the order recorded.
 *
 * @param index of the last decision kept on that date, among the firm's decisions as recorded
 */
public record Cut(LocalDate date, int index) implements Comparable<Cut> {
    public static final Cut LATEST = endOf(LocalDate.MAX);

    public static Cut endOf(LocalDate date) {
        return new Cut(date, Integer.MAX_VALUE);
    }

    /** The end of that date, or the latest time if there is none. */
    public static Cut asOf(Optional<LocalDate> date) {
        return date.map(Cut::endOf).orElse(LATEST);
    }

    public Cut justBefore() {
        return new Cut(date, index - 1);
    }

    public boolean isAfter(Cut other) {
        return compareTo(other) > 0;
    }

    public Cut orEarlier(Cut other) {
        return isAfter(other) ? other : this;
    }

    @Override
    public int compareTo(Cut other) {
        int byDate = date.compareTo(other.date);
        return byDate != 0 ? byDate : Integer.compare(index, other.index);
    }
}
