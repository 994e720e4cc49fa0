package org.regledger.app.ledger;

import java.util.List;
import java.util.Optional;
import org.regledger.app.eventstore.CachedStreams;
import org.regledger.app.eventstore.EventLog;
import org.regledger.calculation.period.Basis;
import org.regledger.firm.FirmStream;
import org.regledger.formula.internal.OverBudget;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.regledger.projection.ReadTable;
import org.regledger.projection.ReadTables;
import org.regledger.projection.StoredReport;
import org.regledger.projection.internal.FirmTables;
import org.regledger.quantity.Unreadable;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.regledger.table.Table;
import org.springframework.jdbc.BadSqlGrammarException;

/** Answers for any moment: from the read tables where they hold that very answer, and otherwise from the events. */
final class LedgerReader {
    private final EventLog log;
    private final CachedStreams streams;
    private final ReadTables tables;

    LedgerReader(EventLog log, CachedStreams streams, ReadTables tables) {
        this.log = log;
        this.streams = streams;
        this.tables = tables;
    }

    long positionAt(Moment moment) {
        Moment pinned = withoutInstant(moment);
        return within(log.head(), pinned);
    }

    Firms firms(Moment moment) {
        long position = positionAt(moment);
        return new Firms(
                position,
                log.registrations(position).stream()
                        .map(event ->
                                FirmStream.EMPTY.with(List.of(event.read())).firm())
                        .toList());
    }

    FirmView firm(String firmId, Moment moment) {
        Moment pinned = withoutInstant(moment);
        CachedStreams.Read read = streams.read(checked(firmId));
        long position = within(read.head(), pinned);
        FirmStream stream = read.stream().upTo(position);
        if (stream.isEmpty()) {
            throw read.stream().isEmpty()
                    ? unknown(firmId)
                    : notFound(
                            firmId + " was not yet in the ledger at position " + position,
                            "Ask for position " + read.stream().events().get(0).position() + " or later.");
        }
        return new FirmView(position, stream, moment.asOf()).supposing(moment.scenario());
    }

    ReportAnswer report(String firmId, Report report, ReportOptions options, Moment moment) {
        Moment pinned = withoutInstant(moment);
        return ReadTable.holding(report, options)
                .filter(table -> pinned.asOf().isEmpty() && pinned.scenario().isNone())
                .flatMap(table -> stored(checked(firmId), table))
                .filter(stored -> stored.current() && within(stored.head(), pinned) >= stored.position())
                .map(stored -> new ReportAnswer(
                        within(stored.head(), pinned), stored.firm(), unlessSetAside(stored), List.of()))
                .orElseGet(() -> {
                    FirmView view = firm(firmId, pinned);
                    return new ReportAnswer(
                            view.position(),
                            view.firm(),
                            calculated(view, report, options),
                            view.shown().notices());
                });
    }

    private Table unlessSetAside(StoredReport report) {
        if (report.table().rows().isEmpty()
                && stored(report.firm().id(), new ReadTable(Report.CHECKS, Basis.ALLOWED))
                        .filter(checks -> FirmTables.isSetAside(checks.table()))
                        .isPresent()) {
            throw new OverBudget();
        }
        return report.table();
    }

    private static Table calculated(FirmView view, Report report, ReportOptions options) {
        try {
            return report.of(view.model(), options);
        } catch (OverBudget past) {
            if (report == Report.CHECKS) {
                return FirmTables.setAside(report);
            }
            throw past;
        }
    }

    private Optional<StoredReport> stored(String firmId, ReadTable table) {
        try {
            return tables.read(firmId, table);
        } catch (BadSqlGrammarException droppedOrOfAnotherVersion) {
            return Optional.empty();
        }
    }

    private Moment withoutInstant(Moment moment) {
        if (moment.knownAt().isEmpty()) {
            return moment;
        }
        long known = log.positionKnownAt(moment.knownAt().get());
        return moment.pinnedTo(moment.at().isPresent() ? Math.min(known, within(log.head(), moment)) : known);
    }

    /** A position still to come is refused, since its answer could change. */
    private static long within(long head, Moment moment) {
        long position = moment.at().orElse(head);
        if (position < 0 || position > head) {
            throw Refusal.invalid(
                    "at", "the ledger has no position " + position, "Ask for one from 0 to " + head + ".");
        }
        return position;
    }

    private static String checked(String firmId) {
        // PostgreSQL takes no NUL, even in a query.
        if (firmId.indexOf('\0') >= 0) {
            throw unknown(firmId);
        }
        return firmId;
    }

    private static Refusal unknown(String firmId) {
        return notFound("there is no firm " + Unreadable.quote(firmId), "Check its id, or record its first file.");
    }

    private static Refusal notFound(String cause, String remedy) {
        return new Refusal(Refusal.Reason.NOT_FOUND, Place.NONE, "firm", cause, remedy);
    }
}
