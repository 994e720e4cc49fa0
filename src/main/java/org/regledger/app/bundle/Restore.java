package org.regledger.app.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.regledger.app.database.Database;
import org.regledger.app.database.ScratchFile;
import org.regledger.app.documents.Documents;
import org.regledger.app.documents.StoredDocument;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.proof.Checkpoint;
import org.regledger.app.proof.CheckpointSigner;
import org.regledger.app.proof.Counts;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.StoredChain;
import org.regledger.app.proof.VerifierKey;
import org.regledger.input.Place;
import org.regledger.input.Refusal;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Loads a bundle into an empty ledger in one transaction, with the same positions, times, actors and root. */
public final class Restore {
    /** What was loaded, and the key that signed it, which need not be the one that signs from now on. */
    public record Restored(Checkpoint checkpoint, VerifierKey key, int firms, int documents) {}

    private final Database database;
    private final Ledger ledger;
    private final CheckpointSigner checkpointSigner;
    private final JdbcTemplate jdbc;

    public Restore(Database database, Ledger ledger, CheckpointSigner checkpointSigner) {
        this.database = database;
        this.ledger = ledger;
        this.checkpointSigner = checkpointSigner;
        this.jdbc = new JdbcTemplate(database.dataSource());
    }

    /** Throws a {@link Refusal} if the ledger has events, and a {@link Discrepancy} if the bundle was altered. */
    public Restored from(InputStream upload, String actor) throws IOException {
        try (ScratchFile scratch = new ScratchFile()) {
            upload.transferTo(scratch.out());
            requireEmpty();
            Bundle bundle = new Bundle(scratch.written());
            Restored restored = database.reconnecting(() -> inOneTransaction(bundle, actor));
            checkpointSigner.sign();
            return restored;
        }
    }

    private Restored inOneTransaction(Bundle bundle, String actor) {
        return Objects.requireNonNull(new TransactionTemplate(new JdbcTransactionManager(database.dataSource()))
                .execute(status -> {
                    try {
                        return load(bundle, actor);
                    } catch (IOException | SQLException e) {
                        throw new IllegalStateException("The bundle could not be loaded: " + e.getMessage(), e);
                    }
                }));
    }

    private Restored load(Bundle bundle, String actor) throws IOException, SQLException {
        jdbc.execute("set local regledger.restoring = on; select ledger.lock_appends()");
        requireEmpty();
        try (EventCopy copy = new EventCopy(DataSourceUtils.getConnection(database.dataSource()))) {
            bundle.readEvents(
                    checkpointSigner.lastSigned().stream().toList(),
                    (event, line, leafHash) -> copy.add(event, leafHash));
            copy.finish();
        }
        bundle.checkFiles();
        new StoredChain(database).store(bundle.checkpoint(), bundle.key());
        List<StoredDocument> held = bundle.manifest().documents();
        for (StoredDocument document : held) {
            try (InputStream content = bundle.open(Manifest.nameOf(document))) {
                new Documents(database).store(document.firmId(), content, actor);
            }
        }
        // The planner still takes the table for empty, and would scan all of it for every batch of firms.
        jdbc.execute("analyze ledger.event (position, firm_id, sequence)");
        try {
            // Before the commit, so that events that cannot be read or calculated are never let in.
            return new Restored(
                    bundle.checkpoint(),
                    bundle.key(),
                    ledger.rebuild(progress -> {}).firms(),
                    held.size());
        } catch (RuntimeException e) {
            throw Discrepancy.ofReplay(e);
        }
    }

    private void requireEmpty() {
        long position = ledger.position();
        if (position > 0) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    Place.NONE,
                    "",
                    "this ledger already holds " + Counts.of(position, "event"),
                    "Restore into a new data folder or an empty database.");
        }
    }
}
