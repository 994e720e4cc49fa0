package org.regledger.app.sheets.layout;

import java.util.List;
import java.util.Optional;
import org.regledger.app.sheets.grid.CellBudget;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.grid.Worksheet;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Reading;

/** Reads sheets from top to bottom, as a person would. */
public final class SheetScan {
    private final Vocabulary vocabulary;
    private final Drafts drafts;
    private final Reading reading;
    private final LabelledRows labelled;

    private final UnreadWords unread;
    private final List<SheetRow> rows;
    private Optional<TableHead> records = Optional.empty();
    private Optional<RecordRows> recordRows = Optional.empty();

    private SheetScan(SheetSurvey survey, Vocabulary vocabulary, Drafts drafts, Notes notes, Reading reading) {

        this.unread = new UnreadWords(vocabulary, notes);
        this.rows = survey.rows();
        this.vocabulary = vocabulary;
        this.drafts = drafts;
        this.reading = reading;
        this.labelled = new LabelledRows(vocabulary, drafts, reading, survey);
    }

    /** The firms and decisions on these sheets. What fits no layout is reported. */
    public static List<FirmDraft> of(List<Worksheet> sheets, Vocabulary vocabulary, Reading reading) {
        Drafts drafts = new Drafts(vocabulary);
        CellBudget budget = new CellBudget();
        Notes notes = new Notes(vocabulary, drafts);
        for (Worksheet typed : sheets) {
            List<SheetRow> rows = new Transposition(vocabulary).upright(withoutComments(typed.rows(), vocabulary));
            SheetSurvey survey = new SheetSurvey(new Worksheet(typed.name(), rows), vocabulary);
            if (!survey.isAside()) {
                drafts.startSheet(survey.names(CellRole.FIRM), survey.names(CellRole.DECISION));
                Drafts.Mark start = drafts.mark();
                notes.startSheet(typed.name());
                new SheetScan(survey, vocabulary, drafts, notes, reading).scan(budget);
                notes.endSheet();
                drafts.closeIfSeveralSince(start);
            } else if (survey.isFrontMatter()) {
                rows.forEach(row -> notes.addForAllFirms(UnreadWords.ofCover(row)));
            }
        }
        return notes.applied(drafts.finish());
    }

    private static List<SheetRow> withoutComments(List<SheetRow> rows, Vocabulary vocabulary) {
        // A lone # heads a column of line numbers.
        return rows.stream()
                .filter(row -> !CellRole.isComment(row.first())
                        || (row.first().text().equals("#")
                                && row.filled().size() > 2
                                && CellRole.of(vocabulary.label(row.filled().get(1)), vocabulary) != CellRole.FIELD))
                .toList();
    }

    private void scan(CellBudget budget) {
        for (int i = 0; i < rows.size(); i++) {
            SheetRow row = rows.get(i);
            records.or(labelled::table)
                    .ifPresent(table -> budget.cover(row, table.columns().size()));
            Optional<TableHead> head = headAt(i);
            if (head.isPresent()) {
                start(i > 0 ? new GroupHeadings(vocabulary).applied(rows.get(i - 1), row, head.get()) : head.get());
                unread.readHeadings(row, head.get());
            } else if (isBanner(i)) {
                unread.readBanner(row);
            } else {
                readRow(row, i + 1 == rows.size() || rows.get(i + 1).afterGap());
            }
        }
        closeRecords();
    }

    private void readRow(SheetRow row, boolean beforeGap) {
        if (recordRows.filter(table -> table.endsAt(row)).isPresent()) {
            closeRecords();
        }
        Optional<TableHead> table = records.or(labelled::table);
        boolean units =
                recordRows.map(rest -> rest.isUnitsOfHeadings(row)).orElseGet(() -> labelled.isSecondHeading(row));
        if (recordRows.filter(rest -> rest.read(row)).isEmpty()) {
            labelled.read(row);
        }
        if (units) {
            unread.readUnits(row, table.orElseThrow());
        } else {
            unread.readRow(row, drafts.takeRecent(), table, beforeGap && !row.afterGap());
        }
    }

    private Optional<TableHead> headAt(int index) {
        SheetRow row = rows.get(index);
        boolean dated = records.flatMap(head -> head.first(CellRole.YEAR))
                .flatMap(column -> YearLabel.expected(row.at(column.position())))
                .isPresent();
        if (dated && !row.afterGap()) {
            return Optional.empty();
        }
        List<SheetRow> below = rows.subList(index + 1, Math.min(rows.size(), index + 3));
        return new YearsAcross(vocabulary)
                .head(row, below.stream().findFirst(), records.or(labelled::table))
                .or(() -> new FieldsAcross(vocabulary).head(row, below));
    }

    private boolean isBanner(int index) {
        return index + 1 < rows.size()
                && GroupHeadings.spans(rows.get(index), rows.get(index + 1))
                && headAt(index + 1).isPresent();
    }

    private void start(TableHead head) {
        head.all(CellRole.UNKNOWN)
                .filter(column -> Numeral.isFigure(column.label().cell()))
                .toList()
                .forEach(column -> head.refuseHeading(column, reading));
        closeRecords();
        if (head.listsRecords()) {
            records = Optional.of(head);
            recordRows = Optional.of(new RecordRows(head, vocabulary, drafts, reading));
        }
        labelled.start(Optional.of(head).filter(table -> !table.listsRecords()));
    }

    private void closeRecords() {
        recordRows.ifPresent(RecordRows::close);
        records = Optional.empty();
        recordRows = Optional.empty();
    }
}
