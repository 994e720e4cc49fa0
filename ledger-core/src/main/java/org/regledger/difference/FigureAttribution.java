package org.regledger.difference;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.input.Scalar;

/** Follows one figure from decision to decision. Rounding error is held over for a real move, so none is lost. */
final class FigureAttribution {
    private final Address address;
    private final Optional<BigDecimal> before;
    private final Optional<BigDecimal> after;
    private final double roundingError;
    private final List<Move.Share> shares = new ArrayList<>();
    private Optional<BigDecimal> reached;

    /** @param roundingError the largest change that is only rounding error */
    FigureAttribution(Address address, @Nullable Double before, @Nullable Double after, double roundingError) {
        this.address = address;
        this.before = decimal(before);
        this.after = decimal(after);
        this.roundingError = roundingError;
        this.reached = this.before;
    }

    Address address() {
        return address;
    }

    boolean moves() {
        return differ(before, after);
    }

    void pass(String decision, boolean ofFormulas, @Nullable Double value) {
        Optional<BigDecimal> now = decimal(value);
        if (differ(reached, now)) {
            shares.add(new Move.Share(decision, stepTo(now), ofFormulas));
            reached = now;
        }
    }

    Move finish() {
        if (!shares.isEmpty()) {
            Move.Share last = shares.remove(shares.size() - 1);
            shares.add(new Move.Share(last.decision(), last.amount().add(stepTo(after)), last.ofFormulas()));
        }
        return new Move(address, before, after, List.copyOf(shares));
    }

    private BigDecimal stepTo(Optional<BigDecimal> value) {
        return value.orElse(BigDecimal.ZERO).subtract(reached.orElse(BigDecimal.ZERO));
    }

    private boolean differ(Optional<BigDecimal> one, Optional<BigDecimal> other) {
        return (one.isPresent() && other.isPresent())
                ? Math.abs(one.get().subtract(other.get()).doubleValue()) > roundingError
                : one.isPresent() != other.isPresent();
    }

    private static Optional<BigDecimal> decimal(@Nullable Double value) {
        return Optional.ofNullable(value)
                .map(number -> new BigDecimal(Scalar.of(number).text()));
    }
}
