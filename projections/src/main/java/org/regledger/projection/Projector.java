package org.regledger.projection;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.axonframework.common.AxonThreadFactory;
import org.axonframework.common.jdbc.ConnectionProvider;
import org.axonframework.common.transaction.TransactionManager;
import org.axonframework.eventhandling.GapAwareTrackingToken;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.pooled.PooledStreamingEventProcessor;
import org.axonframework.eventhandling.tokenstore.jdbc.JdbcTokenStore;
import org.axonframework.eventhandling.tokenstore.jdbc.TokenSchema;
import org.axonframework.messaging.StreamableMessageSource;
import org.axonframework.serialization.json.JacksonSerializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The Axon event processor that keeps the read tables. Its segments divide the firms, and any node may claim one. */
public final class Projector implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Projector.class);
    private static final String NAME = "read_tables";
    private static final int SEGMENTS = 8;

    /** Half the cores, so that a burst of writes is not slowed by its own projection. */
    private static final int WORKERS =
            Math.max(1, Math.min(SEGMENTS / 2, Runtime.getRuntime().availableProcessors() / 2));
    /** Longer than another node takes to claim the segments of a dead one. */
    private static final Duration STALL = Duration.ofSeconds(60);

    /** What Axon needs to follow the events and to keep its tokens. */
    public record Source(
            StreamableMessageSource<TrackedEventMessage<?>> events,
            ConnectionProvider connections,
            TransactionManager transactions) {}

    /** A fault that stands until the tables include this position. */
    private record Failure(long position, String cause) {}

    private record Sighting(long position, long nanoTime) {}

    private final ReadTables tables;
    private final JdbcClient sql;
    private final SegmentShare share;
    private final ScheduledExecutorService coordinator =
            Executors.newScheduledThreadPool(1, new AxonThreadFactory(NAME));
    private final ScheduledExecutorService workers =
            Executors.newScheduledThreadPool(WORKERS, new AxonThreadFactory(NAME + "-worker"));
    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(new AxonThreadFactory(NAME + "-sweeper"));
    private final PooledStreamingEventProcessor processor;
    private final AtomicReference<Failure> failure = new AtomicReference<>(new Failure(0, ""));
    private final AtomicReference<Sighting> waiting = new AtomicReference<>(new Sighting(0, 0));
    private volatile Optional<String> failedRebuild = Optional.empty();

    /** @param nodeId names this process in its claims; one that reuses a dead process's id has its claims at once */
    public Projector(ReadTables tables, DataSource database, Source source, String nodeId) {
        this.tables = tables;
        this.sql = JdbcClient.create(database);
        this.share = new SegmentShare(sql, nodeId, SEGMENTS);
        this.processor = PooledStreamingEventProcessor.builder()
                .name(NAME)
                .messageSource(source.events())
                .eventHandlerInvoker(new FirmBatches(this::advance))
                .errorHandler(PropagatingErrorHandler.instance())
                .transactionManager(source.transactions())
                .tokenStore(JdbcTokenStore.builder()
                        .connectionProvider(source.connections())
                        .schema(TokenSchema.builder()
                                .setTokenTable("ledger.axon_token")
                                .build())
                        .serializer(JacksonSerializer.defaultSerializer())
                        .contentType(String.class)
                        .nodeId(nodeId)
                        .claimTimeout(SegmentShare.SILENCE)
                        .build())
                .initialToken(events -> GapAwareTrackingToken.newInstance(0, List.of()))
                .initialSegmentCount(SEGMENTS)
                .maxSegmentProvider(processor -> share.segments())
                .batchSize(1_000)
                .tokenClaimInterval(1_000)
                .claimExtensionThreshold(2_000)
                .coordinatorExecutor(coordinator)
                .workerExecutor(workers)
                .build();
    }

    /** Rebuilds tables that this engine cannot use, then follows the events. */
    public void start() {
        if (tables.needRebuild(processed())) {
            try {
                rebuild(progress -> {});
            } catch (RuntimeException e) {
                // Reports can still be calculated from the events, so the ledger opens all the same.
                LOG.error("The read tables could not be rebuilt.", e);
                failedRebuild = Optional.of(causeOf(e));
            }
        }
        share.start();
        processor.start();
        SkippedEvents skipped = new SkippedEvents(tables, sql);
        var unused = sweeper.scheduleWithFixedDelay(() -> sweep(skipped), 2, 2, TimeUnit.SECONDS);
    }

    private void sweep(SkippedEvents skipped) {
        try {
            skipped.project(
                    processed(), List.copyOf(processor.processingStatus().values()));
        } catch (RuntimeException e) {
            LOG.debug("Skipped events could not be looked for, and will be again shortly.", e);
        }
    }

    private void advance(Map<String, Long> positions) {
        try {
            tables.advance(positions);
        } catch (RuntimeException e) {
            failure.set(new Failure(Collections.min(positions.values()), causeOf(e)));
            throw e;
        }
    }

    public Rebuilt rebuild(Consumer<Progress> progress) {
        Rebuilt rebuilt = tables.rebuild(progress);
        failedRebuild = Optional.empty();
        return rebuilt;
    }

    /** Brings the tables up to every write acknowledged so far, without waiting for the processor. */
    public void catchUp() {
        tables.catchUp(processed());
    }

    /** Judged by the tables themselves: a processor that is retrying for ever still calls itself running. */
    public Standing standing() {
        long head = tables.head();
        long projected = Math.min(
                head, tables.firstMissing(processed()).map(first -> first - 1).orElse(head));
        long now = System.nanoTime();
        Sighting since = waiting.updateAndGet(seen ->
                seen.position() == projected + 1 ? seen : new Sighting(projected < head ? projected + 1 : 0, now));
        Failure last = Objects.requireNonNull(failure.get());
        Optional<String> fault = Optional.empty();
        if (projected < last.position()) {
            fault = Optional.of(last.cause());
        } else if (projected < head && now - since.nanoTime() > STALL.toNanos()) {
            fault = Optional.of("no progress for " + STALL.toSeconds() + " seconds");
        }
        return new Standing(head, projected, fault.isPresent() ? fault : failedRebuild);
    }

    /** The position that every segment has passed. */
    private long processed() {
        return sql.sql(
                        "select coalesce(min((token::json ->> 'index')::bigint), 0) from ledger.axon_token where processorName = ?")
                .param(NAME)
                .query(Long.class)
                .single();
    }

    private static String causeOf(RuntimeException e) {
        return String.valueOf(
                (e instanceof DataAccessException ? NestedExceptionUtils.getMostSpecificCause(e) : e).getMessage());
    }

    @Override
    public void close() {
        sweeper.shutdownNow();
        share.close();
        // With the database gone, Axon would wait for ever to hand back its claims.
        processor.shutdownAsync().completeOnTimeout(null, 10, TimeUnit.SECONDS).join();
        coordinator.shutdownNow();
        workers.shutdownNow();
    }
}
