package org.regledger.app.benchmark;

import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.regledger.app.database.DataFolder;
import org.regledger.app.database.Database;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Receipt;
import org.regledger.app.proof.CheckpointSigner;
import org.springframework.jdbc.core.JdbcTemplate;

/** A ledger of invented firms on an embedded PostgreSQL of its own, set up as users have it: fsync on, events hashed. */
final class Sector implements AutoCloseable {

    private static final int FILES_AT_ONCE = 50;

    final Path folder;
    final Database database;
    final Ledger ledger;
    final CheckpointSigner checkpointSigner;
    final JdbcTemplate sql;

    Sector(Path folder) {
        this.folder = folder;
        this.database = Database.open(DataFolder.at(folder), Map.of());
        this.ledger = Ledger.open(database);
        this.checkpointSigner = CheckpointSigner.open(database, Map.of());
        this.sql = new JdbcTemplate(database.dataSource());
    }

    /** Records the firms' files from their bytes, and gives the seconds until the last was acknowledged. */
    double load(int firms) throws Exception {
        double seconds = 0;
        for (int from = 0; from < firms; from += FILES_AT_ONCE) {
            List<byte[]> files = IntStream.range(from, Math.min(firms, from + FILES_AT_ONCE))
                    .mapToObj(number -> InventedFirm.ofSector(number).json().getBytes(StandardCharsets.UTF_8))
                    .toList();
            seconds += Stopwatch.once(() -> record(files));
        }
        return seconds;
    }

    void record(List<byte[]> files) {
        Receipt receipt = ledger.record(
                files.stream()
                        .flatMap(file -> InputFiles.decisions(file, FileType.JSON, FileSettings.NONE).stream())
                        .toList(),
                "benchmark",
                "sector.json",
                false);
        if (receipt.unchanged() > 0) {
            throw new IllegalStateException("a decision was not new, so its time means nothing");
        }
    }

    /** Waits until the projection has passed every event, and the database has no upkeep left to do. */
    void settle() {
        await().forever()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .until(() -> sql.queryForObject(
                                "select min((token::json ->> 'index')::bigint) from ledger.axon_token", Long.class)
                        == ledger.position());
        sql.execute("vacuum analyze");
    }

    @Override
    public void close() {
        try (database;
                checkpointSigner) {
            ledger.close();
        }
    }
}
