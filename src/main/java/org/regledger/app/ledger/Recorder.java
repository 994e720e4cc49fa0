package org.regledger.app.ledger;

import java.util.ArrayList;
import java.util.List;
import org.regledger.app.eventstore.AxonStore;
import org.regledger.app.eventstore.Provenance;
import org.regledger.event.LedgerEvent;
import org.regledger.history.DecisionFile;
import org.regledger.input.Limits;
import org.regledger.input.Place;
import org.regledger.input.Refusal;

/** Records files, all in one transaction. */
final class Recorder {
    private final AxonStore store;

    Recorder(AxonStore store) {
        this.store = store;
    }

    Receipt record(List<DecisionFile> files, Provenance provenance, boolean dryRun, long unchangedSince) {
        AxonStore.Committed<List<LedgerEvent>> done = dryRun
                ? store.dryRun(
                        files.stream().map(DecisionFile::firmId).toList(),
                        () -> send(files, provenance, unchangedSince))
                : store.transaction(() -> send(files, provenance, unchangedSince));
        return Receipt.of(files, done.result(), done.position(), dryRun);
    }

    private List<LedgerEvent> send(List<DecisionFile> files, Provenance provenance, long unchangedSince) {
        List<LedgerEvent> events = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (DecisionFile file : files) {
            try {
                events.addAll(store.send(file, provenance));
                if (store.lastSeen(file.firmId()) > unchangedSince) {
                    throw new Refusal(
                            Refusal.Reason.CONFLICT,
                            Place.NONE,
                            "unchanged_since",
                            file.firmId() + " has changed since position " + unchangedSince,
                            "Look at a new dry run, and send its position.");
                }
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        if (!refusals.isEmpty()) {
            throw together(refusals);
        }
        return List.copyOf(events);
    }

    private static Refusal together(List<Refusal> refusals) {
        Refusal.Reason first = refusals.get(0).reason();
        return new Refusal(
                refusals.stream().allMatch(refusal -> refusal.reason() == first) ? first : Refusal.Reason.INVALID,
                refusals.stream()
                        .flatMap(refusal -> refusal.problems().stream())
                        .limit(Limits.PROBLEMS + 1L)
                        .toList());
    }
}
