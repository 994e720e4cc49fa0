package org.regledger.app.eventstore;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Reads the stored events. Positions have no gaps and commit in order, so what is read up to one never changes. */
public final class EventLog {
    /** A firm's events from some point on, and the position of the whole ledger when they were read. */
    record Tail(long head, List<StoredEvent> events) {}

    private static final String SELECT = "select " + StoredEvent.COLUMNS + " from ledger.event ";
    private static final String DECISIONS =
            " from ledger.event where name <> 'firm_registered' and position <= ? and (? or firm_id = any (?))";
    private static final int EVENTS_AT_ONCE = 2_000;

    private final JdbcClient sql;

    public EventLog(DataSource database) {
        this.sql = JdbcClient.create(database);
    }

    /** The position of the last event, or 0. */
    public long head() {
        return sql.sql("select coalesce(max(position), 0) from ledger.event")
                .query(Long.class)
                .single();
    }

    public long positionKnownAt(Instant moment) {
        return sql.sql("select ledger.position_known_at(?)")
                .param(moment.atOffset(ZoneOffset.UTC))
                .query(Long.class)
                .single();
    }

    /** The registration of each firm that had one by this position, in order of id. */
    public List<StoredEvent> registrations(long position) {
        return sql.sql(SELECT + "where name = 'firm_registered' and position <= ? order by firm_id")
                .param(position)
                .query((row, number) -> StoredEvent.from(row))
                .list();
    }

    /** How many decisions these firms, or else all, had by a position. */
    public int countDecisions(long position, Optional<Set<String>> firms) {
        return decisions("select count(*)" + DECISIONS, position, firms)
                .query(Integer.class)
                .single();
    }

    /** One page of those decisions, the last recorded first. */
    public List<StoredEvent> lastDecisions(long position, Optional<Set<String>> firms, int skip, int count) {
        return decisions(
                        "select " + StoredEvent.COLUMNS + DECISIONS + " order by position desc limit ? offset ?",
                        position,
                        firms)
                .params(count, skip)
                .query((row, number) -> StoredEvent.from(row))
                .list();
    }

    private JdbcClient.StatementSpec decisions(String query, long position, Optional<Set<String>> firms) {
        return sql.sql(query)
                .param(position)
                .param(firms.isEmpty())
                .param(firms.orElse(Set.of()).toArray(String[]::new));
    }

    Tail tail(String firmId, long fromSequence) {
        AtomicLong head = new AtomicLong();
        List<StoredEvent> events = new ArrayList<>();
        sql.sql("select e.*, h.head from (select max(position) as head from ledger.event) h left join (" + SELECT
                        + "where firm_id = ? and sequence >= ?) e on true order by e.position")
                .params(firmId, fromSequence)
                .query(row -> {
                    head.set(row.getLong("head"));
                    if (row.getObject(1) != null) {
                        events.add(StoredEvent.from(row));
                    }
                });
        return new Tail(head.get(), events);
    }

    /** Every firm's events, in batches of whole firms. Each batch is read when it is reached. */
    Stream<List<List<StoredEvent>>> byFirm() {
        record Counted(String firmId, long events) {}
        List<Counted> firms = sql.sql("select firm_id, count(*) from ledger.event group by firm_id order by firm_id")
                .query((row, number) -> new Counted(row.getString(1), row.getLong(2)))
                .list();
        return WholeFirms.inBatches(firms, Counted::events, EVENTS_AT_ONCE).stream()
                .map(batch -> eventsOf(batch.stream().map(Counted::firmId).toList()));
    }

    private List<List<StoredEvent>> eventsOf(List<String> firmIds) {
        Map<String, List<StoredEvent>> firms = new LinkedHashMap<>();
        sql.sql(SELECT + "where firm_id = any (?) order by firm_id, position")
                .param(firmIds.toArray(String[]::new))
                .query((row, number) -> StoredEvent.from(row))
                .list()
                .forEach(event -> firms.computeIfAbsent(event.firmId(), id -> new ArrayList<>())
                        .add(event));
        return List.copyOf(firms.values());
    }
}
