package org.regledger.projection;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Gathers rows for each table, and copies them in whenever a table has enough to be worth a statement. */
final class CopyBuffers {
    // Each COPY leaves some pages of its table empty, so many small ones would make it a fifth larger.
    private static final int BYTES_AT_ONCE = 1_500_000;

    /** @param statement a binary COPY */
    record Target(JdbcTemplate jdbc, String statement) {}

    private final List<Target> targets;
    private final List<ByteArrayOutputStream> buffers;

    CopyBuffers(List<Target> targets) {
        this.targets = targets;
        this.buffers =
                targets.stream().map(target -> new ByteArrayOutputStream()).toList();
    }

    void add(List<ByteBuffer> rowsByTable) {
        for (int table = 0; table < buffers.size(); table++) {
            ByteBuffer rows = rowsByTable.get(table);
            buffers.get(table).write(rows.array(), rows.arrayOffset() + rows.position(), rows.remaining());
            if (buffers.get(table).size() >= BYTES_AT_ONCE) {
                copy(table);
            }
        }
    }

    void flush() {
        for (int table = 0; table < buffers.size(); table++) {
            if (buffers.get(table).size() > 0) {
                copy(table);
            }
        }
    }

    private void copy(int table) {
        Target target = targets.get(table);
        target.jdbc().execute((ConnectionCallback<Boolean>) connection -> {
            try (OutputStream out = new PGCopyOutputStream(connection.unwrap(PGConnection.class), target.statement())) {
                out.write(CopyRows.HEADER);
                buffers.get(table).writeTo(out);
                out.write(CopyRows.TRAILER);
                return true;
            } catch (IOException e) {
                throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
            }
        });
        buffers.get(table).reset();
    }
}
