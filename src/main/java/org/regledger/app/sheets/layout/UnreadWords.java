package org.regledger.app.sheets.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Place;

/** Reads every cell that a layout did not take as a label or a value, for what it says of units. */
final class UnreadWords {
    private static final Kind[] MONEY = {Kind.SCALE, Kind.CURRENCY, Kind.UNKNOWN};
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?i)[*†‡]|\\(?\\w\\) |(foot)?notes?\\b|sources?\\b|n\\.?b\\b");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{L}{5})\\. |; ");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)\\W*+(notes?\\W++)?(unless [a-z ]++,? )?"
                    + "((all( \\w++){0,2}?|amounts|figures|values|numbers) (are|in)\\b|(units?|scale|prices|price base|currency) ?[:,])");
    private static final Pattern CLOSING_BRACKETS = Pattern.compile("\\(([^()]*+)\\)$");

    private final Vocabulary vocabulary;
    private final Notes notes;

    UnreadWords(Vocabulary vocabulary, Notes notes) {
        this.vocabulary = vocabulary;
        this.notes = notes;
    }

    /** Reads a row of headings. The table itself knows what its corner says. */
    void readHeadings(SheetRow row, TableHead head) {
        for (SheetCell cell : row.filled()) {
            CellRole column = head.roleAt(cell);
            boolean unit = Measure.isOne(cell.plain());
            // "NPV ($bn)" speaks only for its own column.
            boolean summary = column == CellRole.TOTAL
                    || (column == CellRole.REMARK
                            && !FOOTNOTE.matcher(cell.plain()).lookingAt());
            if (unit || !summary) {
                readHeading(
                        cell, cell.equals(row.first()) || column == CellRole.FIELD || (holdsFigures(column) && !unit));
            }
        }
    }

    private static boolean holdsFigures(CellRole column) {
        return column == CellRole.FIELD || column == CellRole.IN_YEAR || column == CellRole.VALUE;
    }

    /** Reads a row of units under the headings. */
    void readUnits(SheetRow row, TableHead head) {
        for (SheetCell cell : row.filled()) {
            CellRole column = head.roleAt(cell);
            if (column != CellRole.REMARK && column != CellRole.TOTAL) {
                readHeading(cell, holdsFigures(column));
            }
        }
    }

    /** Reads the row above the headings, whose words may not stand over any figure. */
    void readBanner(SheetRow row) {
        for (SheetCell cell : row.filled()) {
            Measure measure = read(List.of(cell));
            notes.addHeading(
                    row.filled().size() > 1
                            ? measure.only(MONEY)
                            : measure.without(Kind.PROPORTION, Kind.DURATION, Kind.RATE_BASIS));
        }
    }

    /** @param placed whether the table already applies it to the figures under it */
    private void readHeading(SheetCell cell, boolean placed) {
        Measure measure = read(List.of(cell));
        notes.addHeading(placed ? measure.only(MONEY) : measure);
    }

    /**
     * Reads any other row.
     *
     * @param facts those that the layout found in it
     * @param endsBlock whether it is the last of several rows without a gap
     */
    void readRow(SheetRow row, List<LabelledCell> facts, Optional<TableHead> table, boolean endsBlock) {
        Set<Place> taken = new HashSet<>();
        for (LabelledCell fact : facts) {
            taken.add(fact.cell().place());
            taken.add(fact.label().cell().place());
        }
        List<SheetCell> rest = row.filled().stream()
                .filter(cell -> !taken.contains(cell.place()) && !isLeftOut(cell, table))
                .toList();
        List<LabelledCell> figures = facts.stream().filter(this::isFigure).toList();
        if (!figures.isEmpty()) {
            notes.addFigures(figures, each(rest));
        } else if (facts.isEmpty()) {
            readText(row, rest, endsBlock);
        } else {
            readBesideWords(facts, rest);
        }
        facts.stream()
                .filter(fact -> vocabulary.is(fact.label(), "note"))
                .forEach(note -> notes.addFootnote(statement(List.of(note.cell()))));
    }

    private boolean isFigure(LabelledCell fact) {
        return vocabulary.isFigure(fact.label())
                || (Numeral.isFigure(fact.cell())
                        && (!vocabulary.knows(fact.label()) || vocabulary.isList(fact.label())));
    }

    private static boolean isLeftOut(SheetCell cell, Optional<TableHead> table) {
        return CellRole.isComment(cell)
                || table.map(head -> head.columns().get(cell.column()))
                        .filter(column -> CellRole.isComment(column.label().cell()))
                        .isPresent();
    }

    private void readText(SheetRow row, List<SheetCell> cells, boolean endsBlock) {
        SheetLabel first = vocabulary.label(row.first());
        boolean unfilled = vocabulary.knows(first)
                && !vocabulary.isSentence(first, row.after(row.first().column()))
                && (row.filled().size() > 1 || first.measure().isEmpty());
        boolean summary = row.filled().stream().anyMatch(cell -> !isWording(cell));

        // The label of a total or an average speaks only for its own figures.
        Measure measure = read(cells.stream()
                .filter(cell -> !summary || !cell.equals(row.first()))
                .toList());
        if (summary || unfilled) {
            notes.addHeading(measure.only(MONEY));
        } else if (endsBlock || FOOTNOTE.matcher(row.first().plain()).lookingAt()) {
            notes.addFootnote(measure);
        } else {
            notes.addHeading(measure);
        }
    }

    // Beside a name, a date or a choice, a remark may explain the key: "Prices, nominal or real".
    private void readBesideWords(List<LabelledCell> facts, List<SheetCell> cells) {
        for (SheetCell cell : cells) {
            Measure measure = read(List.of(cell));
            notes.addHeading(Measure.isOne(cell.plain()) ? measure : measure.only(MONEY));
        }
        facts.stream()
                .map(fact -> fact.label().cell())
                .filter(label -> label.text().contains("(") || label.text().contains("["))
                .forEach(label -> notes.addHeading(read(List.of(label))));
    }

    private static Measure each(List<SheetCell> cells) {
        return cells.stream().map(cell -> read(List.of(cell))).reduce(Measure.NONE, Measure::and);
    }

    /** The cells as one line, since commas may have cut it. */
    private static Measure read(List<SheetCell> cells) {
        String line = line(cells);
        return line.isEmpty() ? Measure.NONE : Measure.ofProse(line).in(cells.get(0));
    }

    private static String line(List<SheetCell> cells) {
        return cells.stream()
                .filter(UnreadWords::isWording)
                .map(SheetCell::plain)
                .collect(Collectors.joining(", "));
    }

    private static boolean isWording(SheetCell cell) {
        return !Numeral.isFigure(cell) || YearLabel.of(cell).isPresent() || Measure.isOne(cell.plain());
    }

    /** What a line of a cover says of the other sheets: a statement, or a unit after a title. */
    static Measure ofCover(SheetRow row) {
        return CLOSING_BRACKETS
                .matcher(line(row.filled()))
                .results()
                .map(aside -> aside.group(1))
                .filter(Measure::isOne)
                .map(unit -> Measure.ofProse(unit).in(row.first()))
                .reduce(statement(row.filled()), Measure::and);
    }

    /** What free text says outright of the file's figures, as "All amounts are in €m" does. The rest may be history. */
    private static Measure statement(List<SheetCell> cells) {
        return SENTENCE_END
                .splitAsStream(line(cells))
                .filter(sentence ->
                        Measure.isOne(sentence) || STATEMENT.matcher(sentence).lookingAt())
                .map(Measure::ofProse)
                .reduce(Measure.NONE, Measure::and)
                .in(cells.get(0));
    }
}
