package org.regledger.projection;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.regledger.decision.Firm;
import org.regledger.quantity.YearEnd;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The read tables. A firm's rows are always made whole from its whole stream, so they never show half a file, and
 * making them twice does no harm.
 */
public final class ReadTables {
    // Segments share it, as no two have the same firm. Whatever may touch any firm takes it alone.
    private static final String WRITERS = "hashtext('regledger'), 2";

    private static final int FIRMS_AT_ONCE = 50;

    private final DataSource database;
    private final JdbcTemplate jdbc;
    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final FirmStreams streams;
    private final String engine;
    private final Map<ReadTable, String> queries = new ConcurrentHashMap<>();

    /** @param engine the version of the calculation; rows made by another are never served */
    public ReadTables(DataSource database, FirmStreams streams, String engine) {
        this.database = database;
        this.jdbc = new JdbcTemplate(database);
        this.sql = JdbcClient.create(jdbc);
        this.transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        this.streams = streams;
        this.engine = engine;
    }

    /** Reads rows and their standing in one statement, so that both are of one moment. */
    public Optional<StoredReport> read(String firmId, ReadTable table) {
        List<Column> columns = table.report().columns();
        String query = queries.computeIfAbsent(table, key -> """
                select f.name, f.currency, f.unit, f.year_end, f.position, f.engine,
                       (select position from ledger.event where firm_id = ? order by sequence desc limit 1),
                       (select max(position) from ledger.event), t.row_no, %s
                from projection.firms f left join projection."%s" t using (firm_id)
                where f.firm_id = ? order by t.row_no
                """.formatted(
                columns.stream().map(column -> "t.\"" + column.name() + '"').collect(Collectors.joining(", ")),
                table.name()));
        return sql.sql(query).params(firmId, firmId).query((ResultSetExtractor<Optional<StoredReport>>)
                rows -> rows.next() ? Optional.of(stored(firmId, columns, rows)) : Optional.empty());
    }

    private StoredReport stored(String firmId, List<Column> columns, ResultSet row) throws SQLException {
        Firm firm =
                new Firm(firmId, row.getString(1), row.getString(2), row.getString(3), YearEnd.parse(row.getString(4)));
        long position = row.getLong(5);
        String madeBy = row.getString(6);
        boolean current = position == row.getLong(7) && madeBy.equals(engine);
        long head = row.getLong(8);
        List<List<Cell>> rows = new ArrayList<>();
        for (boolean more = row.getObject(9) != null; more; more = row.next()) {
            List<Cell> cells = new ArrayList<>();
            for (Column column : columns) {
                cells.add(SqlType.of(column).read(row, 10 + cells.size()));
            }
            rows.add(cells);
        }
        return new StoredReport(firm, new Table(columns, rows), position, madeBy, current, head);
    }

    /** Brings each firm up to at least the position given, in the caller's transaction. */
    void advance(Map<String, Long> positions) {
        jdbc.execute("select pg_advisory_xact_lock_shared(" + WRITERS + ")");
        Set<String> behind = new TreeSet<>(positions.keySet());
        sql.sql("select firm_id, position from projection.firms where engine = ? and firm_id = any (?)")
                .params(engine, behind.toArray(String[]::new))
                .query(row -> {
                    if (row.getLong(2) >= positions.getOrDefault(row.getString(1), 0L)) {
                        behind.remove(row.getString(1));
                    }
                });
        refresh("projection", List.copyOf(behind));
    }

    /** Brings up to date every firm with an event after this position. */
    void catchUp(long after) {
        transaction.executeWithoutResult(status -> catchUp("projection", after));
    }

    private void catchUp(String schema, long after) {
        jdbc.execute("select pg_advisory_xact_lock(" + WRITERS + ")");
        refresh(
                schema,
                sql.sql("select distinct e.firm_id " + missing(schema))
                        .param(after)
                        .query(String.class)
                        .list());
    }

    /** The first event after this position that its firm's rows do not include. */
    Optional<Long> firstMissing(long after) {
        return sql.sql("select e.position " + missing("projection") + " order by 1 limit 1")
                .param(after)
                .query(Long.class)
                .optional();
    }

    /** The same for each firm, as far as a position. */
    Map<String, Long> firstMissingByFirm(long after, long upTo) {
        Map<String, Long> firms = new HashMap<>();
        sql.sql("select e.firm_id, min(e.position) " + missing("projection") + " and e.position <= ? group by 1")
                .params(after, upTo)
                .query(row -> {
                    firms.put(row.getString(1), row.getLong(2));
                });
        return firms;
    }

    /** Makes the rows of these firms afresh, whichever segments they are in. */
    void remake(List<String> firmIds) {
        transaction.executeWithoutResult(status -> {
            jdbc.execute("select pg_advisory_xact_lock(" + WRITERS + ")");
            refresh("projection", firmIds);
        });
    }

    private static String missing(String schema) {
        return "from ledger.event e left join " + schema + ".firms f using (firm_id)"
                + " where e.position > ? and e.position > coalesce(f.position, 0)"
                // A firm whose registration was lost has no rows to be behind.
                + " and exists (select from ledger.event r where r.firm_id = e.firm_id and r.name = 'firm_registered')";
    }

    private void refresh(String schema, List<String> firmIds) {
        TableWriter writer = new TableWriter(jdbc, schema, engine);
        for (int from = 0; from < firmIds.size(); from += FIRMS_AT_ONCE) {
            writer.replace(firmIds.stream()
                    .skip(from)
                    .limit(FIRMS_AT_ONCE)
                    .map(streams::latest)
                    .filter(stream -> !stream.isEmpty())
                    .toList());
        }
    }

    /** Whether a table or the view of all figures is missing, a table was made by another engine, or lacks a firm that was registered by this position. */
    boolean needRebuild(long processed) {
        boolean allThere = sql.sql("select bool_and(to_regclass(format('projection.%I', name)) is not null)"
                        + " and to_regclass('report.figures') is not null from unnest(?) name")
                .param(TableWriter.TABLES.toArray(String[]::new))
                .query(Boolean.class)
                .single();
        return !allThere
                || sql.sql("""
                select exists (select from projection.firms where engine <> ?)
                    or exists (select from ledger.event e left join projection.firms f using (firm_id)
                               where e.name = 'firm_registered' and e.position <= ? and f.position is null)
                """).params(engine, processed).query(Boolean.class).single();
    }

    /** Fills new tables beside the live ones, and switches in one transaction: a crash leaves the live ones as they were. */
    Rebuilt rebuild(Consumer<Progress> progress) {
        return Objects.requireNonNull(transaction.execute(status -> {
            NextTables next = NextTables.begin(database);
            long start = head();
            TableWriter writer = new TableWriter(jdbc, NextTables.SCHEMA, engine);
            AtomicLong done = new AtomicLong();
            progress.accept(new Progress(0, start));
            writer.add(
                    next,
                    streams.unparsed(),
                    events -> progress.accept(new Progress(Math.min(done.addAndGet(events), start), start)));
            next.addKeys();
            long reached = head();
            LockWaits.retry(jdbc, () -> {
                catchUp(NextTables.SCHEMA, start);
                jdbc.execute("call ledger.switch_read_tables()");
                jdbc.execute("call ledger.create_figures_view()");
            });
            return new Rebuilt(
                    reached,
                    sql.sql("select count(*) from projection.firms")
                            .query(Integer.class)
                            .single());
        }));
    }

    long head() {
        return sql.sql("select coalesce(max(position), 0) from ledger.event")
                .query(Long.class)
                .single();
    }
}
