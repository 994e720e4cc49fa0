package org.regledger.app.eventstore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.axonframework.messaging.unitofwork.CurrentUnitOfWork;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;

/** One try at recording: the streams that it decided on, and the events that it appended. */
final class RecordingAttempt {
    private static final String RESOURCE = RecordingAttempt.class.getName();

    private final Map<String, KnownStream> decidedOn = new LinkedHashMap<>();
    private final List<StoredEvent> appended = new ArrayList<>();

    static RecordingAttempt current() {
        return CurrentUnitOfWork.get().root().getResource(RESOURCE);
    }

    UnitOfWork<?> in(UnitOfWork<?> unit) {
        unit.resources().put(RESOURCE, this);
        return unit;
    }

    void decidedOn(String firmId, KnownStream stream) {
        decidedOn.put(firmId, stream);
    }

    /** The position of the last event of a firm that it has decided on. */
    long lastSeen(String firmId) {
        return Objects.requireNonNull(decidedOn.get(firmId))
                .last()
                .map(StoredEvent::position)
                .orElse(0L);
    }

    void appended(StoredEvent event) {
        appended.add(event);
    }

    String[] firmIds() {
        return decidedOn.keySet().toArray(String[]::new);
    }

    /** For each of those firms, when the last event that it saw was recorded; null if it saw none. */
    @Nullable
    String[] lastSeenTimes() {
        return decidedOn.values().stream()
                .map(known ->
                        known.last().map(event -> event.recordedAt().toString()).orElse(null))
                .toArray(String[]::new);
    }

    /** Brings its firms up to date, and says whether any was not as it had seen it. */
    boolean refresh(CachedStreams streams) {
        boolean stale = false;
        for (Map.Entry<String, KnownStream> firm : decidedOn.entrySet()) {
            stale |= !streams.refreshed(firm.getKey())
                    .last()
                    .equals(firm.getValue().last());
        }
        return stale;
    }

    void committed(CachedStreams streams) {
        appended.stream()
                .collect(Collectors.groupingBy(StoredEvent::firmId))
                .forEach((firmId, events) -> streams.committed(Objects.requireNonNull(decidedOn.get(firmId)), events));
    }

    /** The position of the last event that it appended. */
    OptionalLong position() {
        return appended.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(appended.get(appended.size() - 1).position());
    }
}
