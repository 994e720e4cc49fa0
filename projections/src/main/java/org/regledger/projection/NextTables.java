package org.regledger.projection;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.regledger.projection.internal.Pipeline;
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
 * The tables that a rebuild fills beside the live ones. PostgreSQL gives a connection one core, so the longest table has a
 * second connection, and is committed first. Nothing reads it until the rebuild's own transaction makes the switch.
 */
final class NextTables implements TransactionSynchronization {
    static final String SCHEMA = "projection_next";

    private static final Logger LOG = LoggerFactory.getLogger(NextTables.class);
    private static final String REBUILDS = "hashtext('regledger'), 3";
    private static final String LONGEST = Report.LINES.key();
    private static final List<String> OTHERS =
            TableWriter.TABLES.stream().filter(table -> !table.equals(LONGEST)).toList();
    // Those that are still being read, or that another rebuild is filling, are left to the next.
    private static final String DROP_UNUSED = """
            do $$ begin
                set local lock_timeout = '2s';
                if pg_try_advisory_xact_lock(%s) then
                    drop schema if exists projection_next, projection_old cascade;
                end if;
            exception when lock_not_available then null;
            end $$""".formatted(REBUILDS);

    private final JdbcTemplate first;
    private final Connection connection;
    private final JdbcTemplate second;

    private NextTables(JdbcTemplate first, Connection connection) {
        this.first = first;
        this.connection = connection;
        this.second = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    /** Makes empty tables, once any other rebuild is over. When the caller's transaction ends, whichever set is not live is dropped. */
    static NextTables begin(DataSource database) {
        JdbcTemplate first = new JdbcTemplate(database);
        first.execute("select pg_advisory_xact_lock(" + REBUILDS + ")");
        try {
            NextTables next = new NextTables(first, database.getConnection());
            TransactionSynchronizationManager.registerSynchronization(next);
            next.create();
            return next;
        } catch (SQLException e) {
            throw new CannotGetJdbcConnectionException("A rebuild needs a second connection", e);
        }
    }

    private void create() throws SQLException {
        connection.setAutoCommit(false);
        LockWaits.retry(second, () -> second.execute("call ledger.begin_read_tables()"));
        second.execute("commit");
        takeOver(first, OTHERS);
        takeOver(second, List.of(LONGEST));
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

    JdbcTemplate connectionFor(String table) {
        return table.equals(LONGEST) ? second : first;
    }

    /** After this, the caller's transaction can write to every table. */
    void addKeys() {
        CompletableFuture<Void> longest = CompletableFuture.runAsync(
                () -> {
                    addKeys(second, List.of(LONGEST));
                    second.execute("commit");
                },
                work -> new Thread(work, "read_tables-keys").start());
        try {
            addKeys(first, OTHERS);
        } finally {
            Pipeline.resultOf(longest);
        }
    }

    private static void addKeys(JdbcTemplate jdbc, List<String> tables) {
        jdbc.update("call ledger.index_read_tables(?::name[])", (Object) tables.toArray(String[]::new));
    }

    // Only now: inside the switch, dropping tables could deadlock with a query that holds one of them.
    @Override
    public void afterCompletion(int status) {
        try (connection) {
            second.execute("rollback");
            second.execute(DROP_UNUSED);
            second.execute("commit");
        } catch (SQLException | DataAccessException e) {
            LOG.debug("Unused read tables are left for the next rebuild to drop.", e);
        }
    }
}
