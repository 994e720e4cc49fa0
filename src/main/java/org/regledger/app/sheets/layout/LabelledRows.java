package org.regledger.app.sheets.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Limits;
import org.regledger.input.Reading;

/** Reads rows that start with a label: a value beside it, or figures under the years of a table. */
final class LabelledRows {
    private static final Pattern RUN_TOGETHER =
            Pattern.compile("([^:;=|,\t]++)[:;=|,\t][\\s\"]*+(\\S.*+)|(\\D+?) ++([\\d(-].*+)");
    private static final Pattern FOOTNOTE = Pattern.compile("sources?|notes?|units?|currency|prices");

    private final Vocabulary vocabulary;
    private final Drafts drafts;
    private final Reading reading;
    private final SheetSurvey survey;
    private final ValuesBeside beside;
    private Optional<TableHead> table = Optional.empty();
    private boolean tableUsed;
    private boolean begun;
    private String section = "";
    private boolean sectionUsed;

    LabelledRows(Vocabulary vocabulary, Drafts drafts, Reading reading, SheetSurvey survey) {
        this.vocabulary = vocabulary;
        this.drafts = drafts;
        this.reading = reading;
        this.survey = survey;
        this.beside = new ValuesBeside(vocabulary, survey, reading);
    }

    Optional<TableHead> table() {
        return table;
    }

    /** Starts a table of labelled rows, or with none ends it. */
    void start(Optional<TableHead> head) {
        table = head;
        tableUsed = false;
        begun = true;
        Optional<SheetLabel> corner =
                head.flatMap(columns -> columns.first(CellRole.ITEM)).map(TableColumn::label);
        if (corner.filter(vocabulary::isHeading).isPresent()) {
            open(corner.get());
        } else if (sectionUsed) {
            section = "";
        }
    }

    private void open(SheetLabel heading) {
        section = vocabulary.isHeading(heading) ? heading.words() : "";
        sectionUsed = false;
    }

    void read(SheetRow row) {
        if (isSecondHeading(row)) {
            table.orElseThrow().takeUnits(row);
            return;
        }
        SheetCell cell = labelOf(row);
        SheetLabel label = vocabulary.label(cell);
        CellRole role = CellRole.of(label, vocabulary);
        List<SheetCell> rest = row.after(cell.column());
        section = row.afterGap() && sectionUsed ? "" : section;
        if (!cell.equals(row.first()) && !Numeral.isFigure(row.first())) {
            open(vocabulary.label(row.first()));
        }
        boolean inSection = !section.isEmpty() && vocabulary.belongsUnder(section, label);
        if ((vocabulary.knows(label) || inSection) && !vocabulary.isSentence(label, rest)) {
            begun = true;
            readKnown(row, inSection ? label.under(section) : label, rest, inSection);
        } else if (rest.isEmpty()) {
            readText(cell);
        } else if (role != CellRole.TOTAL && role != CellRole.REMARK && !isCaption(role, row)) {
            readUnknown(row, label, rest);
        }
    }

    // Words below the years, such as "$m" or "Forecast".
    boolean isSecondHeading(SheetRow row) {
        if (table.isEmpty() || tableUsed || row.filled().stream().anyMatch(Numeral::isFigure)) {
            return false;
        }
        boolean labelledUnits = CellRole.of(vocabulary.label(row.first()), vocabulary) == CellRole.UNIT
                && row.filled().size() > 2
                && RecordRows.isUnits(row);
        return table.get().roleAt(labelledUnits ? row.filled().get(2) : row.first()) == CellRole.IN_YEAR
                && (labelledUnits || !vocabulary.knows(vocabulary.label(row.first())));
    }

    // A table may have a column of categories before its items.
    private SheetCell labelOf(SheetRow row) {
        SheetLabel first = vocabulary.label(row.first());
        return table.flatMap(head -> head.all(CellRole.ITEM).reduce((left, right) -> right))
                .map(column -> row.at(column.position()))
                .filter(item -> !item.isBlank() && !item.echo() && !Numeral.isFigure(item))
                .filter(item -> !vocabulary.knows(first)
                        || (vocabulary.isHeading(first)
                                && vocabulary.belongsUnder(first.words(), vocabulary.label(item))))
                .orElseGet(() -> survey.labelOf(row));
    }

    private static boolean isCaption(CellRole role, SheetRow row) {
        return RecordRows.isUnits(row)
                || (role == CellRole.ITEM && row.filled().stream().noneMatch(Numeral::isFigure));
    }

    private void readKnown(SheetRow row, SheetLabel label, List<SheetCell> rest, boolean inSection) {
        boolean figure = vocabulary.isFigure(label)
                || (inSection && rest.stream().anyMatch(Numeral::isFigure) && !vocabulary.knows(label));
        List<LabelledCell> facts = figure && table.isPresent()
                ? inTable(row, label, rest)
                : beside.facts(row, label, inValueColumn(rest), figure);
        if (facts.stream().allMatch(fact -> fact.cell().isBlank()) && !inSection) {
            open(label);
        } else {
            section = inSection ? section : "";
            sectionUsed = true;
        }
        for (LabelledCell fact : facts) {
            if (figure) {
                drafts.add(fact);
            } else if (drafts.addLabelled(fact) && tableUsed) {
                // The years above were the last decision's.
                table = table.filter(head -> !head.has(CellRole.IN_YEAR));
            }
        }
    }

    private List<LabelledCell> inTable(SheetRow row, SheetLabel label, List<SheetCell> rest) {
        TableHead head = table.orElseThrow();
        List<LabelledCell> facts = head.facts(row, label, Optional.empty());
        // A single value may stand straight after its label, in what is otherwise a column of units or remarks.
        SheetCell next = row.at(label.cell().column() + 1);
        if (facts.isEmpty()
                && Numeral.isFigure(next)
                && (head.roleAt(next) == CellRole.UNIT || head.roleAt(next) == CellRole.REMARK)) {
            return List.of(new LabelledCell(label, next));
        }
        head.refuseStrays(rest, reading);
        tableUsed |= !facts.isEmpty();
        return facts;
    }

    private List<SheetCell> inValueColumn(List<SheetCell> cells) {
        return table.flatMap(head -> head.first(CellRole.VALUE)
                        .map(values -> cells.stream()
                                .filter(cell ->
                                        cell.column() >= values.position() && head.roleAt(cell) != CellRole.REMARK)
                                .toList()))
                .orElseGet(() ->
                        cells.stream().filter(cell -> !survey.isRemark(cell)).toList());
    }

    // A title or a footnote, unless it is a label and its value in one cell.
    private void readText(SheetCell cell) {
        section = "";
        Matcher parts = RUN_TOGETHER.matcher(cell.text().length() > Limits.NAME_CHARACTERS ? "" : cell.text());
        if (begun && cell.isFaulty()) {
            cell.refuseFault(reading);
        } else if (begun && Numeral.of(cell).isPresent() && YearLabel.of(cell).isEmpty()) {
            cell.refuse(reading, "the figure " + cell.quoted() + " has no label", "Label its row, or remove it.");
        } else if (begun && parts.matches()) {
            boolean spaced = parts.group(1) == null;
            SheetLabel label = vocabulary.label(cell.withText(parts.group(spaced ? 3 : 1)));
            SheetCell value = cell.withText(parts.group(spaced ? 4 : 2));
            if (vocabulary.knows(label)
                    && !label.matches(FOOTNOTE)
                    && value.text().matches("[^\\p{L}]++|\\w*_\\w*+" + (spaced ? "" : "|\\S++"))
                    && !Measure.isOne(value.plain())
                    && !(spaced && value.plain().matches("\\(?\\d{4}([-/]\\d++)?\\)?"))) {
                cell.refuse(
                        reading,
                        cell.quoted() + " has a label and a value in one cell",
                        "Give each its own cell, with the separator that the other rows use.");
            }
        }
    }

    private void readUnknown(SheetRow row, SheetLabel label, List<SheetCell> rest) {
        SheetCell cell = label.cell();
        if (cell.isFaulty()) {
            cell.refuseFault(reading);
        } else if (Numeral.isFigure(cell) || YearLabel.of(cell).isPresent()) {
            cell.refuse(
                    reading, "this row of figures has no label", "Label it, or put a row of headings above the table.");
        } else if (begun
                || rest.stream()
                        .anyMatch(value ->
                                Numeral.isFigure(value) && YearLabel.of(value).isEmpty())) {
            // Which labels to suggest depends on the decision's type, so it is refused once that is known.
            SheetCell value =
                    rest.stream().filter(Numeral::isFigure).findFirst().orElse(rest.get(0));
            if (Numeral.isFigure(value) || !survey.isProse(row)) {
                drafts.add(new LabelledCell(label, value));
            }
        }
    }
}
