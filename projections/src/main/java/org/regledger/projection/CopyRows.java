package org.regledger.projection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.regledger.decision.Firm;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** Rows in the binary format of PostgreSQL's COPY, which carries every bit of a double and needs no escaping. */
final class CopyRows {
    // The signature, then no flags and no header extension.
    static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
    static final byte[] TRAILER = {-1, -1};

    private static final LocalDate EPOCH = LocalDate.of(2000, 1, 1);
    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    // The same few words fill most rows.
    private final Map<String, byte[]> encoded = new HashMap<>();
    private byte[] bytes;
    private int size;

    private CopyRows(int expectedBytes) {
        bytes = new byte[expectedBytes];
    }

    /** A firm's rows of a report, each led by the firm's id and its own number. */
    static ByteBuffer of(String firmId, Table table) {
        byte[] id = firmId.getBytes(UTF_8);
        SqlType[] types = table.columns().stream().map(SqlType::of).toArray(SqlType[]::new);
        CopyRows rows = new CopyRows(table.rows().size() * (id.length + 14 + 12 * types.length));
        int number = 0;
        for (List<Cell> row : table.rows()) {
            rows.start(types.length + 2).text(id).integer(++number);
            for (int i = 0; i < types.length; i++) {
                rows.cell(row.get(i), types[i]);
            }
        }
        return rows.written();
    }

    /** A firm's row of the table of firms. */
    static ByteBuffer of(Firm firm, long position, String engine) {
        CopyRows row = new CopyRows(256).start(7);
        Stream.of(
                        firm.id(),
                        firm.name(),
                        firm.currency(),
                        firm.unit(),
                        firm.yearEnd().toString())
                .forEach(row::text);
        return row.eightBytes(position).text(engine).written();
    }

    private void cell(Cell cell, SqlType type) {
        if (cell instanceof Cell.Empty) {
            field(-1);
        } else if (type == SqlType.DOUBLE && cell instanceof Cell.Numeric number) {
            eightBytes(Double.doubleToRawLongBits(number.value()));
        } else if (type == SqlType.INTEGER && cell instanceof Cell.Whole whole) {
            integer(whole.value());
        } else if (type == SqlType.DATE && cell instanceof Cell.Text date) {
            integer(ChronoUnit.DAYS.between(EPOCH, LocalDate.parse(date.text())));
        } else if (type == SqlType.TEXT && cell instanceof Cell.Text text) {
            text(text.text());
        } else {
            throw new IllegalArgumentException("a column of " + type.sql() + " cannot hold "
                    + cell.scalar().text());
        }
    }

    private CopyRows start(int fields) {
        int at = room(2);
        SHORTS.set(bytes, at, (short) fields);
        return this;
    }

    private CopyRows text(String text) {
        return text(encoded.computeIfAbsent(text, key -> key.getBytes(UTF_8)));
    }

    private CopyRows text(byte[] utf8) {
        int at = field(utf8.length);
        System.arraycopy(utf8, 0, bytes, at, utf8.length);
        return this;
    }

    private void integer(long value) {
        int at = field(4);
        INTS.set(bytes, at, Math.toIntExact(value));
    }

    private CopyRows eightBytes(long value) {
        int at = field(8);
        LONGS.set(bytes, at, value);
        return this;
    }

    /** Writes a field's length, which is -1 for a null, and gives the place for its value. */
    private int field(int length) {
        int at = room(4 + Math.max(0, length));
        INTS.set(bytes, at, length);
        return at + 4;
    }

    private int room(int needed) {
        if (bytes.length - size < needed) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length + needed);
        }
        size += needed;
        return size - needed;
    }

    private ByteBuffer written() {
        return ByteBuffer.wrap(bytes, 0, size);
    }
}
