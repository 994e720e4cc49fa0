package org.regledger.app.inquiry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.ledger.Receipt;
import org.regledger.difference.Difference;
import org.regledger.difference.Selection;
import org.regledger.difference.Side;
import org.regledger.event.FirmRegistered;
import org.regledger.event.LedgerEvent;
import org.regledger.input.Mapping;
import org.regledger.input.Sequence;

/** What a dry run's new decisions would change, for each firm that it has any for. */
public record DryRunEffects(Map<String, Difference> byFirm) {
    public static DryRunEffects of(Ledger ledger, Receipt receipt) {
        Map<String, List<LedgerEvent>> added = receipt.events().stream()
                .collect(Collectors.groupingBy(LedgerEvent::firmId, LinkedHashMap::new, Collectors.toList()));
        Map<String, Difference> byFirm = new LinkedHashMap<>();
        // The limit holds for the dry run as a whole, so that one of many firms takes no longer than one of a single
        // firm.
        int mostAttributed = receipt.recorded() <= Difference.MOST_ATTRIBUTED ? Difference.MOST_ATTRIBUTED : 1;
        added.forEach((firmId, events) -> {
            List<LedgerEvent> all = new ArrayList<>();
            if (!(events.get(0) instanceof FirmRegistered)) {
                ledger.firm(firmId, Moment.at(receipt.position())).events().forEach(event -> all.add(event.event()));
            }
            Side from = new Side(all.size(), Optional.empty());
            all.addAll(events);
            byFirm.put(
                    firmId,
                    Difference.between(
                            all, from, new Side(all.size(), Optional.empty()), Selection.DEFAULT, mostAttributed));
        });
        return new DryRunEffects(byFirm);
    }

    /** The same, less the checks that come to fail or warn, for showing beside the {@link Warnings} that list them. */
    public DryRunEffects withoutWarnings() {
        Map<String, Difference> rest = new LinkedHashMap<>();
        byFirm.forEach((firmId, all) -> rest.put(
                firmId,
                new Difference(
                        all.arrivals(),
                        all.moves(),
                        all.checks().stream()
                                .filter(verdict ->
                                        !Warning.isRaisedBy(verdict.after().orElse("")))
                                .toList(),
                        all.attributed())));
        return new DryRunEffects(rest);
    }

    /** For each firm, its id and the keys of a diff. */
    public Sequence json() {
        return Sequence.of(byFirm.entrySet().stream()
                .map(firm -> AnswerHeadings.joined(
                        Mapping.EMPTY.with("firm", firm.getKey()),
                        firm.getValue().json(id -> Mapping.EMPTY)))
                .toList());
    }

    public String text(int width) {
        WrappedText prose = new WrappedText(width);
        byFirm.forEach((firmId, difference) -> new DiffText(
                        difference,
                        prose.gap()
                                .line("What would change for " + firmId + ":")
                                .gap())
                .write());
        return prose.toString();
    }
}
