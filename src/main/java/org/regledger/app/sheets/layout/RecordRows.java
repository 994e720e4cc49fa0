package org.regledger.app.sheets.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Totals;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Reading;

/** Reads the rows of a table whose columns say which firm, decision, asset class or year each is about. */
final class RecordRows {
    private final TableHead head;
    private final Vocabulary vocabulary;
    private final Drafts drafts;
    private final Reading reading;
    private final Drafts.Mark start;
    private final Map<CellRole, TableColumn> subjects = new EnumMap<>(CellRole.class);
    private boolean begun;

    RecordRows(TableHead head, Vocabulary vocabulary, Drafts drafts, Reading reading) {
        this.head = head;
        this.vocabulary = vocabulary;
        this.drafts = drafts;
        this.reading = reading;
        this.start = drafts.mark();
        for (TableColumn column : head.columns().values()) {
            if ((column.role().isSubject() || column.role() == CellRole.ITEM)
                    && subjects.putIfAbsent(column.role(), column) != null) {
                SheetCell heading = column.label().cell();
                heading.refuse(reading, "the table has a second " + heading.quoted() + " column", "Keep one of them.");
            }
        }
        drafts.leaveClass();
    }

    static boolean isUnits(SheetRow row) {
        return row.filled().stream().anyMatch(cell -> Measure.isOne(cell.plain()))
                && row.filled().stream().skip(1).allMatch(cell -> Measure.isOne(cell.plain()) || Numeral.isNil(cell))
                && !Numeral.isFigure(row.first())
                && YearLabel.of(row.first()).isEmpty();
    }

    boolean isUnitsOfHeadings(SheetRow row) {
        return !begun && (isUnits(row) || row.filled().stream().allMatch(Numeral::isNil));
    }

    /** Whether the row is a label and its value, which ends the table. */
    boolean endsAt(SheetRow row) {
        SheetLabel first = vocabulary.label(row.first());
        CellRole column = head.roleAt(row.first());
        return vocabulary.knows(first)
                && column != CellRole.ITEM
                && !isUnitsOfHeadings(row)
                && !isTotalOfColumn(first, row)
                && (row.afterGap()
                        || column == CellRole.YEAR
                        || column == CellRole.CLASS
                        || row.filled().size() <= 2);
    }

    // "Total capex", under the classes' capex.
    private boolean isTotalOfColumn(SheetLabel first, SheetRow row) {
        return !row.afterGap()
                && row.filled().size() > 2
                && Totals.isNamed(first.cell().plain())
                && head.all(CellRole.FIELD)
                        .anyMatch(
                                column -> first.words().endsWith(column.label().words()));
    }

    void close() {
        drafts.leaveClass();
        drafts.closeIfSeveralSince(start);
    }

    /** Reads a row, unless it is a line of text. */
    boolean read(SheetRow row) {
        CellRole first = CellRole.of(vocabulary.label(row.first()), vocabulary);
        if (isUnitsOfHeadings(row)) {
            head.takeUnits(row);
        } else if (isTotals(row, first)) {
            readTotals(row);
        } else if (row.filled().size() == 1 && !Numeral.isFigure(row.first()) && !isSubjectAlone(row)) {
            return false;
        } else if (first != CellRole.REMARK || head.roleAt(row.first()) != CellRole.YEAR) {
            readRecord(row);
        }
        return true;
    }

    // A total of asset classes is read as they are, and told from them once its figures are known.
    private boolean isTotals(SheetRow row, CellRole first) {
        CellRole column = head.roleAt(row.first());
        if (column == CellRole.CLASS) {
            return first == CellRole.TOTAL
                    && (row.filled().size() == 1
                            || (subjects.containsKey(CellRole.ITEM)
                                    && subject(CellRole.ITEM, row).isEmpty()));
        }
        return first == CellRole.TOTAL
                || (column == CellRole.YEAR && Totals.isNamed(row.first().plain()));
    }

    // A year with no figures must not pass for a footnote.
    private boolean isSubjectAlone(SheetRow row) {
        CellRole column = head.roleAt(row.first());
        return (column == CellRole.YEAR && YearLabel.of(row.first()).isPresent())
                || (column == CellRole.CLASS && subjects.containsKey(CellRole.ITEM) && !row.afterGap())
                || column == CellRole.FIELD;
    }

    private void readTotals(SheetRow row) {
        if (subjects.keySet().equals(Set.of(CellRole.YEAR))) {
            head.all(CellRole.FIELD)
                    .filter(column -> TableHead.holdsTotal(row.at(column.position())))
                    .forEach(column -> drafts.add(LabelledCell.total(column.label(), row.at(column.position()))));
        }
    }

    private void readRecord(SheetRow row) {
        begun = true;
        subject(CellRole.FIRM, row).ifPresent(drafts::enterFirm);
        subject(CellRole.DECISION, row).ifPresent(drafts::enterDecision);
        subject(CellRole.CLASS, row).ifPresentOrElse(drafts::enterClass, () -> {
            // Only where a class has a row for each item or year does a blank mean the class above.
            if (!subjects.containsKey(CellRole.ITEM) && !subjects.containsKey(CellRole.YEAR)) {
                drafts.leaveClass();
            }
        });
        Optional<SheetCell> dated = subject(CellRole.YEAR, row).map(LabelledCell::cell);
        Optional<YearLabel> year = dated.flatMap(YearLabel::expected);
        if (dated.isPresent() && year.isEmpty()) {
            refuseYear(dated.get());
            return;
        }
        head.all(CellRole.FIELD).forEach(column -> readField(row, column, year));
        readTotalColumn(row);
        Optional<SheetLabel> item = subject(CellRole.ITEM, row).map(fact -> vocabulary.label(fact.cell()));
        if (item.isEmpty()) {
            row.filled().stream()
                    .filter(cell -> head.roleAt(cell) == CellRole.IN_YEAR || head.roleAt(cell) == CellRole.VALUE)
                    .findFirst()
                    .ifPresent(cell -> cell.refuse(
                            reading, "nothing says what this figure is", "Name it in a column headed Item."));
        } else if (!Set.of(CellRole.TOTAL, CellRole.REMARK).contains(CellRole.of(item.get(), vocabulary))) {
            head.facts(row, item.get(), year).forEach(drafts::add);
        }
        head.refuseStrays(row.filled(), reading);
        if (!subjects.keySet().equals(Set.of(CellRole.YEAR))) {
            // Here words can be values too, such as a choice or a reason.
            head.all(CellRole.UNKNOWN)
                    .filter(column -> !row.at(column.position()).isBlank())
                    .toList()
                    .forEach(column -> head.refuseHeading(column, reading));
        }
    }

    private void readField(SheetRow row, TableColumn column, Optional<YearLabel> rowYear) {
        SheetCell cell = row.at(column.position());
        Optional<YearLabel> year = column.year().or(() -> rowYear);
        if (!cell.isBlank() || (year.isPresent() && vocabulary.isFigure(column.label()))) {
            // A row's unit cell cannot suit all of its fields.
            Measure unit = head.unitOf(row).at(Reach.TABLE).and(head.measure());
            drafts.add(new LabelledCell(column.label().measuredIn(unit), cell, year));
        }
    }

    // A total beside one item's years is that item's.
    private void readTotalColumn(SheetRow row) {
        List<SheetLabel> dated = head.all(CellRole.FIELD)
                .filter(column -> column.year().isPresent())
                .map(TableColumn::label)
                .toList();
        if (dated.stream().map(SheetLabel::spellings).distinct().count() == 1) {
            head.all(CellRole.TOTAL)
                    .map(column -> row.at(column.position()))
                    .filter(TableHead::holdsTotal)
                    .forEach(total -> drafts.add(LabelledCell.total(dated.get(0), total)));
        }
    }

    private void refuseYear(SheetCell cell) {
        if (cell.isFaulty()) {
            cell.refuseFault(reading);
        } else {
            cell.refuse(
                    reading,
                    cell.quoted() + " is not a year",
                    "Write 2021, 2020-21 or FY21, or put # before it to leave the row out.");
        }
    }

    private Optional<LabelledCell> subject(CellRole role, SheetRow row) {
        return Optional.ofNullable(subjects.get(role))
                .map(column -> new LabelledCell(column.label(), row.at(column.position())))
                .filter(fact -> !fact.cell().isBlank());
    }
}
