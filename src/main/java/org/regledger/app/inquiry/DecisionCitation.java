package org.regledger.app.inquiry;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.regledger.event.RecordedEvent;
import org.regledger.logbook.LogEntry;

/** A decision for a reader: what it is, its links, where it is published, and who recorded it. */
final class DecisionCitation {
    private DecisionCitation() {}

    static void write(LogEntry entry, WrappedText prose) {
        boolean mends = entry.header().decided().isEmpty();
        String typedDate = entry.header()
                .decided()
                .filter(date -> !date.equals(entry.effective()))
                .map(date -> " (first typed as " + date + ")")
                .orElse("");
        prose.line(
                position(entry.event()),
                entry.id() + ": " + entry.summary() + (mends ? "; counts from " : "; decided ") + entry.effective()
                        + typedDate);
        String indent = " ".repeat(position(entry.event()).length());
        BiConsumer<String, String> detail = (name, words) -> prose.line(indent + name + " ", words);
        entry.replaced().forEach(replacement -> detail.accept("sets", replacement.words()));
        entry.signOff().ifPresent(trail -> detail.accept("review:", trail.words()));
        entry.reason().ifPresent(reason -> detail.accept("reason:", reason));
        if (!entry.correctedBy().isEmpty()) {
            detail.accept("corrected by", String.join(", ", entry.correctedBy()));
        }
        entry.withdrawnBy().ifPresent(id -> detail.accept("revoked by", id));
        entry.header().source().ifPresent(source -> detail.accept("source:", source));
        entry.header().note().ifPresent(note -> detail.accept("note:", note));
        entry.header()
                .documents()
                .forEach(document -> detail.accept("document:", document.name() + " " + document.sha256()));
    }

    /** Decisions under a line for each recording, which says who made it, when and from what. */
    static void writeAll(List<LogEntry> entries, Optional<RecordedEvent> announced, WrappedText prose) {
        String last = announced.map(DecisionCitation::recording).orElse("");
        for (LogEntry entry : entries) {
            if (!recording(entry.event()).equals(last)) {
                last = recording(entry.event());
                prose.gap().line(last);
            }
            write(entry, prose);
        }
    }

    static String recording(RecordedEvent event) {
        return "Recorded by " + event.actor() + " at " + event.recordedAt().truncatedTo(ChronoUnit.SECONDS)
                + (event.origin().isEmpty() ? "" : " from " + event.origin()) + ":";
    }

    static String position(RecordedEvent event) {
        return String.format(Locale.ROOT, "%5d  ", event.position());
    }
}
