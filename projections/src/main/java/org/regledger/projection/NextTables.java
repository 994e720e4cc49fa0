package org.regledger.projection;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.regledger.projection.internal.Pipeline;
import org.regledger.quantity.internal.Lists;
import org.regledger.report.Report;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * The tables that a rebuild fills beside the live ones. PostgreSQL gives a connection one core, so each of the longest has a
 * connection of its own, and is committed first. Nothing reads them until the rebuild's own transaction makes the switch.
 */
final class NextTables implements TransactionSynchronization {
    static final String SCHEMA = "projection_next";

    private static final Logger LOG = LoggerFactory.getLogger(NextTables.class);
    private static final String REBUILDS = "hashtext('regledger'), 3";
    private static final List<String> LONGEST = ReadTable.ALL.stream()
            .filter(table -> table.report() == Report.LINES)
            .map(ReadTable::name)
            .toList();
    private static final List<String> OTHERS = Lists.filter(TableWriter.TABLES, table -> !LONGEST.contains(table));
    // Those that are still being read, or that another rebuild is filling, are left to the next.
    private static final String DROP_UNUSED = """
            do $$ begin
                set local lock_timeout = '2s';
                if pg_try_advisory_xact_lock(%s) then
                    drop schema if exists projection_next, projection_old cascade;
                end if;
            exception when lock_not_available then null;
            end $$""".formatted(REBUILDS);

    private record TableConnection(Connection connection, JdbcTemplate jdbc) {}

    private final JdbcTemplate rebuild;
    private final Map<String, TableConnection> connections = new LinkedHashMap<>();
    private final List<TableCopy> open = new ArrayList<>();

    private NextTables(DataSource database) {
        this.rebuild = new JdbcTemplate(database);
    }

    /** Makes empty tables, once any other rebuild is over. When the caller's transaction ends, whichever set is not live is dropped. */
    static NextTables begin(DataSource database) {
        NextTables next = new NextTables(database);
        next.rebuild.execute("select pg_advisory_xact_lock(" + REBUILDS + ")");
        TransactionSynchronizationManager.registerSynchronization(next);
        LONGEST.forEach(table -> next.connect(table, database));
        next.create();
        return next;
    }

    private void connect(String table, DataSource database) {
        try {
            Connection connection = database.getConnection();
            connections.put(
                    table,
                    new TableConnection(
                            connection, new JdbcTemplate(new SingleConnectionDataSource(connection, true))));
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("A rebuild needs a connection for " + table, e);
        }
    }

    private void create() {
        JdbcTemplate maker = connections.values().iterator().next().jdbc;
        LockWaits.retry(maker, () -> maker.execute("call ledger.begin_read_tables()"));
        maker.execute("commit");
        takeOver(rebuild, OTHERS);
        connections.forEach((table, own) -> {
            takeOver(own.jdbc, List.of(table));
            // Its one COPY lasts as long as the rebuild.
            own.jdbc.execute("set local statement_timeout = 0");
        });
    }

    // Rows can be frozen, and left out of the write-ahead log, only by the transaction that emptied their table.
    private static void takeOver(JdbcTemplate jdbc, List<String> tables) {
        jdbc.execute(tables.stream()
                .map(table -> SCHEMA + ".\"" + table + '"')
                .collect(Collectors.joining(", ", "truncate ", "")));
        // Pages go to the disk as they are filled, which leaves the commit little to wait for.
        jdbc.execute("set local backend_flush_after = '2MB'");
        // The rows come in the order of their key, so more workers would only have more to merge.
        jdbc.execute("set local max_parallel_maintenance_workers = 0");
    }

    /** @param statement the table's COPY */
    TableCopy fill(String table, String statement) {
        TableConnection own = connections.get(table);
        TableCopy copy =
                own == null ? new TableCopy.Gathered(rebuild, statement) : new TableCopy.Streamed(own.jdbc, statement);
        open.add(copy);
        return copy;
    }

    /** After this, the caller's transaction can write to every table. */
    void addKeys() {
        List<CompletableFuture<Void>> longest = new ArrayList<>();
        connections.forEach((table, own) -> longest.add(CompletableFuture.runAsync(
                () -> {
                    addKeys(own.jdbc, List.of(table));
                    own.jdbc.execute("commit");
                },
                work -> new Thread(work, "read_tables-" + table).start())));
        try {
            addKeys(rebuild, OTHERS);
        } finally {
            Pipeline.resultOf(CompletableFuture.allOf(longest.toArray(CompletableFuture<?>[]::new)));
        }
    }

    private static void addKeys(JdbcTemplate jdbc, List<String> tables) {
        jdbc.update("call ledger.index_read_tables(?::name[])", (Object) tables.toArray(String[]::new));
    }

    // Only now: inside the switch, dropping tables could deadlock with a query that holds one of them.
    @Override
    public void afterCompletion(int status) {
        open.forEach(TableCopy::abandon);
        List<TableConnection> all = List.copyOf(connections.values());
        for (int i = 0; i < all.size(); i++) {
            TableConnection own = all.get(i);
            try (Connection connection = own.connection) {
                connection.rollback();
                if (i == all.size() - 1) {
                    own.jdbc.execute(DROP_UNUSED);
                    connection.commit();
                }
            } catch (SQLException | DataAccessException e) {
                LOG.debug("Unused read tables may be left for the next rebuild to drop.", e);
            }
        }
    }
}
