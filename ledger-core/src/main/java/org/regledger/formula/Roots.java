package org.regledger.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Budget;
import org.regledger.formula.internal.NearbyRate;

/** The rates at which a value is zero, searched from just above -100% to 1,000,000%, lowest first. */
public record Roots(List<Double> rates) {
    private static final double[] GRID = grid();
    private static final double[] ORDINARY = {-0.05, 0.3};

    public Roots {
        rates = List.copyOf(rates);
    }

    /** The rate if there is exactly one, or else NaN. */
    public double only() {
        return rates.size() == 1 ? rates.get(0) : Double.NaN;
    }

    /** Every internal rate of return of cash flows a year apart. */
    public static Roots ofCashFlows(double... flows) {
        DoubleUnaryOperator value = rate -> {
            double sum = 0;
            for (int t = flows.length - 1; t >= 0; t--) {
                sum = sum / (1 + rate) + flows[t];
            }
            return sum;
        };
        return of(value, flows);
    }

    /** The rates at which these cash flows are worth nothing, given how they are valued at a rate. */
    public static Roots of(DoubleUnaryOperator value, double... flows) {
        for (double flow : flows) {
            if (!Double.isFinite(flow)) {
                return new Roots(List.of());
            }
        }
        Roots ordinary = scan(value, ORDINARY);
        return ordinary.rates.size() == 1 && NearbyRate.staysInvested(flows, ordinary.only()) ? ordinary : all(value);
    }

    /** The root of a function known to have at most one, which is quick to find where it is an ordinary rate. */
    public static Roots single(DoubleUnaryOperator value) {
        Roots ordinary = scan(value, ORDINARY);
        return ordinary.rates.size() == 1 ? ordinary : all(value);
    }

    /**
     * The root nearest to zero of a function of any quantity, or NaN if none shows within so many trials. The search steps
     * outwards from zero, each step a multiple of the last.
     */
    public static double nearZero(DoubleUnaryOperator value, double firstStep, double growth, int mostTrials) {
        double atZero = trial(value, 0);
        if (atZero == 0) {
            return 0;
        }
        double[][] last = {{0, atZero}, {0, atZero}};
        int trials = 1;
        for (double step = firstStep; step < 1e19 && trials < mostTrials; step *= growth) {
            for (int side = 0; side < 2; side++, trials++) {
                double[] here = {side == 0 ? step : -step, trial(value, side == 0 ? step : -step)};
                double root = between(value, last[side], here, mostTrials - trials);
                if (!Double.isNaN(root)) {
                    return root;
                }
                // Each change of sign that proves false has used trials too.
                trials += last[side][1] * here[1] < 0 ? mostTrials / 2 : 0;
                last[side] = here;
            }
        }
        return Double.NaN;
    }

    /** Each point is an argument and its value. The sign also changes at a pole or a jump, where the value is not small. */
    private static double between(DoubleUnaryOperator value, double[] one, double[] other, int mostTrials) {
        if (other[1] == 0) {
            return other[0];
        }
        if (!(one[1] * other[1] < 0) || mostTrials < 3) {
            return Double.NaN;
        }
        try {
            double root = new BrentSolver(1e-16, 1e-18, 0)
                    .solve(mostTrials, at -> trial(value, at), Math.min(one[0], other[0]), Math.max(one[0], other[0]));
            return Math.abs(trial(value, root)) <= 1e-9 * Math.max(Math.abs(one[1]), Math.abs(other[1]))
                    ? root
                    : Double.NaN;
        } catch (MathRuntimeException outOfTrials) {
            return Double.NaN;
        }
    }

    /** Every root that a change of sign shows. Two within a quarter of a point of each other can be missed. */
    public static Roots all(DoubleUnaryOperator value) {
        return scan(value, GRID);
    }

    private static Roots scan(DoubleUnaryOperator value, double[] grid) {
        List<Double> rates = new ArrayList<>();
        double lastRate = Double.NaN;
        double last = 0;
        for (double rate : grid) {
            double here = trial(value, rate);
            if (!Double.isFinite(here)) {
                last = 0;
            } else if (here != 0) {
                if (last != 0 && (here > 0) != (last > 0)) {
                    rates.add(new BrentSolver(1e-15, 1e-16, 0).solve(2000, at -> trial(value, at), lastRate, rate));
                }
                lastRate = rate;
                last = here;
            }
        }
        return new Roots(rates);
    }

    // Even steps in ln(1 + rate): fine where rates are plausible, coarse beyond.
    private static double trial(DoubleUnaryOperator value, double at) {
        return Budget.dropping(() -> Branches.ignoring(value, at));
    }

    private static double[] grid() {
        return DoubleStream.iterate(-9.2, log -> log < 9.3, log -> log + (Math.abs(log) < 0.5 ? 0.002 : 0.05))
                .map(StrictMath::expm1)
                .toArray();
    }
}
