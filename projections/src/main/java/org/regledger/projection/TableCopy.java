package org.regledger.projection;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.Objects;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Takes {@link CopyRows} into one table. */
interface TableCopy {
    void add(ByteBuffer rows);

    void finish();

    /** Frees its connection, whether or not it was finished. */
    default void abandon() {}

    /** For a connection that has other work: rows are gathered until they are worth a statement. */
    final class Gathered implements TableCopy {
        // Each COPY leaves some pages of its table empty, so many small ones would make it a fifth larger.
        private static final int BYTES_AT_ONCE = 1_500_000;

        private final JdbcTemplate jdbc;
        private final String statement;
        private ByteBuffer gathered = ByteBuffer.allocate(0);

        Gathered(JdbcTemplate jdbc, String statement) {
            this.jdbc = jdbc;
            this.statement = statement;
        }

        @Override
        public void add(ByteBuffer rows) {
            if (gathered.remaining() < rows.remaining()) {
                gathered = ByteBuffer.allocate(2 * gathered.position() + rows.remaining())
                        .put(gathered.flip());
            }
            gathered.put(rows);
            if (gathered.position() >= BYTES_AT_ONCE) {
                finish();
            }
        }

        @Override
        public void finish() {
            if (gathered.position() > 0) {
                TableCopy copy = new Streamed(jdbc, statement);
                try {
                    copy.add(gathered.flip());
                    copy.finish();
                } finally {
                    copy.abandon();
                }
                gathered.clear();
            }
        }
    }

    /** One COPY, which holds its connection until the end. The database takes rows in while the next are worked out. */
    final class Streamed implements TableCopy {
        private interface Step {
            void run() throws SQLException;
        }

        private final JdbcTemplate jdbc;
        private final PGCopyOutputStream copy;

        Streamed(JdbcTemplate jdbc, String statement) {
            this.jdbc = jdbc;
            this.copy = Objects.requireNonNull(jdbc.execute((ConnectionCallback<PGCopyOutputStream>)
                    connection -> new PGCopyOutputStream(connection.unwrap(PGConnection.class), statement)));
            add(ByteBuffer.wrap(CopyRows.HEADER));
        }

        @Override
        public void add(ByteBuffer rows) {
            run(() -> copy.writeToCopy(rows.array(), rows.arrayOffset() + rows.position(), rows.remaining()));
        }

        @Override
        public void finish() {
            add(ByteBuffer.wrap(CopyRows.TRAILER));
            run(copy::endCopy);
        }

        @Override
        public void abandon() {
            try {
                if (copy.isActive()) {
                    copy.cancelCopy();
                }
            } catch (SQLException lost) {
                // The connection has gone, and the failure that led here says why.
            }
        }

        // For Spring's translation of the error.
        private void run(Step step) {
            jdbc.execute((ConnectionCallback<Boolean>) connection -> {
                step.run();
                return true;
            });
        }
    }
}
