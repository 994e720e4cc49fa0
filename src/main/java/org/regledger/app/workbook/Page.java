package org.regledger.app.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** One worksheet, before it is written. Rows and columns count from 0. */
final class Page {
    record Entry(Content content, Style style) {}

    /** How a cell stands out. Its words always say the same as its colour. */
    enum Tone {
        GOOD,
        CAUTION,
        BAD,
        /** For text that runs on past its cell, where a fill would not. */
        ALERT
    }

    /** @param condition a formula, written for the first cell of the range */
    record Highlight(String range, String condition, Tone tone) {}

    /** @param colour of the sheet's tab, as RRGGBB */
    record Marks(String colour, String footer) {}

    private final String name;
    private final NavigableMap<Integer, NavigableMap<Integer, Entry>> rows = new TreeMap<>();
    private final List<Integer> widths = new ArrayList<>();
    private final List<Highlight> highlights = new ArrayList<>();
    private final List<WorkbookChart> charts = new ArrayList<>();
    private final Map<String, String> ranges = new LinkedHashMap<>();
    private Optional<Marks> marks = Optional.empty();
    private int frozenRows;
    private int frozenColumns;

    Page(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    void put(int row, int column, Content content, Style style) {
        rows.computeIfAbsent(row, _row -> new TreeMap<>()).put(column, new Entry(content, style));
    }

    void text(int row, int column, String text, CellAppearance look) {
        put(row, column, new Content.Text(text), Style.of(look));
    }

    /** Adds the next column, so many characters wide. */
    void column(int width) {
        widths.add(width);
    }

    /** Adds the next column, with its heading in this row. */
    void heading(int row, String text, CellAppearance look, int width) {
        text(row, widths.size(), text, look);
        column(width);
    }

    void highlight(String range, String condition, Tone tone) {
        highlights.add(new Highlight(range, condition, tone));
    }

    void add(WorkbookChart chart) {
        charts.add(chart);
    }

    List<WorkbookChart> charts() {
        return charts;
    }

    void nameRange(String rangeName, String cells) {
        ranges.put(rangeName, cells);
    }

    /** The cells of each named range, with their sheet. */
    Map<String, String> ranges() {
        return ranges;
    }

    void mark(String colour, String footer) {
        marks = Optional.of(new Marks(colour, footer));
    }

    /** The words at the start of a row, if any. */
    String label(int row) {
        return first(row)
                .map(entry -> entry.content() instanceof Content.Text text ? text.text() : "")
                .orElse("");
    }

    private Optional<Entry> first(int row) {
        return Optional.ofNullable(rows.get(row)).map(entries -> entries.get(0));
    }

    /** Whether the row is a line of a group. */
    boolean isItem(int row) {
        return first(row)
                .filter(label -> label.style().look() == CellAppearance.ITEM)
                .isPresent();
    }

    /** Whether any cell of the column holds something. */
    boolean uses(int column) {
        return rows.values().stream()
                .map(row -> row.get(column))
                .anyMatch(entry -> entry != null && !entry.content().equals(Content.BLANK));
    }

    /** Keeps the first rows and columns in view, and repeats them on every printed page. */
    void freeze(int rowCount, int columnCount) {
        frozenRows = rowCount;
        frozenColumns = columnCount;
    }

    NavigableMap<Integer, NavigableMap<Integer, Entry>> rows() {
        return rows;
    }

    List<Integer> widths() {
        return widths;
    }

    List<Highlight> highlights() {
        return highlights;
    }

    Optional<Marks> marks() {
        return marks;
    }

    int frozenRows() {
        return frozenRows;
    }

    int frozenColumns() {
        return frozenColumns;
    }
}
