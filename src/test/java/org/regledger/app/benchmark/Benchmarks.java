package org.regledger.app.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** Measures each kind of work beside its baseline, and prints the tables. docs/performance.md has the command. */
public final class Benchmarks {
    private static final List<String> GROUPS = List.of("calculation", "axes", "usual", "tenfold");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> groups = List.of(arguments[0].split(","));
        if (!GROUPS.containsAll(groups)) {
            throw new IllegalArgumentException("-Dmeasure takes some of " + GROUPS + ", with commas between.");
        }
        int firms = Integer.parseInt(arguments[1]);
        if (firms < (groups.contains("usual") ? 500 : 100)) {
            throw new IllegalArgumentException("-Dfirms is at least 500 to measure usual, and otherwise 100.");
        }
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("ROOT")).setLevel(ch.qos.logback.classic.Level.WARN);
        Path scratch = Files.createTempDirectory("regledger-benchmark");
        Consumer<Ratio> print = System.out::println;

        try {
            if (groups.contains("calculation")) {
                heading("One large firm");
                Recalculation.besideLibreOffice(scratch, print);
                Serving.simulation(scratch, print);
            }
            if (groups.contains("axes")) {
                heading("One firm, ten times the size");
                Axes.measure(print);
            }
            if (groups.contains("usual") || groups.contains("tenfold")) {
                heading("The usual size");
                Path usual = scratch.resolve("usual");
                Sized.usual(usual, firms, print);
                double report = Serving.measure(usual, print);
                // Before any more is recorded in the usual sector, which would make it a slower baseline.
                List<Ratio> tenfold = new ArrayList<>();
                if (groups.contains("tenfold")) {
                    Sized.tenfold(usual, scratch.resolve("tenfold"), firms, tenfold::add);
                    tenfold.add(new Ratio(
                            "A report over HTTP",
                            Serving.measure(scratch.resolve("tenfold"), ratio -> {}),
                            "the usual size",
                            report,
                            1.2));
                }
                if (groups.contains("usual")) {
                    Recording.measure(usual, print);
                }
                if (!tenfold.isEmpty()) {
                    heading("Ten times the events");
                    tenfold.forEach(print);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private static void heading(String section) {
        System.out.println("\n## " + section + "\n\n" + Ratio.HEADING);
    }
}
