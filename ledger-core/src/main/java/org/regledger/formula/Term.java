package org.regledger.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Budget;

/** A number with its derivation. Terms are immutable and compared by identity. */
@SuppressWarnings("ClassInitializationDeadlock") // Only Term makes constants, so it is always initialised first.
public abstract sealed class Term permits Constant, Input, Figure, Operation, Solved {
    public static final Term ZERO = new Constant(0);
    public static final Term ONE = new Constant(1);
    /** A figure that does not exist. Whatever is worked out from it does not exist either. */
    public static final Term NONE = new Constant(Double.NaN);

    // Ages and counts of years, which formulas use over and over.
    private static final Term[] SMALL = IntStream.range(0, 64)
            .mapToObj(whole -> whole == 0 ? ZERO : whole == 1 ? ONE : new Constant(whole))
            .toArray(Term[]::new);

    private final double value;
    private final boolean restsOnRounding;

    Term(double value, boolean restsOnRounding) {
        if (!(this instanceof Constant)) {
            Budget.spend(1);
        }
        this.value = value;
        this.restsOnRounding = restsOnRounding;
    }

    /** Whether any input under it was rounded before it was typed. */
    final boolean restsOnRounding() {
        return restsOnRounding;
    }

    /** The value, which is not finite where the figure does not exist (a return on a RAB of zero, say). */
    public final double value() {
        return value;
    }

    public final boolean exists() {
        return Branches.exists(this);
    }

    /** The terms that this one is worked out from. */
    public abstract List<Term> operands();

    public static Term of(double constant) {
        int whole = (int) constant;
        return whole == constant && whole >= 0 && whole < SMALL.length ? SMALL[whole] : new Constant(constant);
    }

    private Term operation(Operator operator, Term other, double result) {
        return this instanceof Constant && other instanceof Constant
                ? of(result)
                : new Operation(operator, this, other, result);
    }

    // A constant 0 or 1 is an input that was left out. Folding it away keeps formulas short.

    public final Term plus(Term other) {
        return this == ZERO ? other : other == ZERO ? this : operation(Operator.ADD, other, value + other.value);
    }

    public final Term plus(double constant) {
        return plus(of(constant));
    }

    public final Term minus(Term other) {
        return other == ZERO
                ? this
                : this == ZERO ? other.negated() : operation(Operator.SUBTRACT, other, value - other.value);
    }

    public final Term minus(double constant) {
        return minus(of(constant));
    }

    public final Term negated() {
        return this == ZERO ? ZERO : Operator.NEGATE.of(this);
    }

    public final Term times(Term other) {
        if (this == ZERO || other == ZERO) {
            return ZERO;
        }
        return this == ONE ? other : other == ONE ? this : operation(Operator.MULTIPLY, other, value * other.value);
    }

    public final Term times(double constant) {
        return times(of(constant));
    }

    public final Term over(Term other) {
        return other == ONE ? this : operation(Operator.DIVIDE, other, Operator.divide(value, other.value));
    }

    public final Term over(double constant) {
        return over(of(constant));
    }

    public final Term power(Term exponent) {
        return exponent == ONE ? this : exponent == ZERO ? ONE : Operator.POWER.of(this, exponent);
    }

    public final Term sqrt() {
        return Operator.SQRT.of(this);
    }

    public final Term abs() {
        return Operator.ABS.of(this);
    }

    public final Term atLeast(Term floor) {
        return operation(Operator.MAX, floor, Math.max(value, floor.value));
    }

    public final Term atMost(Term ceiling) {
        return operation(Operator.MIN, ceiling, Math.min(value, ceiling.value));
    }

    /** 1 + this: the growth factor of a rate. */
    public final Term onePlus() {
        return ONE.plus(this);
    }

    /** 1 - this. */
    public final Term oneMinus() {
        return ONE.minus(this);
    }

    /** {@code then} if this is above zero, or else {@code otherwise}. */
    public final Term ifPositive(Term then, Term otherwise) {
        return then == otherwise ? then : Operator.IF_POSITIVE.of(this, then, otherwise);
    }

    public static Term sum(List<? extends Term> terms) {
        return sumOf(terms.toArray(new Term[0]));
    }

    public static <T> Term sum(List<T> items, Function<T, Term> part) {
        // Most lists have one item or none, and need no array.
        int size = items.size();
        if (size < 2) {
            return size == 0 ? ZERO : part.apply(items.get(0));
        }
        Term[] parts = new Term[size];
        for (int i = 0; i < size; i++) {
            parts[i] = part.apply(items.get(i));
        }
        return sumOf(parts);
    }

    /** The sum of a part for each index in {@code [from, to)}. */
    public static Term sum(int from, int to, IntFunction<Term> part) {
        Term[] parts = new Term[Math.max(0, to - from)];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = part.apply(from + i);
        }
        return sumOf(parts);
    }

    private static Term sumOf(Term[] parts) {
        int count = 0;
        for (Term part : parts) {
            if (part != ZERO) {
                parts[count++] = part;
            }
        }
        if (count < 2) {
            return count == 0 ? ZERO : parts[0];
        }
        return Operator.SUM.of(count == parts.length ? parts : Arrays.copyOf(parts, count));
    }
}
