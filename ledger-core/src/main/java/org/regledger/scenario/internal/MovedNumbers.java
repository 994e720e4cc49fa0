package org.regledger.scenario.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.regledger.formula.Input;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Sequence;
import org.regledger.input.internal.DottedPaths;
import org.regledger.input.internal.YearPath;

/**
 * The numbers that a what-if types, and the {@link Input}s that they become. Changes that differ only in their own numbers type
 * in the same places, which are counted in the same order.
 */
public final class MovedNumbers {
    private final List<Change> changes;
    private final Map<String, Mapping> versions;
    private final ChangedNumbers retypings;
    private final List<ChangedNumbers.Retyped> numbers = new ArrayList<>();
    private final IdentityHashMap<Node, Integer> places = new IdentityHashMap<>();

    /** @param versions each decision that moved, as it stands just after the decision or correction with that id */
    MovedNumbers(List<Change> changes, Map<String, Mapping> versions, ChangedNumbers retypings) {
        this.changes = changes;
        this.versions = versions;
        this.retypings = retypings;
        versions.values().forEach(this::collect);
    }

    private void collect(Node node) {
        retypings
                .of(node)
                .ifPresentOrElse(
                        number -> {
                            if (places.putIfAbsent(node, numbers.size()) == null) {
                                numbers.add(number);
                            }
                        },
                        () -> ChangedNumbers.parts(node).forEach(this::collect));
    }

    /** Whether this one is a year or a count, which shapes the calculation. */
    public boolean isWhole(int place) {
        return numbers.get(place).isWhole();
    }

    /** Whether all that one of the what-if's changes moves are rates. */
    public boolean movesRates(Change change) {
        return retypings.metBy(change).stream().allMatch(ChangedNumbers.Met::isRate);
    }

    /** The different values that it was applied to. */
    public List<BigDecimal> valuesMovedBy(Change change) {
        return retypings.metBy(change).stream()
                .map(met -> met.value().stripTrailingZeros())
                .distinct()
                .toList();
    }

    /** Each number, with these changes in place of the what-if's own; or a {@link Refusal}, though not for all that is impossible. */
    public double[] under(List<Change> others) {
        IdentityHashMap<Change, Change> replacing = new IdentityHashMap<>(changes.size());
        for (int i = 0; i < changes.size(); i++) {
            replacing.put(changes.get(i), others.get(i));
        }
        UnaryOperator<Change> instead = change -> replacing.getOrDefault(change, change);
        double[] values = new double[numbers.size()];
        Arrays.setAll(values, i -> numbers.get(i).retyping().under(instead).doubleValue());
        return values;
    }

    /** Which of them an input of the what-if's calculation is. Empty if it does not move, or if {@link #canPlace} says no. */
    public OptionalInt placeOf(Input input) {
        Integer place = find(input).map(places::get).orElse(null);
        return place == null ? OptionalInt.empty() : OptionalInt.of(place);
    }

    /** Whether it is known either to be one of them or not to move. */
    public boolean canPlace(Input input) {
        Mapping version = versions.get(input.origin().decision());
        String topKey = input.origin().field().split("[.\\[]", 2)[0];
        // An asset class reads its determination's price basis as if it were its own.
        return version == null
                || input.origin().name().startsWith("prices.")
                || version.find(topKey).filter(retypings::isTouched).isEmpty()
                || find(input).isPresent();
    }

    private Optional<Node> find(Input input) {
        Input.Origin origin = input.origin();
        return Optional.ofNullable(versions.get(origin.decision()))
                .flatMap(version -> DottedPaths.find(version, origin.field())
                        .flatMap(MovedNumbers::figureIn)
                        .flatMap(value ->
                                value instanceof Sequence list ? inYear(list, version, origin) : Optional.of(value)))
                .filter(value -> !(value instanceof Sequence) && ChangedDecision.isFigure(value))
                .filter(value ->
                        ChangedNumbers.decimal(value).compareTo(input.typed().decimal()) == 0);
    }

    // A named line may hold its amounts beside a switch.
    private static Optional<Node> figureIn(Node value) {
        if (!(value instanceof Mapping) || RateMethods.isMethod(value)) {
            return Optional.of(value);
        }
        List<Node> figures =
                ChangedNumbers.parts(value).filter(ChangedDecision::isFigure).toList();
        return figures.size() == 1 ? Optional.of(figures.get(0)) : Optional.empty();
    }

    // A list of earlier years ends with the year before the period.
    private static Optional<Node> inYear(Sequence list, Mapping version, Input.Origin origin) {
        if (origin.year().isEmpty()) {
            return Optional.empty();
        }
        int year = origin.year().getAsInt();
        int yearsBack = version.text("first_year")
                .map(first -> Integer.parseInt(first) - year)
                .orElse(0);
        if (yearsBack > 0) {
            int index = list.items().size() - yearsBack;
            return index < 0 ? Optional.empty() : Optional.of(list.items().get(index));
        }
        return DottedPaths.put(version, origin.field(), list)
                .flatMap(plain -> new YearPath(origin.field(), year).find((Mapping) plain));
    }
}
