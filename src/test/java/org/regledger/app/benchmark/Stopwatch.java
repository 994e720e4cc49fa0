package org.regledger.app.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.regledger.finance.numeric.Numbers;

/** Times work, in seconds of the wall clock. */
final class Stopwatch {
    interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double once(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median time of each piece of work. They take turns, so that a slow spell of the machine falls on all. */
    static double[] inTurn(int warmUps, int rounds, Work... works) throws Exception {
        return timedInTurn(
                warmUps,
                rounds,
                Arrays.stream(works)
                        .<Callable<Double>>map(work -> () -> once(work))
                        .toList());
    }

    /** The same for work that says how long it took. */
    static double[] timedInTurn(int warmUps, int rounds, List<Callable<Double>> works) throws Exception {
        double[][] times = new double[works.size()][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int i = 0; i < works.size(); i++) {
                times[i][Math.max(0, round)] = works.get(i).call();
            }
        }
        return Arrays.stream(times).mapToDouble(Stopwatch::median).toArray();
    }

    static double median(double... times) {
        return Numbers.median(Arrays.stream(times).boxed().toList());
    }
}
