package org.regledger.app.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.regledger.app.database.Database;
import org.regledger.app.eventstore.AxonStore;
import org.regledger.app.eventstore.CachedStreams;
import org.regledger.app.eventstore.EventLog;
import org.regledger.app.eventstore.Provenance;
import org.regledger.app.eventstore.StoredEvent;
import org.regledger.history.DecisionFile;
import org.regledger.input.Refusal;
import org.regledger.projection.Progress;
import org.regledger.projection.Projector;
import org.regledger.projection.ReadTables;
import org.regledger.projection.Rebuilt;
import org.regledger.projection.Standing;
import org.regledger.projection.internal.FirmTables;
import org.regledger.report.Report;
import org.regledger.report.ReportOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * An open ledger, safe for any number of threads, and of processes on an external database. Its methods throw a
 * {@link Refusal} for bad input, and {@link Unavailable} when the database cannot be reached.
 */
public final class Ledger implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Ledger.class);

    private final Database database;
    private final EventLog log;
    private final AxonStore store;
    private final Projector projector;
    private final Recorder recorder;
    private final LedgerReader reader;
    private final AtomicBoolean open = new AtomicBoolean(true);
    private volatile boolean hasWritten;
    private volatile Consumer<Duration> appendTimer = duration -> {};

    private Ledger(Database database) {
        this.log = new EventLog(database.dataSource());
        CachedStreams streams = new CachedStreams(log);
        ReadTables tables = new ReadTables(database.dataSource(), streams, EngineVersion.CURRENT);
        // The folder's lock shows that any claim in an embedded database is that of a dead process.
        String nodeId = database.isEmbedded() ? "embedded" : UUID.randomUUID().toString();
        this.database = database;
        this.store = new AxonStore(database.dataSource(), streams);
        this.projector = new Projector(tables, database.dataSource(), store.source(), nodeId);
        this.recorder = new Recorder(store);
        this.reader = new LedgerReader(log, streams, tables);
    }

    /** Opens the ledger and starts to keep its read tables. Close it before the database. */
    public static Ledger open(Database database) {
        Ledger ledger = new Ledger(database);
        ledger.projector.start();
        return ledger;
    }

    /** Records whatever in the files is new, whole or not at all. It is on disk when this returns. */
    public Receipt record(List<DecisionFile> files, String actor, String origin, boolean dryRun) {
        return record(files, actor, origin, dryRun, Long.MAX_VALUE);
    }

    /** The same, but refused if one of their firms has an event after that position, even one that arrives meanwhile. */
    public Receipt record(List<DecisionFile> files, String actor, String origin, boolean dryRun, long unchangedSince) {
        long start = System.nanoTime();
        Receipt receipt = database.reconnecting(
                () -> recorder.record(files, new Provenance(actor, origin), dryRun, unchangedSince));
        if (!dryRun && !receipt.events().isEmpty()) {
            hasWritten = true;
            database.diskSpace().wrote();
            appendTimer.accept(Duration.ofNanos(System.nanoTime() - start));
        }
        return receipt;
    }

    public long position() {
        return positionAt(Moment.NOW);
    }

    public long positionAt(Moment moment) {
        return database.reconnecting(() -> reader.positionAt(moment));
    }

    public Firms firms(Moment moment) {
        return database.reconnecting(() -> reader.firms(moment));
    }

    public FirmView firm(String firmId, Moment moment) {
        return database.reconnecting(() -> reader.firm(firmId, moment));
    }

    /** The firm as it is now, unless it has yet to be recorded. */
    public Optional<FirmView> find(String firmId) {
        try {
            return Optional.of(firm(firmId, Moment.NOW));
        } catch (Refusal unknown) {
            return Optional.empty();
        }
    }

    /** How many decisions these firms, or else all, had by a position. */
    public int countDecisions(long position, Optional<Set<String>> firms) {
        return database.reconnecting(() -> log.countDecisions(position, firms));
    }

    /** One page of those decisions, the last recorded first. */
    public List<StoredEvent> lastDecisions(long position, Optional<Set<String>> firms, int skip, int count) {
        return database.reconnecting(() -> log.lastDecisions(position, firms, skip, count));
    }

    /** A report that includes every write acknowledged before the call, whatever the state of the read tables. */
    public ReportAnswer report(String firmId, Report report, ReportOptions options, Moment moment) {
        return database.reconnecting(() -> reader.report(firmId, report, options, moment));
    }

    /** Remakes every read table from the events alone. Reads and writes go on meanwhile. */
    public Rebuilt rebuild(Consumer<Progress> progress) {
        return database.reconnecting(() -> projector.rebuild(progress));
    }

    /** Rebuilds tables that were found to be wrong. From now until that succeeds, no node serves a report from them. */
    public void repair() {
        try {
            database.reconnecting(() -> JdbcClient.create(database.dataSource())
                    .sql("call ledger.disown_read_tables()")
                    .update());
        } catch (BadSqlGrammarException dropped) {
            // Nothing can be served from them.
        }
        rebuild(progress -> {});
    }

    /** How many firms are too large to calculate. */
    int countSetAside() {
        return database.reconnecting(() -> JdbcClient.create(database.dataSource())
                .sql(
                        "select count(*) from projection.firms join projection.checks using (firm_id) where row_no = 1 and \"check\" = ?")
                .param(FirmTables.SET_ASIDE)
                .query(Integer.class)
                .single());
    }

    public boolean isDiskFull() {
        return database.diskSpace().isFull();
    }

    public Standing standing() {
        return database.reconnecting(projector::standing);
    }

    void timeAppendsWith(Consumer<Duration> timer) {
        appendTimer = timer;
    }

    /** Leaves the read tables up to date with this process's writes, for those who query them with SQL. */
    @Override
    public void close() {
        if (!open.getAndSet(false)) {
            return;
        }
        projector.close();
        try (store) {
            if (hasWritten) {
                projector.catchUp();
            }
        } catch (RuntimeException e) {
            LOG.warn(
                    "The read tables are behind, and will catch up when the ledger is next opened: {}", e.getMessage());
        }
    }
}
