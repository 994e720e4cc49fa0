package org.regledger.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Sequence;
import org.regledger.quantity.internal.Lists;

/** Rows of cells, one for each column. */
public record Table(List<Column> columns, List<List<Cell>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = Lists.map(rows, List::copyOf);
    }

    public int indexOf(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column)) {
                return i;
            }
        }
        throw new IllegalArgumentException("no column " + column);
    }

    /** The cells of one column, from top to bottom. */
    public List<Cell> cells(String column) {
        int index = indexOf(column);
        return Lists.map(rows, row -> row.get(index));
    }

    /** The rows as JSON objects, unrounded. */
    public Sequence jsonRows() {
        return Sequence.of(Lists.map(rows, this::jsonRow));
    }

    private Mapping jsonRow(List<Cell> row) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            entries.put(columns.get(i).name(), row.get(i).scalar());
        }
        return Mapping.of(entries);
    }
}
