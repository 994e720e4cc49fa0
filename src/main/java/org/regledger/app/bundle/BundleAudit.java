package org.regledger.app.bundle;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.regledger.app.proof.AuditorEvidence;
import org.regledger.app.proof.CitedDocuments;
import org.regledger.app.proof.Counts;
import org.regledger.app.proof.Discrepancy;
import org.regledger.app.proof.EventOrder;
import org.regledger.app.proof.Finding;
import org.regledger.app.proof.SignOffs;
import org.regledger.app.proof.Verification;
import org.regledger.firm.FirmStream;

/** Verifies and replays a bundle with no database. */
public final class BundleAudit {
    private BundleAudit() {}

    public static Verification verify(Path file, AuditorEvidence kept) throws IOException {
        Verification verification = new Verification("bundle");
        try (FileChannel channel = FileChannel.open(file);
                EventsByFirm events = new EventsByFirm()) {
            Optional<Bundle> bundle = verification.open(
                    "signature",
                    () -> new Bundle(channel),
                    opened -> Finding.pass("The key in the bundle signed its checkpoint and manifest."));
            if (bundle.isPresent()) {
                verify(bundle.get(), kept, events, verification);
            }
        }
        return verification;
    }

    private static void verify(Bundle bundle, AuditorEvidence kept, EventsByFirm events, Verification verification) {
        boolean eventsHold = verification.check("events", () -> {
            EventOrder order =
                    bundle.readEvents(kept.claims(), (event, line, leafHash) -> events.add(event.firmId(), line));
            verification.reached(bundle.checkpoint(), bundle.key());
            return order.finding(Counts.of(bundle.checkpoint().size(), "event")
                    + " hashed again, in agreement with the checkpoint.");
        });
        if (eventsHold) {
            verification.check("kept", () -> kept.judge(bundle.key()));
        }
        boolean filesHold = verification.check("files", () -> {
            bundle.checkFiles();
            return Finding.pass(
                    Counts.of(bundle.manifest().items().size(), "file") + " as the manifest lists them, and no other.");
        });
        CitedDocuments cited = new CitedDocuments(bundle.manifest().documents());
        SignOffs signOffs = new SignOffs();
        if (eventsHold
                && filesHold
                && verification.check("reports", () -> replay(bundle, events, cited.andThen(signOffs)))) {
            signOffs.addTo(verification);
            verification.check("documents", cited::finding);
        }
    }

    private static Finding replay(Bundle bundle, EventsByFirm events, Consumer<FirmStream> each) throws IOException {
        try (ReportsCheck reports = new ReportsCheck(bundle)) {
            for (Iterator<List<FirmStream>> batches = events.replay().iterator(); batches.hasNext(); ) {
                List<FirmStream> batch = batches.next();
                reports.compare(batch);
                batch.forEach(each);
            }
            return reports.finish();
        } catch (RuntimeException e) {
            throw Discrepancy.ofReplay(e);
        }
    }
}
