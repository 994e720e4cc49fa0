package org.regledger.app.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.regledger.app.database.DataFolder;
import org.regledger.app.database.Database;
import org.regledger.app.database.Unavailable;
import org.regledger.app.eventstore.EventLog;
import org.regledger.quantity.Unreadable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signs checkpoints. It hashes each event for itself, and signs nothing that contradicts an earlier checkpoint. */
public final class CheckpointSigner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CheckpointSigner.class);
    private static final String KEY_VARIABLE = "REGLEDGER_SIGNING_KEY";
    private static final String KEY_FILE = "signing.key";
    private static final int SECONDS_BETWEEN = 5;

    private final Database database;
    private final SigningKey key;
    private final EventLog log;
    private final StoredChain chain;
    private final LastSigned lastSigned;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(BasicThreadFactory.builder()
                    .namingPattern("checkpoint-signer")
                    .daemon(true)
                    .build());

    private volatile long signed;
    private volatile Optional<String> fault = Optional.empty();

    private CheckpointSigner(Database database, SigningKey key) {
        this.database = database;
        this.key = key;
        this.log = new EventLog(database.dataSource());
        this.chain = new StoredChain(database);
        this.lastSigned = new LastSigned(database);
    }

    /** Uses the key in {@code REGLEDGER_SIGNING_KEY}, or else the data folder's, which is made if there is none. */
    public static CheckpointSigner open(Database database, Map<String, String> environment) {
        String given = environment.getOrDefault(KEY_VARIABLE, "").strip();
        DataFolder folder = database.folder();
        try {
            return new CheckpointSigner(
                    database,
                    SigningKey.parse(
                            given.isEmpty()
                                    ? folder.secret(
                                            KEY_FILE,
                                            () -> SigningKey.generate().secret())
                                    : given));
        } catch (Unreadable e) {
            throw new Unavailable(
                    "Cannot use " + (given.isEmpty() ? folder.resolve(KEY_FILE) : KEY_VARIABLE) + ": " + e.getMessage(),
                    e);
        }
    }

    /** From now on, signs what is new every few seconds. */
    public CheckpointSigner start() {
        var unused = timer.scheduleWithFixedDelay(this::keepUp, SECONDS_BETWEEN, SECONDS_BETWEEN, TimeUnit.SECONDS);
        return this;
    }

    public SigningKey key() {
        return key;
    }

    /** A checkpoint of every write acknowledged so far, or a {@link Discrepancy}. It hashes only what is new. */
    public synchronized Checkpoint sign() {
        return database.reconnecting(() -> {
            Optional<EventChain.Claim> last = lastSigned.claim();
            MerkleTree start =
                    last.flatMap(claim -> lastSigned.tree(claim.checkpoint())).orElseGet(MerkleTree::new);
            MerkleTree tree = chain.extend(start, last.stream().toList(), StoredChain.Leaves.NONE);
            Checkpoint checkpoint = Checkpoint.of(tree, key);
            chain.store(checkpoint, key.verifier());
            if (!last.map(EventChain.Claim::checkpoint).equals(Optional.of(checkpoint))) {
                lastSigned.keep(checkpoint, tree);
            }
            signed = checkpoint.size();
            fault = Optional.empty();
            return checkpoint;
        });
    }

    /** Hashes every event again, against all that this node knows of and these claims too. */
    MerkleTree rehash(List<EventChain.Claim> claims, StoredChain.Leaves leaves) {
        return chain.extend(
                new MerkleTree(),
                Stream.concat(claims.stream(), lastSigned().stream()).toList(),
                leaves);
    }

    /** The last checkpoint that was signed from this data folder. */
    public Optional<EventChain.Claim> lastSigned() {
        return lastSigned.claim();
    }

    /** The position up to which this process has signed. */
    long signed() {
        return signed;
    }

    /** Why this node has stopped signing, if it has. */
    public Optional<String> fault() {
        return fault;
    }

    private synchronized void keepUp() {
        try {
            signed = lastSigned.claim().map(claim -> claim.checkpoint().size()).orElse(0L);
            if (log.head() != signed) {
                sign();
            }
        } catch (Discrepancy e) {
            if (fault.isEmpty()) {
                LOG.error("No checkpoint can be signed. {} Run regledger verify.", e.getMessage());
            }
            fault = Optional.ofNullable(e.getMessage());
        } catch (RuntimeException e) {
            LOG.warn("The latest events are not signed yet: {}", e.getMessage());
        }
    }

    /** Signs what is still unsigned. Close it before the database. */
    @Override
    public void close() {
        if (!timer.isShutdown()) {
            timer.shutdown();
            keepUp();
        }
    }
}
