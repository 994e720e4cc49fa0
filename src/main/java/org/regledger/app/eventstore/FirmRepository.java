package org.regledger.app.eventstore;

import org.axonframework.common.lock.NullLockFactory;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventsourcing.EventSourcingRepository;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.regledger.firm.FirmAggregate;

/** Loads a firm from a snapshot of its cached stream. It takes no lock: the database alone settles races. */
final class FirmRepository extends EventSourcingRepository<FirmAggregate> {
    private final CachedStreams streams;

    FirmRepository(EventStore events, CachedStreams streams) {
        super(EventSourcingRepository.builder(FirmAggregate.class)
                .eventStore(events)
                .lockFactory(NullLockFactory.INSTANCE));
        this.streams = streams;
    }

    @Override
    protected DomainEventStream readEvents(String firmId) {
        KnownStream known = streams.lastSeen(firmId);
        RecordingAttempt.current().decidedOn(firmId, known);
        return known.last().isEmpty()
                ? DomainEventStream.empty()
                : DomainEventStream.of(new GenericDomainEventMessage<>(
                        FirmAggregate.TYPE, firmId, known.sequence(), new FirmAggregate(firmId, known.stream())));
    }
}
