package org.regledger.app.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Documents;
import org.regledger.app.documents.StoredDocument;
import org.regledger.app.ledger.Ledger;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Verifies a live ledger from its stored bytes, trusting no hash, cache or table that it can remake. */
public final class Audit {
    /**
     * What is known without verifying anything.
     *
     * @param fault why no further checkpoint can be signed, if none can
     * @param lastVerification the last one made by this process
     */
    public record Status(
            Optional<StoredCheckpoint> latest, Optional<String> fault, Optional<Verification> lastVerification) {}

    private final Database database;
    private final Ledger ledger;
    private final CheckpointSigner checkpointSigner;
    private final Documents documents;

    private volatile Optional<Verification> last = Optional.empty();

    public Audit(Database database, Ledger ledger, CheckpointSigner checkpointSigner) {
        this.database = database;
        this.ledger = ledger;
        this.checkpointSigner = checkpointSigner;
        this.documents = new Documents(database);
    }

    /** Takes one indexed query and one signature check, whatever the size of the ledger. */
    public Status status() {
        try {
            return new Status(database.reconnecting(new StoredChain(database)::latest), checkpointSigner.fault(), last);
        } catch (Discrepancy e) {
            return new Status(Optional.empty(), Optional.ofNullable(e.getMessage()), last);
        }
    }

    /** Reads and writes go on meanwhile. Verifications take turns, since each replays the whole ledger. */
    public synchronized Verification verify(AuditorEvidence kept) {
        Verification verification = new Verification("ledger");
        boolean eventsHold =
                verification.check("events", () -> database.reconnecting(() -> events(kept, verification)));
        if (eventsHold) {
            verification.check("signature", () -> database.reconnecting(this::signers));
            verification.check("kept", () -> kept.judge(checkpointSigner.key().verifier()));
            List<StoredDocument> held = documents.all();
            CitedDocuments cited = new CitedDocuments(held);
            SignOffs signOffs = new SignOffs();
            verification.check("tables", () -> new ReadTablesAudit(database, ledger).run(cited.andThen(signOffs)));
            signOffs.addTo(verification);
            verification.check("documents", () -> {
                for (StoredDocument document : held) {
                    rehash(document);
                }
                return cited.finding();
            });
        }
        verification.check("guards", () -> database.reconnecting(this::guards));
        // An auditor's wrong file says nothing about the ledger to anyone else.
        if (verification.passed() || kept.equals(AuditorEvidence.NOTHING)) {
            last = Optional.of(verification);
        }
        return verification;
    }

    /** Holds each event to all that a bundle's check does, so that a ledger that passes here can be restored. */
    private Finding events(AuditorEvidence kept, Verification verification) {
        EventOrder order = new EventOrder();
        MerkleTree tree = checkpointSigner.rehash(kept.claims(), (event, line, hash) -> {
            if (!EventLine.isWellFormed(event)) {
                throw new Discrepancy(
                        event.position(), "Event " + event.position() + " is not an event as the ledger writes one.");
            }
            order.require(event);
        });
        checkpointSigner.sign();
        verification.reached(
                Checkpoint.of(tree, checkpointSigner.key()),
                checkpointSigner.key().verifier());
        return order.finding(Counts.of(tree.size(), "event") + " hashed again, in agreement with every checkpoint.");
    }

    private Finding signers() {
        long others = JdbcClient.create(database.dataSource())
                .sql("select count(distinct public_key) from ledger.checkpoint where public_key <> ?")
                .param(checkpointSigner.key().verifier().toString())
                .query(Long.class)
                .single();
        return others == 0
                ? Finding.pass("Every stored checkpoint names this key.")
                : Finding.note("Stored checkpoints name " + Counts.of(others, "other key")
                        + ", as after a restore or a change of key.");
    }

    private void rehash(StoredDocument document) throws IOException {
        MessageDigest sha256 = Sha256.digest();
        documents.copy(document, new DigestOutputStream(OutputStream.nullOutputStream(), sha256));
        if (!Sha256.hex(sha256).equals(document.sha256())) {
            throw new Discrepancy("The document " + document.sha256() + " of " + document.firmId() + " was altered.");
        }
    }

    private Finding guards() {
        List<String> open = JdbcClient.create(database.dataSource())
                .sql("""
                select name from unnest(array['ledger.event', 'ledger.checkpoint', 'ledger.document']) name
                where not exists (select from pg_trigger
                                  where tgrelid = name::regclass and tgname = 'append_only' and tgenabled in ('A', 'O'))""")
                .query(String.class)
                .list();
        return open.isEmpty()
                ? Finding.pass("The triggers that refuse UPDATE, DELETE and TRUNCATE are on.")
                : Finding.note(
                        "Someone has switched off the trigger append_only on " + String.join(" and ", open) + ".");
    }
}
