package org.regledger.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.event.DecisionRecorded;
import org.regledger.event.FirmRegistered;
import org.regledger.event.LedgerEvent;
import org.regledger.input.Mapping;

/** A firm and its decisions, in the order recorded. Immutable. */
public final class FirmHistory {
    public static final FirmHistory EMPTY =
            new FirmHistory(Optional.empty(), Optional.empty(), TreePVector.empty(), DecisionIndex.EMPTY);

    private final Optional<Mapping> registration;
    private final Optional<Firm> firm;
    private final PVector<Entry> entries;
    // A history that is replayed only for its figures never needs one. Two threads may each make the same.
    private volatile @Nullable DecisionIndex index;

    private FirmHistory(
            Optional<Mapping> registration,
            Optional<Firm> firm,
            PVector<Entry> entries,
            @Nullable DecisionIndex index) {
        this.registration = registration;
        this.firm = firm;
        this.entries = entries;
        this.index = index;
    }

    public static FirmHistory of(List<? extends LedgerEvent> events) {
        return EMPTY.with(events);
    }

    public FirmHistory with(List<? extends LedgerEvent> events) {
        Optional<Mapping> stored = registration;
        Optional<Firm> read = firm;
        List<Entry> added = new ArrayList<>();

        for (LedgerEvent event : events) {
            if (event instanceof FirmRegistered registered) {
                stored = Optional.of(registered.firm());
                read = stored.map(Firm.SHAPE::read);
            } else if (event instanceof DecisionRecorded recorded) {
                added.add(new Entry(
                        entries.size() + added.size(), DecisionType.read(recorded.decision()), recorded.decision()));
            }
        }
        return new FirmHistory(stored, read, entries.plusAll(added), entries.isEmpty() ? null : index().with(added));
    }

    public Optional<Firm> firm() {
        return firm;
    }

    DecisionIndex index() {
        DecisionIndex known = index;
        if (known == null) {
            known = DecisionIndex.EMPTY.with(entries);
            index = known;
        }
        return known;
    }

    Optional<Mapping> registration() {
        return registration;
    }

    public List<Entry> entries() {
        return entries;
    }
}
