package org.regledger.app.benchmark;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.regledger.projection.ReadTable;

/** The baselines: what PostgreSQL takes over the same rows, with no ledger in the way. */
record DatabaseAlone(Sector sector) {
    private static final String TWIN =
            "drop table if exists ledger.twin; create table ledger.twin (like ledger.event including all)";

    /** Reads every column of every event through a JDBC cursor. */
    void streamEvents() throws SQLException {
        try (Connection connection = sector.database.dataSource().getConnection();
                Statement query = connection.createStatement()) {
            connection.setAutoCommit(false);
            query.setFetchSize(1_000);
            try (ResultSet rows = query.executeQuery("select * from ledger.event order by position")) {
                int columns = rows.getMetaData().getColumnCount();
                while (rows.next()) {
                    for (int i = 1; i <= columns; i++) {
                        rows.getObject(i);
                    }
                }
            }
        }
    }

    /** Seconds to COPY the rows of every read table into bare tables, in the binary format that a rebuild uses. */
    double copyReadTables() throws Exception {
        double seconds = 0;
        for (ReadTable table : ReadTable.ALL) {
            String name = "projection.\"" + table.name() + '"';
            seconds += copy(
                    name,
                    " (format binary)",
                    "drop table if exists ledger.twin; create table ledger.twin (like " + name + ")");
        }
        return seconds;
    }

    /** Seconds to COPY the events into a table with the same indexes. */
    double copyEvents() throws Exception {
        return Stopwatch.timedInTurn(0, 3, List.of(() -> copy("ledger.event", "", TWIN)))[0];
    }

    private double copy(String table, String format, String twin) throws Exception {
        try (Connection connection = sector.database.dataSource().getConnection()) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            copy.copyOut("copy " + table + " to stdout" + format, out);
            byte[] rows = out.toByteArray();
            sector.sql.execute(twin);
            return Stopwatch.once(
                    () -> copy.copyIn("copy ledger.twin from stdin" + format, new ByteArrayInputStream(rows)));
        } finally {
            sector.sql.execute("drop table if exists ledger.twin");
        }
    }

    /** Seconds for each of pgbench's prepared inserts of this payload, into a table with the same rows and indexes. */
    double insertOne(String payload, int count) throws Exception {
        sector.sql.execute(TWIN + "; insert into ledger.twin table ledger.event");
        sector.sql.execute("create sequence ledger.twin_position start 1000000000 owned by ledger.twin.position");
        Path script = Files.writeString(
                sector.folder.resolve("insert.sql"), """
                \\set firm random(0, 99)
                insert into ledger.twin values (nextval('ledger.twin_position'), now(), 'benchmark', 'sector.json',
                    'firm-' || :firm, currval('ledger.twin_position'), 'actuals', '1', '%s', '\\x%s');
                """.formatted(payload.replace(':', '='), "ab".repeat(32)));
        HikariDataSource login = (HikariDataSource) sector.database.dataSource();
        ProcessBuilder pgbench = new ProcessBuilder(
                "pgbench",
                "-n",
                "-M",
                "prepared",
                "-t",
                "" + count,
                "-f",
                script.toString(),
                "-U",
                login.getUsername(),
                login.getJdbcUrl().replaceFirst("^jdbc:", "").replaceFirst("\\?.*", ""));
        pgbench.environment().put("PGPASSWORD", login.getPassword());
        String output = Program.output(pgbench);
        sector.sql.execute("drop table ledger.twin");
        return 1 / Double.parseDouble(output.replaceFirst("(?s).*tps = ([0-9.]+).*", "$1"));
    }
}
