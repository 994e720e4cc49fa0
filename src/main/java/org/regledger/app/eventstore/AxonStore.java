package org.regledger.app.eventstore;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.axonframework.commandhandling.CommandResultMessage;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.axonframework.commandhandling.SimpleCommandBus;
import org.axonframework.common.jdbc.ConnectionProvider;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventsourcing.eventstore.EmbeddedEventStore;
import org.axonframework.eventsourcing.eventstore.jdbc.JdbcEventStorageEngine;
import org.axonframework.messaging.ResultMessage;
import org.axonframework.messaging.unitofwork.DefaultUnitOfWork;
import org.axonframework.messaging.unitofwork.RollbackConfigurationType;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.axonframework.modelling.command.AggregateAnnotationCommandHandler;
import org.axonframework.modelling.command.AggregateStreamCreationException;
import org.axonframework.modelling.command.ConcurrencyException;
import org.axonframework.spring.jdbc.SpringDataSourceConnectionProvider;
import org.axonframework.spring.messaging.unitofwork.SpringTransactionManager;
import org.regledger.event.LedgerEvent;
import org.regledger.firm.FirmAggregate;
import org.regledger.firm.RecordDecisions;
import org.regledger.history.DecisionFile;
import org.regledger.input.Refusal;
import org.regledger.projection.Projector;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;

/**
 * Axon's command bus and event store on one database. They are put together here, not by Axon's configurer, which
 * would add an update checker that calls its vendor, and time limits that interrupt a long file.
 */
public final class AxonStore implements AutoCloseable {
    /** The result of a transaction, and the position of the ledger after it. */
    public record Committed<T>(T result, long position) {}

    private final JdbcTemplate jdbc;
    private final EventLog log;
    private final CachedStreams streams;
    private final TransactionManager transactions;
    private final ConnectionProvider connections;
    private final EmbeddedEventStore events;
    private final SimpleCommandBus commands = SimpleCommandBus.builder().build();

    public AxonStore(DataSource database, CachedStreams streams) {
        this.streams = streams;
        this.jdbc = new JdbcTemplate(database);
        this.log = new EventLog(database);
        this.transactions = new SpringTransactionManager(new JdbcTransactionManager(database));
        this.connections = new SpringDataSourceConnectionProvider(database);
        this.events = EmbeddedEventStore.builder()
                .storageEngine(new LedgerStorageEngine(
                        JdbcEventStorageEngine.builder()
                                .connectionProvider(connections)
                                .transactionManager(transactions),
                        jdbc))
                .optimizeEventConsumption(false)
                .build();
        AggregateAnnotationCommandHandler.<FirmAggregate>builder()
                .aggregateType(FirmAggregate.class)
                .repository(new FirmRepository(events, streams))
                .build()
                .subscribe(commands);
    }

    /** Sends a file to its firm, inside a {@link #transaction}, and gives the events that it adds. */
    public List<LedgerEvent> send(DecisionFile file, Provenance provenance) {
        AtomicReference<CommandResultMessage<?>> reply = new AtomicReference<>();
        commands.dispatch(
                new GenericCommandMessage<>(new RecordDecisions(file), provenance.metaData()),
                (command, result) -> reply.set(result));
        return ((FirmAggregate.Admitted) payloadOf(Objects.requireNonNull(reply.get()))).events();
    }

    /** After {@link #send}, the position of the firm's last event before it. The append is refused if there is a later one. */
    public long lastSeen(String firmId) {
        return RecordingAttempt.current().lastSeen(firmId);
    }

    /**
     * Appends the events of all the commands that the work sends, or none. If another writer reached one of the firms
     * first, the work is done again under the append lock, where it cannot lose twice.
     */
    public <T> Committed<T> transaction(Callable<T> work) {
        RecordingAttempt first = new RecordingAttempt();
        try {
            // One statement appends them all, so this needs no transaction of its own.
            Committed<T> done = commit(first, start(first), work);
            // With nothing to append, the database has yet to confirm that it holds what the work took to be there.
            if (first.position().isPresent() || !first.refresh(streams)) {
                return done;
            }
        } catch (ConcurrencyException | AggregateStreamCreationException overtaken) {
            // Decided again below.
        } catch (Refusal refusal) {
            if (!first.refresh(streams)) {
                throw refusal;
            }
        }
        return underLock(first, work);
    }

    private <T> Committed<T> underLock(RecordingAttempt lost, Callable<T> work) {
        RecordingAttempt second = new RecordingAttempt();
        UnitOfWork<?> unit = start(second);
        unit.attachTransaction(transactions);
        return commit(second, unit, () -> {
            jdbc.execute("select ledger.lock_appends()");
            lost.refresh(streams);
            return work.call();
        });
    }

    /** Does the work on all that is committed of these firms, and appends nothing. */
    public <T> Committed<T> dryRun(List<String> firmIds, Supplier<T> work) {
        firmIds.forEach(streams::read);
        UnitOfWork<?> unit = start(new RecordingAttempt());
        try {
            return new Committed<>(work.get(), log.head());
        } finally {
            unit.rollback();
        }
    }

    private static UnitOfWork<?> start(RecordingAttempt attempt) {
        return attempt.in(DefaultUnitOfWork.startAndGet(null));
    }

    private <T> Committed<T> commit(RecordingAttempt attempt, UnitOfWork<?> unit, Callable<T> work) {
        // Axon's default would commit what was applied before a checked exception.
        T result = payloadOf(unit.executeWithResult(work, RollbackConfigurationType.ANY_THROWABLE));
        attempt.committed(streams);
        return new Committed<>(result, attempt.position().orElseGet(log::head));
    }

    private static <T> T payloadOf(ResultMessage<T> result) {
        if (!result.isExceptional()) {
            return result.getPayload();
        }
        if (result.exceptionResult() instanceof RuntimeException e) {
            throw e;
        }
        throw new IllegalStateException(result.exceptionResult());
    }

    public Projector.Source source() {
        return new Projector.Source(events, connections, transactions);
    }

    @Override
    public void close() {
        events.shutDown();
    }
}
