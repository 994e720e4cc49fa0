package org.regledger.app.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** One client recording one decision at a time, while the read tables are kept up. */
final class Recording {
    private static final int FIRMS = 20;
    private static final int AT_ONCE = 2_000;
    private static final int LONG_HISTORY = 5_000;
    private static final int STRETCH = 400;

    private final Sector sector;
    private int recorded;

    Recording(Sector sector) {
        this.sector = sector;
    }

    static void measure(Path folder, Consumer<Ratio> print) throws Exception {
        try (Sector sector = new Sector(folder)) {
            sector.checkpointSigner.start();
            Recording recording = new Recording(sector);
            print.accept(recording.oneDecision());
            print.accept(recording.longHistory());
        }
    }

    Ratio oneDecision() throws Exception {
        double[] own = new double[5];
        double[] alone = new double[own.length];
        for (int round = -20; round < own.length; round++) {
            // Each round takes twenty further firms from 100 events to 200.
            int first = FIRMS * (round + 20);
            own[Math.max(0, round)] = Stopwatch.once(() -> {
                        for (int i = 0; i < AT_ONCE; i++) {
                            sector.record(List.of(next("firm-" + (first + recorded % FIRMS))));
                        }
                    })
                    / AT_ONCE;
            if (round >= 0) {
                sector.settle();
                alone[round] = new DatabaseAlone(sector)
                        .insertOne(new String(next("firm-0"), StandardCharsets.UTF_8), AT_ONCE);
            }
        }
        return new Ratio(
                "Record one decision",
                Stopwatch.median(own),
                "pgbench inserting one such row",
                Stopwatch.median(alone),
                2);
    }

    /** A long history and a short one take turns, so both meet the same background work. */
    Ratio longHistory() throws Exception {
        for (String firm : List.of("long", "short")) {
            sector.record(List.of(new InventedFirm(firm, 1, 0).json().getBytes(StandardCharsets.UTF_8)));
        }
        for (int i = 0; i < LONG_HISTORY; i++) {
            sector.record(List.of(next("long")));
        }
        sector.settle();
        double[] times = Stopwatch.inTurn(
                0, STRETCH, () -> sector.record(List.of(next("long"))), () -> sector.record(List.of(next("short"))));
        return new Ratio("Record after 5,000 events", times[0], "the same after 100", times[1], 1.2);
    }

    // Revised actuals for any of the 50 years, so most are late and each leaves a true-up.
    private byte[] next(String firm) {
        recorded++;
        int year = InventedFirm.FIRST_YEAR + (recorded / 7) % InventedFirm.YEARS;
        return ("{\"firm\":{\"id\":\"" + firm + "\"},\"decisions\":[{\"id\":\"revision-" + recorded
                        + "\",\"type\":\"actuals\",\"decided\":\"2026-10-30\",\"year\":" + year
                        + ",\"revenue\":612.4,\"opex\":221.7,\"capex\":" + (150 + recorded % 97) + ".5}]}")
                .getBytes(StandardCharsets.UTF_8);
    }
}
