package org.regledger.app.eventstore;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventsourcing.eventstore.jdbc.EventSchema;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.serialization.SerializedObject;
import org.axonframework.serialization.Serializer;
import org.regledger.app.database.SqlState;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Axon's JDBC engine, appending through {@code ledger.append_after}. Axon's own INSERT takes positions from a sequence, and
 * its processors skip for good an event that commits long after a later one.
 */
final class LedgerStorageEngine extends JdbcEventStorageEngine {
    private static final String APPEND =
            "select head, stamp from ledger.append_after(?, ?::timestamptz[], ?, ?, ?, ?, ?, ?, ?)";

    private final JdbcTemplate sql;

    LedgerStorageEngine(JdbcEventStorageEngine.Builder connected, JdbcTemplate sql) {
        super(connected
                .schema(EventSchema.builder().eventTable("ledger.axon_event").build())
                .dataType(String.class)
                .extendedGapCheckEnabled(false)
                .eventSerializer(new EventSerializer())
                .snapshotSerializer(new EventSerializer())
                .persistenceExceptionResolver(SqlState::isOutOfSequence)
                .batchSize(1_000));
        this.sql = sql;
    }

    @Override
    protected void appendEvents(List<? extends EventMessage<?>> events, Serializer serializer) {
        if (events.isEmpty()) {
            return;
        }
        List<DomainEventMessage<?>> messages = events.stream()
                .<DomainEventMessage<?>>map(event -> (DomainEventMessage<?>) event)
                .toList();
        List<SerializedObject<String>> stored = events.stream()
                .map(event -> event.serializePayload(serializer, String.class))
                .toList();
        Provenance provenance = Provenance.of(events.get(0).getMetaData());
        try {
            sql.query(
                    APPEND,
                    statement -> {
                        statement.setObject(1, RecordingAttempt.current().firmIds());
                        statement.setObject(2, RecordingAttempt.current().lastSeenTimes());
                        statement.setString(3, provenance.actor());
                        statement.setString(4, provenance.origin());
                        statement.setObject(5, texts(messages, DomainEventMessage::getAggregateIdentifier));
                        statement.setObject(
                                6,
                                messages.stream()
                                        .mapToLong(DomainEventMessage::getSequenceNumber)
                                        .toArray());
                        statement.setObject(
                                7, texts(stored, event -> event.getType().getName()));
                        statement.setObject(
                                8, texts(stored, event -> event.getType().getRevision()));
                        statement.setObject(9, texts(stored, SerializedObject::getData));
                    },
                    row -> {
                        long first = row.getLong(1) - messages.size() + 1;
                        Instant stamp = row.getObject(2, OffsetDateTime.class).toInstant();
                        for (int i = 0; i < messages.size(); i++) {
                            RecordingAttempt.current()
                                    .appended(row(first + i, stamp, provenance, messages.get(i), stored.get(i)));
                        }
                    });
        } catch (DataAccessException e) {
            handlePersistenceException(e, events.get(0));
        }
    }

    private static StoredEvent row(
            long position,
            Instant stamp,
            Provenance by,
            DomainEventMessage<?> message,
            SerializedObject<String> stored) {
        return new StoredEvent(
                position,
                stamp,
                by.actor(),
                by.origin(),
                message.getAggregateIdentifier(),
                message.getSequenceNumber(),
                stored.getType().getName(),
                stored.getType().getRevision(),
                stored.getData());
    }

    /** None is stored: {@link CachedStreams} makes them in memory, where a change to the code cannot outdate them. */
    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String firmId) {
        return Optional.empty();
    }

    private static <T> String[] texts(List<T> items, Function<T, String> text) {
        return items.stream().map(text).toArray(String[]::new);
    }
}
