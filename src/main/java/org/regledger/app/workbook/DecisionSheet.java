package org.regledger.app.workbook;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Header;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.RecordedEvent;
import org.regledger.history.Step;

/** The list of decisions, with where each came from. */
final class DecisionSheet {
    private DecisionSheet() {}

    /** @param inputs where each decision's numbers start, if any figure uses them */
    static void write(
            WorkbookLayout book,
            DecisionRegister register,
            List<RecordedEvent> events,
            Map<String, SheetAddress> inputs) {
        Map<String, RecordedEvent> recorded = new HashMap<>();
        for (RecordedEvent event : events) {
            if (event.event() instanceof DecisionRecorded decision) {
                recorded.put(decision.decisionId(), event);
            }
        }
        Page page = book.page(Tab.DECISIONS);
        int row = WorkbookLayout.HEADINGS;
        page.heading(row, "Decision", CellAppearance.HEADING, 26);
        page.heading(row, "Type", CellAppearance.HEADING, 28);
        page.heading(row, "Counts from", CellAppearance.FIGURE_HEADING, 13);
        page.heading(row, "Position", CellAppearance.FIGURE_HEADING, 10);
        page.heading(row, "Recorded (UTC)", CellAppearance.HEADING, 22);
        page.heading(row, "By", CellAppearance.HEADING, 18);
        page.heading(row, "Numbers", CellAppearance.HEADING, 12);
        page.heading(row, "Source, reason and note", CellAppearance.HEADING, 70);
        page.freeze(row + 1, 1);
        for (Step step : register.steps()) {
            RecordedEvent event = Objects.requireNonNull(recorded.get(step.id()));
            page.text(++row, 0, step.id(), CellAppearance.PROSE);
            page.text(row, 1, WorkbookLabels.sentence(register.kind(step)), CellAppearance.PROSE);
            page.put(
                    row,
                    2,
                    TableWorkbook.day(step.time().date().toString()),
                    new Style(CellAppearance.FIGURE, Style.DATE));
            page.put(
                    row,
                    3,
                    new Content.Numeric((double) event.position()),
                    new Style(CellAppearance.FIGURE, Style.WHOLE));
            page.text(
                    row,
                    4,
                    event.recordedAt()
                            .truncatedTo(ChronoUnit.SECONDS)
                            .toString()
                            .replace('T', ' ')
                            .replace("Z", ""),
                    CellAppearance.PROSE);
            page.text(row, 5, event.actor(), CellAppearance.PROSE);
            SheetAddress start = inputs.get(step.id());
            if (start != null) {
                page.put(
                        row,
                        6,
                        new Content.Link("Inputs " + (start.row() + 1), start.from(Tab.DECISIONS)),
                        Style.of(CellAppearance.LINK));
            }
            page.text(row, 7, provenance(step), CellAppearance.PROSE);
        }
    }

    private static String provenance(Step step) {
        Header header = step.entry().decision().header();
        return Stream.of(
                        header.source().stream(),
                        step.entry().stored().text("reason").stream(),
                        header.note().stream(),
                        header.documents().stream().map(document -> document.name() + ", SHA-256 " + document.sha256()))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }
}
