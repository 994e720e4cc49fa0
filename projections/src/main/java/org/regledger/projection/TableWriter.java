package org.regledger.projection;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Firm;
import org.regledger.firm.FirmStream;
import org.regledger.projection.internal.FirmTables;
import org.regledger.projection.internal.Pipeline;
import org.regledger.quantity.internal.Lists;
import org.springframework.jdbc.core.JdbcTemplate;

/** Calculates firms and writes their rows, in the caller's transaction. */
final class TableWriter {
    static final List<String> TABLES = Stream.concat(
                    Stream.of("firms"), ReadTable.ALL.stream().map(ReadTable::name))
            .toList();

    private static final String BINARY = "(format binary)";
    // Otherwise the first to read each page would write it again, and so would a vacuum after that.
    private static final String FROZEN = "(format binary, freeze)";

    private record FirmRows(int events, List<ByteBuffer> byTable) {
        void addTo(List<TableCopy> tables) {
            for (int i = 0; i < tables.size(); i++) {
                tables.get(i).add(byTable.get(i));
            }
        }
    }

    private final JdbcTemplate jdbc;
    private final String schema;
    private final String engine;

    TableWriter(JdbcTemplate jdbc, String schema, String engine) {
        this.jdbc = jdbc;
        this.schema = schema;
        this.engine = engine;
    }

    void replace(List<FirmStream> streams) {
        if (streams.isEmpty()) {
            return;
        }
        String deletes = TABLES.stream()
                .map(table ->
                        "from_%2$s as (delete from %1$s.\"%2$s\" where firm_id = any (?))".formatted(schema, table))
                .collect(Collectors.joining(", ", "with ", " select"));
        String[] ids = streams.stream().map(stream -> stream.firm().id()).toArray(String[]::new);
        // Tables that have grown since they were last analysed would each be scanned whole, for every batch of an
        // import.
        jdbc.execute("set local enable_seqscan = off");
        jdbc.query(deletes, row -> {}, Collections.nCopies(TABLES.size(), ids).toArray());
        List<TableCopy> tables = Lists.map(TABLES, table -> new TableCopy.Gathered(jdbc, copy(table, BINARY)));
        streams.forEach(stream -> rows(stream).addTo(tables));
        tables.forEach(TableCopy::finish);
    }

    /**
     * Fills empty tables.
     *
     * @param added takes the number of events of each firm
     */
    void add(NextTables next, Stream<List<Supplier<FirmStream>>> batches, LongConsumer added) {
        List<TableCopy> tables = Lists.map(TABLES, table -> next.fill(table, copy(table, FROZEN)));
        Pipeline.eachFirm(batches, this::rows, firm -> {
            firm.addTo(tables);
            added.accept(firm.events());
        });
        tables.forEach(TableCopy::finish);
    }

    private String copy(String table, String options) {
        return "copy " + schema + ".\"" + table + "\" from stdin " + options;
    }

    private FirmRows rows(FirmStream stream) {
        Firm firm = stream.firm();
        try {
            List<ByteBuffer> rows = new ArrayList<>();
            rows.add(CopyRows.of(firm, stream.lastPosition(), engine));
            rows.addAll(FirmTables.of(stream.history(), table -> CopyRows.of(firm.id(), table)));
            return new FirmRows(stream.events().size(), rows);
        } catch (RuntimeException e) {
            throw new IllegalStateException("the figures of " + firm.id() + " could not be calculated", e);
        }
    }
}
