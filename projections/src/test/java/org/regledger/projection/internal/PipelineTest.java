package org.regledger.projection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.regledger.event.FirmRegistered;
import org.regledger.event.RecordedEvent;
import org.regledger.firm.FirmStream;
import org.regledger.formula.internal.Budget;
import org.regledger.input.Json;
import org.regledger.input.Mapping;

class PipelineTest {
    private static final int FIRMS = 500;

    private final AtomicInteger read = new AtomicInteger();
    private final List<Long> taken = new ArrayList<>();

    /** One to a batch, each known by its position. Every tenth has lost its registration. */
    private Stream<List<Supplier<FirmStream>>> firms() {
        Mapping firm = (Mapping) Json.read("""
                {"id": "a", "name": "A", "currency": "AUD", "unit": "million", "year_end": "06-30"}""");
        return IntStream.rangeClosed(1, FIRMS).mapToObj(position -> {
            read.incrementAndGet();
            return List.of(() -> position % 10 == 0
                    ? FirmStream.EMPTY
                    : FirmStream.EMPTY.with(List.of(
                            new RecordedEvent(position, Instant.EPOCH, "ana", "a.yaml", new FirmRegistered(firm)))));
        });
    }

    @Test
    void firmsComeInOrderAndFewAreReadAhead() {
        Pipeline.eachFirm(firms(), FirmStream::lastPosition, position -> {
            assertThat(read.get() - position).isLessThan(100);
            taken.add(position);
        });
        assertThat(taken).isSorted().doesNotHaveDuplicates().hasSize(450).doesNotContain(10L);
    }

    @Test
    void aFailureReachesTheCallerAsItselfAndStopsTheRest() {
        RuntimeException failure = new IllegalStateException();
        assertThatThrownBy(() -> Pipeline.eachFirm(
                        firms(),
                        firm -> {
                            if (firm.lastPosition() == 3) {
                                throw failure;
                            }
                            return firm.lastPosition();
                        },
                        taken::add))
                .isSameAs(failure);
        assertThat(taken).containsExactly(1L, 2L);
        assertThat(read).hasValueLessThan(FIRMS);
    }

    @Test
    void workStopsOnceItsCallerHasGone() {
        Budget budget = Budget.open(() -> taken.size() == 5);
        try (budget) {
            assertThatThrownBy(() -> Pipeline.eachFirm(firms(), FirmStream::lastPosition, taken::add))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(taken).hasSize(5);
    }
}
