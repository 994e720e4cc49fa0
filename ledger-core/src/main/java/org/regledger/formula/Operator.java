package org.regledger.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.regledger.formula.internal.Budget;

/** The operations that formulas use. Each has a spreadsheet function or sign of its own. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    POWER,
    SQRT,
    ABS,
    MIN,
    MAX,
    SUM,
    /** The second operand if the first is above zero, or else the third. */
    IF_POSITIVE,
    /** The one rate at which the operands, a year apart, are worth nothing. They are figures of one row. */
    IRR,
    EXP,
    LN,
    /** To as many decimal places as the second operand, with halves away from zero. */
    ROUND,
    /** Up to a whole number, away from zero. */
    ROUND_UP,
    /** The second operand unless the first is zero, or else the third. */
    IF,
    /** This and the comparisons after it give 1 or 0. As in a spreadsheet, numbers that agree to 15 digits are equal. */
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL;

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
    private static final int MOST_PLACES = 400;

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }

    public Term of(Term... operands) {
        // A term takes as much room as ten references.
        Budget.spend(operands.length / 10);
        double[] values = new double[operands.length];
        boolean constant = true;
        boolean rounded = false;
        for (int i = 0; i < values.length; i++) {
            values[i] = operands[i].value();
            constant &= operands[i] instanceof Constant;
            rounded |= operands[i].restsOnRounding();
        }
        double value = apply(values);
        return constant
                ? Term.of(value)
                : operands.length == 2
                        ? new Operation(this, operands[0], operands[1], value)
                        : new Operation.OfList(this, List.of(operands), value, rounded);
    }

    public Term of(List<? extends Term> operands) {
        return of(operands.toArray(Term[]::new));
    }

    public double apply(double... x) {
        return switch (this) {
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> divide(x[0], x[1]);
            case NEGATE -> -x[0];
            case POWER -> Double.isNaN(x[0]) ? Double.NaN : finite(StrictMath.pow(x[0], x[1]));
            case SQRT -> StrictMath.sqrt(x[0]);
            case ABS -> Math.abs(x[0]);
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case SUM -> sum(x);
            case IF_POSITIVE -> Double.isNaN(x[0]) ? Double.NaN : x[0] > 0 ? x[1] : x[2];
            case IRR -> Roots.ofCashFlows(x).only();
            case EXP -> finite(StrictMath.exp(x[0]));
            case LN -> x[0] > 0 ? StrictMath.log(x[0]) : Double.NaN;
            case ROUND -> round(x[0], x[1], RoundingMode.HALF_UP);
            case ROUND_UP -> round(x[0], 0, RoundingMode.UP);
            case IF -> Double.isNaN(x[0]) ? Double.NaN : x[x[0] != 0 ? 1 : 2];
            case EQUAL -> compare(x, order -> order == 0);
            case NOT_EQUAL -> compare(x, order -> order != 0);
            case LESS -> compare(x, order -> order < 0);
            case LESS_OR_EQUAL -> compare(x, order -> order <= 0);
            case GREATER -> compare(x, order -> order > 0);
            case GREATER_OR_EQUAL -> compare(x, order -> order >= 0);
        };
    }

    // First to 15 digits, so that 2.675, which a double holds as just under that, rounds up.
    private static double round(double value, double places, RoundingMode mode) {
        if (!Double.isFinite(value) || !(Math.abs(places) <= MOST_PLACES)) {
            return Double.NaN;
        }
        return new BigDecimal(value)
                .round(SPREADSHEET_DIGITS)
                .setScale((int) places, mode)
                .doubleValue();
    }

    private static double compare(double[] x, IntPredicate holds) {
        if (!Double.isFinite(x[0]) || !Double.isFinite(x[1])) {
            return Double.NaN;
        }
        boolean equal = Math.abs(x[0] - x[1]) <= 0x1p-48 * Math.min(Math.abs(x[0]), Math.abs(x[1]));
        return holds.test(equal ? 0 : Double.compare(x[0], x[1])) ? 1 : 0;
    }

    // Not infinity, which a later MIN or division would turn back into a number.
    public static double divide(double dividend, double divisor) {
        return divisor == 0 ? Double.NaN : dividend / divisor;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    // In order and uncompensated: DoubleStream.sum has changed between Java versions.
    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The slope of the result in each operand, where the operands {@code x} gave the result {@code y}. */
    public double[] slopes(double[] x, double y) {
        return switch (this) {
            case ADD, SUM -> DoubleStream.generate(() -> 1).limit(x.length).toArray();
            case SUBTRACT -> new double[] {1, -1};
            case MULTIPLY -> new double[] {x[1], x[0]};
            case DIVIDE -> new double[] {1 / x[1], -y / x[1]};
            case NEGATE -> new double[] {-1};
            case POWER -> new double[] {x[1] * StrictMath.pow(x[0], x[1] - 1), x[0] > 0 ? y * StrictMath.log(x[0]) : 0};
            case SQRT -> new double[] {0.5 / y};
            case ABS -> new double[] {Math.signum(x[0])};
            case MIN, MAX -> y == x[0] ? new double[] {1, 0} : new double[] {0, 1};
            case IF_POSITIVE -> x[0] > 0 ? new double[] {0, 1, 0} : new double[] {0, 0, 1};
            case IRR -> irrSlopes(x, y);
            case EXP -> new double[] {y};
            case LN -> new double[] {1 / x[0]};
            // On average a rounded figure moves with what it rounds.
            case ROUND -> new double[] {1, 0};
            case ROUND_UP -> new double[] {0};
            case IF -> x[0] != 0 ? new double[] {0, 1, 0} : new double[] {0, 0, 1};
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> new double[] {0, 0};
        };
    }

    // Implicit function theorem on sum(x_t / (1+r)^t) = 0.
    private static double[] irrSlopes(double[] flows, double rate) {
        double byRate = 0;
        for (int t = 0; t < flows.length; t++) {
            byRate += t * flows[t] * StrictMath.pow(1 + rate, -t - 1);
        }
        double[] slopes = new double[flows.length];
        for (int t = 0; t < flows.length; t++) {
            slopes[t] = StrictMath.pow(1 + rate, -t) / byRate;
        }
        return slopes;
    }
}
