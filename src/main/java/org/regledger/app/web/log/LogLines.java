package org.regledger.app.web.log;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.app.web.page.PageRequest;
import org.regledger.event.RecordedEvent;
import org.regledger.input.Names;
import org.regledger.logbook.LogEntry;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** Recorded decisions as a table. */
public final class LogLines {
    static final int ON_A_PAGE = 100;
    static final String CAPTION = "The last recorded first";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm").withZone(ZoneOffset.UTC);
    private static final String LATER = "not_yet_made";
    private static final List<Column> COLUMNS = List.of(
            new Column("position", Column.Type.COUNT, "Its place in the whole ledger."),
            new Column("firm", Column.Type.TEXT, "The firm's id."),
            new Column("decision", Column.Type.TEXT, "The decision's id."),
            new Column("counts_from", Column.Type.DATE, "Its date; for a typing correction, that of what it mends."),
            new Column("summary", Column.Type.TEXT, "What it is about."),
            new Column("status", Column.Type.TEXT, "What had become of it at this moment."),
            new Column("recorded", Column.Type.TEXT, "When it was recorded."),
            new Column("by", Column.Type.TEXT, "Who recorded it, and who signed it off."),
            new Column("from", Column.Type.TEXT, "The file or form that it came from."));

    private LogLines() {}

    public static String time(Instant instant) {
        return TIME.format(instant) + " UTC";
    }

    static TableFigures of(PageRequest visit, List<LogEntry> entries) {
        return new TableFigures(
                new Table(
                        COLUMNS,
                        entries.stream().map(entry -> row(visit, entry)).toList()),
                links(visit));
    }

    private static List<Cell> row(PageRequest visit, LogEntry entry) {
        RecordedEvent event = entry.event();
        boolean later = visit.moment().asOf().filter(entry.effective()::isAfter).isPresent();
        Stream<String> words = Stream.of(
                event.event().firmId(),
                entry.id(),
                entry.effective().toString(),
                entry.summary() + CorrectedValues.inBrief(entry.replaced()),
                later ? LATER : Names.of(entry.status()),
                time(event.recordedAt()),
                entry.signOff()
                        .flatMap(trail -> trail.decidedBy()
                                .filter(other -> !other.equals(trail.proposedBy()))
                                .map(other -> trail.proposedBy() + ", " + Names.of(trail.state()) + " by " + other))
                        .orElse(event.actor()),
                event.origin());
        return Stream.concat(Stream.of(Cell.whole(event.position())), words.map(Cell::of))
                .toList();
    }

    /** A position or a date leads to the firm as it stood then. */
    private static Links links(PageRequest visit) {
        return (row, column) -> {
            FirmLinks firm = new FirmLinks(visit, row.text("firm"));
            return switch (column) {
                case "firm" -> firm.page("").href();
                case "position" -> firm.page("").with("at", row.text(column)).href();
                case "counts_from" ->
                    firm.page("").with("as_of", row.text(column)).href();
                case "decision" -> row.text("status").equals(LATER) ? "" : firm.decision(row.text(column));
                default -> "";
            };
        };
    }
}
