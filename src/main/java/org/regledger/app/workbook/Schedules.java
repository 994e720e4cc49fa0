package org.regledger.app.workbook;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.decision.Determination;

/** The sheets that have years across, under a row of years and a row of periods. */
final class Schedules {
    private static final int PERIODS = WorkbookLayout.HEADINGS + 1;

    /** A column of words, to the right of the years. */
    record Note(String heading, int width) {}

    private final WorkbookLayout book;
    private final Years years;
    private final Map<Tab, RowOutline> outlines = new EnumMap<>(Tab.class);

    Schedules(WorkbookLayout book, Years years) {
        this.book = book;
        this.years = years;
    }

    Years years() {
        return years;
    }

    RowOutline on(Tab tab) {
        return outlines.computeIfAbsent(
                tab,
                _tab -> new RowOutline(
                        book, tab, PERIODS + 1, years.lastColumn() + notes(tab).size()));
    }

    /** Heads each sheet, once its figures are written. A column outside the periods that it does not use is narrow. */
    void head() {
        outlines.forEach((tab, outline) -> {
            Page page = book.page(tab);
            outline.fitLabels();
            page.text(WorkbookLayout.HEADINGS, Years.LABEL, "Year", CellAppearance.HEADING);
            page.text(WorkbookLayout.HEADINGS, Years.UNIT, "Unit", CellAppearance.HEADING);
            page.text(PERIODS, Years.LABEL, "Period", CellAppearance.SUBHEADING);
            page.text(PERIODS, Years.UNIT, "", CellAppearance.SUBHEADING);
            column(page, page.uses(Years.ALL), new Content.Text("Constant"), "");
            for (Years.Year year : years.all()) {
                Optional<Determination> period = year.period();
                column(
                        page,
                        period.isPresent() || page.uses(page.widths().size()),
                        new Content.Numeric(year.name()),
                        period.filter(own -> own.firstYear() == year.name())
                                .map(Determination::id)
                                .orElse(""));
            }
            notes(tab).forEach(note -> {
                page.text(PERIODS, page.widths().size(), "", CellAppearance.SUBHEADING);
                page.heading(WorkbookLayout.HEADINGS, note.heading(), CellAppearance.HEADING, note.width());
            });
            page.freeze(PERIODS + 1, Years.UNIT + 1);
        });
    }

    private static List<Note> notes(Tab tab) {
        return switch (tab) {
            case LINES -> LineSheet.NOTES;
            case INPUTS -> InputSheet.NOTES;
            default -> List.of();
        };
    }

    private void column(Page page, boolean used, Content heading, String opens) {
        int column = page.widths().size();
        page.put(
                WorkbookLayout.HEADINGS,
                column,
                used ? heading : Content.BLANK,
                Style.of(CellAppearance.FIGURE_HEADING));
        page.text(PERIODS, column, opens, opens.isEmpty() ? CellAppearance.SUBHEADING : CellAppearance.PERIOD);
        page.column(used ? book.figureWidth() : 1);
    }
}
