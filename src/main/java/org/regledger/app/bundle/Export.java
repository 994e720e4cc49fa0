package org.regledger.app.bundle;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.IOUtils;
import org.regledger.app.database.Database;
import org.regledger.app.documents.Documents;
import org.regledger.app.documents.StoredDocument;
import org.regledger.app.eventstore.CachedStreams;
import org.regledger.app.eventstore.EventLog;
import org.regledger.app.ledger.EngineVersion;
import org.regledger.app.proof.Checkpoint;
import org.regledger.app.proof.CheckpointSigner;
import org.regledger.app.proof.SigningKey;
import org.regledger.app.proof.StoredChain;
import org.regledger.firm.FirmStream;
import org.regledger.projection.ReadTable;
import org.regledger.projection.internal.Pipeline;

/** Writes the bundle of a live ledger. Writes may go on: it holds the events up to its checkpoint, and their reports. */
public final class Export {
    private final Database database;
    private final Checkpoint checkpoint;
    private final ZipArchiveOutputStream zip;
    private final List<Manifest.Item> items = new ArrayList<>();

    private Export(Database database, Checkpoint checkpoint, OutputStream out) {
        this.database = database;
        this.checkpoint = checkpoint;
        this.zip = new ZipArchiveOutputStream(out);
    }

    /**
     * Leaves the stream open.
     *
     * @throws Discrepancy if the ledger was altered; what was written by then has no manifest, and will not verify
     */
    public static Checkpoint write(Database database, CheckpointSigner checkpointSigner, OutputStream out)
            throws IOException {
        SigningKey key = checkpointSigner.key();
        Export export = new Export(database, checkpointSigner.sign(), out);
        export.text(Manifest.CHECKPOINT, export.checkpoint.toString());
        export.text(Manifest.KEY, key.verifier() + "\n");
        export.events();
        export.documents();
        export.reports();
        export.text(
                Manifest.NAME,
                key.sign(new Manifest(EngineVersion.CURRENT, export.items).text())
                        .toString());
        export.zip.finish();
        return export.checkpoint;
    }

    private void text(String name, String text) throws IOException {
        try (PendingFile file = new PendingFile(name)) {
            file.write(text.getBytes(StandardCharsets.UTF_8));
            items.add(file.addTo(zip));
        }
    }

    private void events() throws IOException {
        try (PendingFile events = new PendingFile(Manifest.EVENTS);
                PendingFile leaves = new PendingFile(Manifest.LEAVES)) {
            new StoredChain(database).read(checkpoint, (event, line, hash) -> {
                events.write(line);
                events.write('\n');
                leaves.write((HexFormat.of().formatHex(hash) + "\n").getBytes(StandardCharsets.US_ASCII));
            });
            items.add(events.addTo(zip));
            items.add(leaves.addTo(zip));
        }
    }

    private void documents() throws IOException {
        Documents documents = new Documents(database);
        for (StoredDocument document : documents.all()) {
            try (PendingFile file = new PendingFile(Manifest.nameOf(document))) {
                documents.copy(document, file);
                items.add(file.addTo(zip).trueToItsName());
            }
        }
    }

    private void reports() throws IOException {
        List<PendingFile> reports = new ArrayList<>();
        try {
            for (ReadTable table : ReadTable.ALL) {
                reports.add(new PendingFile(Manifest.nameOf(table)));
                reports.get(reports.size() - 1).write(ReportCsv.header(table));
            }
            Pipeline.eachFirm(
                    new CachedStreams(new EventLog(database.dataSource())).unparsed(),
                    this::rowsAtCheckpoint,
                    rows -> append(rows, reports));
            for (PendingFile report : reports) {
                items.add(report.addTo(zip));
            }
        } finally {
            IOUtils.close(reports.toArray(Closeable[]::new));
        }
    }

    /** None for a firm that was registered later. */
    private List<byte[]> rowsAtCheckpoint(FirmStream stream) {
        FirmStream signed = stream.upTo(checkpoint.size());
        return signed.isEmpty() ? List.of() : ReportCsv.rows(signed);
    }

    private static void append(List<byte[]> rows, List<PendingFile> reports) {
        try {
            for (int table = 0; table < rows.size(); table++) {
                reports.get(table).write(rows.get(table));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
