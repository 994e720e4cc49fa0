package org.regledger.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.regledger.app.bundle.Export;
import org.regledger.app.bundle.Restore;
import org.regledger.app.proof.Audit;
import org.regledger.app.proof.AuditorEvidence;

/** The work whose time may depend on the size of the ledger. */
final class Sized {
    private Sized() {}

    /** Leaves the sector in its folder. */
    static void usual(Path folder, int firms, Consumer<Ratio> print) throws Exception {
        // A first, discarded load lets the JVM compile the code.
        try (Sector warmUp = new Sector(folder.resolveSibling("warm-up"))) {
            warmUp.load(firms / 2);
        }
        try (Sector sector = new Sector(folder)) {
            double load = sector.load(firms);
            sector.settle();
            DatabaseAlone alone = new DatabaseAlone(sector);
            double[] rebuild = Stopwatch.timedInTurn(
                    3,
                    9,
                    List.of(
                            () -> Stopwatch.once(() -> rebuild(sector)),
                            () -> Stopwatch.once(alone::streamEvents) + alone.copyReadTables()));
            print.accept(new Ratio(
                    "Rebuild all projections",
                    rebuild[0],
                    "reading the events, and a bare COPY of the rows that it writes",
                    rebuild[1],
                    2));
            double copy = alone.copyEvents();
            print.accept(new Ratio("Bulk import", load, "COPY of the same rows", copy, 10));
            export(sector);
            print.accept(new Ratio("Restore", restore(bundle(sector)), "COPY of the same rows", copy, 10));
            sector.settle();
        }
    }

    /** Makes a sector of ten times as many firms, and sets it against the usual one. */
    static void tenfold(Path usualFolder, Path folder, int firms, Consumer<Ratio> print) throws Exception {
        try (Sector usual = new Sector(usualFolder);
                Sector large = new Sector(folder)) {
            large.load(10 * firms);
            // Quicker than waiting for the projection, and the rebuild that is timed then replaces the tables of
            // another.
            rebuild(large);
            large.settle();
            print.accept(against("Rebuild", Sized::rebuild, large, usual));
            large.settle();
            usual.settle();
            print.accept(against("Verify", Sized::verify, large, usual));
            print.accept(against("Export", Sized::export, large, usual));
        }
    }

    private interface Task {
        void on(Sector sector) throws Exception;
    }

    /** The usual size is run five times before and five times after, so that both meet the same spells of the machine. */
    private static Ratio against(String work, Task task, Sector large, Sector usual) throws Exception {
        Stopwatch.Work fiveTimes = () -> {
            for (int run = 0; run < 5; run++) {
                task.on(usual);
            }
        };
        task.on(usual);
        double before = Stopwatch.once(fiveTimes);
        double seconds = Stopwatch.once(() -> task.on(large));
        return new Ratio(work, seconds, "the usual size", (before + Stopwatch.once(fiveTimes)) / 10, 11);
    }

    private static void rebuild(Sector sector) {
        sector.ledger.rebuild(progress -> {});
    }

    private static void verify(Sector sector) {
        assertThat(new Audit(sector.database, sector.ledger, sector.checkpointSigner)
                        .verify(AuditorEvidence.NOTHING)
                        .passed())
                .isTrue();
    }

    private static void export(Sector sector) throws Exception {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(bundle(sector)))) {
            Export.write(sector.database, sector.checkpointSigner, out);
        }
    }

    private static Path bundle(Sector sector) {
        return sector.folder.resolveSibling("bundle.zip");
    }

    private static double restore(Path bundle) throws Exception {
        try (Sector empty = new Sector(bundle.resolveSibling("restored"));
                InputStream in = Files.newInputStream(bundle)) {
            return Stopwatch.once(
                    () -> new Restore(empty.database, empty.ledger, empty.checkpointSigner).from(in, "benchmark"));
        }
    }
}
