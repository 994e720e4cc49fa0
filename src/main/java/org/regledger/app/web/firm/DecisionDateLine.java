package org.regledger.app.web.firm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.app.web.chart.DateLine;
import org.regledger.app.web.chart.DateLine.Item;
import org.regledger.decision.DecisionType;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.regledger.quantity.YearEnd;

/** A firm's periods and decisions along a line of dates. It shows later decisions too, as the way forward in time. */
public final class DecisionDateLine {
    private DecisionDateLine() {}

    public static Optional<DateLine> of(FirmReports firm) {
        FirmLinks links = firm.links();
        YearEnd end = firm.firm().yearEnd();
        List<Item> periods = firm.periods().stream()
                .map(period -> new Item(
                        period.id(),
                        period.id() + ": " + period.span(),
                        links.decision(period.id()),
                        period.firstDay(0, end),
                        period.lastDay(end)))
                .toList();
        Map<String, List<Item>> lanes = new LinkedHashMap<>();
        Logbook.of(firm.view().events(), Optional.empty()).entries().stream()
                .sorted(Comparator.comparing(entry -> entry.header().type()))
                .forEach(entry -> lanes.computeIfAbsent(lane(entry.header().type()), name -> new ArrayList<>())
                        .add(item(firm, entry)));
        return lanes.isEmpty()
                ? Optional.empty()
                : Optional.of(new DateLine(periods, lanes, firm.view().asOf()));
    }

    private static Item item(FirmReports firm, LogEntry entry) {
        LocalDate date = entry.effective();
        boolean later = firm.view().asOf().filter(date::isAfter).isPresent();
        String href = later
                ? firm.links().page("").with("as_of", date.toString()).href()
                : firm.links().decision(entry.id());
        return new Item(
                entry.id(),
                date + ": " + entry.id() + " " + entry.summary()
                        + entry.withdrawnBy()
                                .map(id -> " (revoked by " + id + ")")
                                .orElse(""),
                href,
                date,
                date);
    }

    private static String lane(DecisionType type) {
        return switch (type) {
            case DETERMINATION -> "Determinations";
            case RATE_RESET, LEVERAGE_CHANGE -> "Rates, gearing";
            case UPDATE -> "Updates";
            case ACTUALS -> "Actuals";
            case RAB_ADJUSTMENT, PERIOD_CLOSE -> "Adjustments, closes";
            case CORRECTION, REVOCATION -> "Corrections";
            case PROPOSAL, ADOPTION, REJECTION -> "Proposals";
        };
    }
}
