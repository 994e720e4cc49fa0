package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Reading;

/**
 * The headings of a table, by position.
 *
 * @param measure the unit that its corner gives for all amounts
 */
record TableHead(NavigableMap<Integer, TableColumn> columns, Measure measure) {
    static TableHead of(List<TableColumn> columns, Measure measure) {
        NavigableMap<Integer, TableColumn> byPosition = new TreeMap<>();
        columns.forEach(column -> byPosition.put(column.position(), column));
        return new TableHead(byPosition, measure);
    }

    /** What a corner or a banner says of the figures under it. */
    static Measure measureOf(SheetLabel heading) {
        return heading.measure()
                .without(Kind.UNKNOWN, Kind.RATE_BASIS)
                .at(Reach.TABLE)
                .and(Measure.ofHeading(heading.cell()));
    }

    Stream<TableColumn> all(CellRole role) {
        return columns.values().stream().filter(column -> column.role() == role);
    }

    Optional<TableColumn> first(CellRole role) {
        return all(role).findFirst();
    }

    boolean has(CellRole role) {
        return first(role).isPresent();
    }

    CellRole roleAt(SheetCell cell) {
        TableColumn column = columns.get(cell.column());
        return column == null ? CellRole.UNKNOWN : column.role();
    }

    /** Whether its columns say what each row is about. Otherwise each row has a label. */
    boolean listsRecords() {
        return columns.values().stream().anyMatch(column -> column.role().isSubject());
    }

    List<Integer> years() {
        return all(CellRole.IN_YEAR)
                .flatMap(column -> column.year().stream())
                .map(YearLabel::number)
                .toList();
    }

    /** The facts of one item: its value, its figure or a blank for each year, and its total. */
    List<LabelledCell> facts(SheetRow row, SheetLabel item, Optional<YearLabel> rowYear) {
        SheetLabel label = item.measuredIn(unitOf(row)).measuredIn(measure);
        List<LabelledCell> facts = new ArrayList<>();
        for (TableColumn column : columns.values()) {
            SheetCell cell = row.at(column.position());
            // A label that is merged across the table is no figure.
            cell = cell.place().equals(item.cell().place()) ? cell.withText("") : cell;
            if (column.role() == CellRole.IN_YEAR) {
                facts.add(new LabelledCell(
                        label.measuredIn(column.label().measure().at(Reach.TABLE)), cell, column.year()));
            } else if (column.role() == CellRole.VALUE && !cell.isBlank()) {
                facts.add(new LabelledCell(
                        label.measuredIn(column.label().measure().at(Reach.TABLE)), cell, rowYear));
            } else if (column.role() == CellRole.TOTAL && holdsTotal(cell)) {
                facts.add(LabelledCell.total(label, cell));
            }
        }
        return facts.stream().allMatch(fact -> fact.cell().isBlank()) ? List.of() : facts;
    }

    /** A formula sums an empty row to 0, which says nothing. */
    static boolean holdsTotal(SheetCell cell) {
        return !cell.isFaulty() && cell.text().chars().anyMatch(digit -> digit >= '1' && digit <= '9');
    }

    /** What the row's own unit cells say. */
    Measure unitOf(SheetRow row) {
        return row.cells().stream()
                .filter(cell -> roleAt(cell) == CellRole.UNIT
                        || (roleAt(cell) == CellRole.UNKNOWN && Measure.isOne(cell.plain())))
                .map(cell -> Measure.ofUnit(cell.plain()).in(cell))
                .reduce(Measure.NONE, Measure::and);
    }

    /** Takes each column's unit from a row below the headings. */
    void takeUnits(SheetRow row) {
        columns.replaceAll((position, column) -> {
            SheetCell cell = row.at(position);
            Measure unit =
                    Measure.isOne(cell.plain()) ? Measure.ofUnit(cell.plain()).in(cell) : Measure.ofProse(cell);
            return new TableColumn(column.role(), column.label().measuredIn(unit), column.year());
        });
    }

    /** Reports each of these cells that is a figure under no known heading. */
    void refuseStrays(List<SheetCell> cells, Reading reading) {
        for (SheetCell cell : cells) {
            if (roleAt(cell) != CellRole.UNKNOWN || !Numeral.isFigure(cell)) {
                continue;
            }
            TableColumn column = columns.get(cell.column());
            if (column == null) {
                cell.refuse(
                        reading,
                        "the figure " + cell.quoted() + " has no heading above it",
                        "Give its column a year, or remove it. In CSV, put a number that holds a comma in quotes.");
            } else {
                refuseHeading(column, reading);
            }
        }
    }

    /** Reports a heading once, and then passes over its column. */
    void refuseHeading(TableColumn column, Reading reading) {
        SheetCell heading = column.label().cell();
        columns.put(column.position(), column.as(CellRole.REMARK));
        if (heading.isFaulty()) {
            heading.refuseFault(reading);
        } else {
            heading.refuse(
                    reading,
                    "the heading " + heading.quoted() + " is not a year or a known label",
                    "Write a year such as 2020-21 or a label from the template, or put # before it to leave the column out.");
        }
    }
}
