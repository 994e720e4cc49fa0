package org.regledger.app.web.log;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.Pager;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;

/** The decisions of all the firms that a caller may see, the last recorded first. */
final class RecentDecisions {
    private final Ledger ledger;

    RecentDecisions(Ledger ledger) {
        this.ledger = ledger;
    }

    int count(PageRequest visit) {
        return ledger.countDecisions(visit.position(), visit.caller().firms());
    }

    /** Each has the status that it had on the visit's date, if it had been made by then. */
    List<LogEntry> page(PageRequest visit, Pager pager) {
        Map<Long, String> firms = new LinkedHashMap<>();
        ledger.lastDecisions(visit.position(), visit.caller().firms(), pager.first(), pager.size())
                .forEach(event -> firms.put(event.position(), event.firmId()));
        Map<Long, LogEntry> entries = new HashMap<>();
        for (String firmId : Set.copyOf(firms.values())) {
            FirmView view = ledger.firm(firmId, visit.moment());
            Stream.of(Optional.<LocalDate>empty(), view.asOf())
                    .distinct()
                    .flatMap(date -> Logbook.of(view.events(), date).entries().stream())
                    .forEach(entry -> entries.put(entry.event().position(), entry));
        }
        return firms.keySet().stream()
                .map(position -> Objects.requireNonNull(entries.get(position)))
                .toList();
    }
}
