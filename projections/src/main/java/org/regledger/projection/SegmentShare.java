package org.regledger.projection;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.axonframework.common.AxonThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** How many segments this node may claim. Left alone, the first node would take them all and the others stand by. */
final class SegmentShare implements AutoCloseable {
    /** How long a silent node keeps its share and its claims. With the polling on top, it is relieved in ten seconds. */
    static final Duration SILENCE = Duration.ofSeconds(6);

    private static final Logger LOG = LoggerFactory.getLogger(SegmentShare.class);
    private static final int SECONDS_BETWEEN_BEATS = 1;

    private static final String BEAT = """
            with gone as (delete from ledger.node where id <> :id and seen_at < now() - interval '1 day'),
                 seen as (insert into ledger.node values (:id, now()) on conflict (id) do update set seen_at = now())
            select count(*) + 1 from ledger.node where id <> :id and seen_at > now() - make_interval(secs => :silence)
            """;

    private final JdbcClient sql;
    private final String nodeId;
    private final int segments;
    private final ScheduledExecutorService heart =
            Executors.newSingleThreadScheduledExecutor(new AxonThreadFactory("heartbeat"));
    private volatile int nodes = 1;

    SegmentShare(JdbcClient sql, String nodeId, int segments) {
        this.sql = sql;
        this.nodeId = nodeId;
        this.segments = segments;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A beat catches what it can throw.
    void start() {
        heart.scheduleWithFixedDelay(this::beat, 0, SECONDS_BETWEEN_BEATS, TimeUnit.SECONDS);
    }

    /** Rounded up, so that the shares cover every segment. */
    int segments() {
        return (segments + nodes - 1) / nodes;
    }

    private void beat() {
        try {
            nodes = sql.sql(BEAT)
                    .param("id", nodeId)
                    .param("silence", SILENCE.toSeconds())
                    .query(Integer.class)
                    .single();
        } catch (DataAccessException e) {
            LOG.debug("The other nodes could not be counted, and will be again shortly.", e);
        }
    }

    /** Leaves at once if the database answers in time, and otherwise by falling silent. */
    @Override
    public void close() {
        CompletableFuture<Integer> left = CompletableFuture.supplyAsync(
                () -> sql.sql("delete from ledger.node where id = ?")
                        .param(nodeId)
                        .update(),
                heart);
        heart.shutdown();
        left.exceptionally(unreachable -> 0)
                .completeOnTimeout(0, 2 * SECONDS_BETWEEN_BEATS, TimeUnit.SECONDS)
                .join();
        heart.shutdownNow();
    }
}
