package org.regledger.history.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.regledger.decision.Correction;
import org.regledger.decision.Header;
import org.regledger.history.Cut;
import org.regledger.history.Entry;
import org.regledger.input.Fields;

/** The dates that decisions count from. A correction of a typing error has none: it takes its target's, and may mend it. */
public final class EffectiveDates {
    private final Map<String, Entry> datedBy = new HashMap<>();
    private final Map<String, LocalDate> dates = new HashMap<>();

    /**
     * Takes in the next decision recorded.
     *
     * @return its date, before any mending that it does
     */
    public LocalDate add(Entry entry) {
        Optional<LocalDate> own = entry.decision().header().decided();
        if (own.isPresent()) {
            datedBy.put(entry.id(), entry);
            dates.put(entry.id(), own.get());
            return own.get();
        }
        Entry dated = Objects.requireNonNull(datedBy.get(entry.target().orElseThrow()));
        datedBy.put(entry.id(), dated);
        LocalDate unmended = timeOf(entry).date();
        new Fields(((Correction) entry.decision()).set())
                .find(Header.DECIDED)
                .ifPresent(mended -> dates.put(dated.id(), mended));
        return unmended;
    }

    /** Its place in the order, by the decisions taken in so far. */
    public Cut timeOf(Entry entry) {
        Entry dated = Objects.requireNonNull(datedBy.get(entry.id()));
        return new Cut(Objects.requireNonNull(dates.get(dated.id())), dated.index());
    }
}
