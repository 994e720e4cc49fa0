package org.regledger.scenario.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.finance.Methods;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.RateMethods;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shapes;

/** How each number that a what-if typed came about, so that it can be worked out again for changes with other numbers. */
final class ChangedNumbers {
    /** One such number. The function gives the change that stands in for each of the what-if's own. */
    @FunctionalInterface
    interface Retyping {
        BigDecimal under(UnaryOperator<Change> instead);
    }

    /** @param isWhole whether it is a year or a count, which shapes a calculation and is no term of it */
    record Retyped(Retyping retyping, boolean isRate, boolean isWhole) {}

    /** A value that a change was applied to. */
    record Met(BigDecimal value, boolean isRate) {}

    private final IdentityHashMap<Change, List<Met>> met = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Retyped> typed = new IdentityHashMap<>();

    /** The number that a change makes of a single value or a method. */
    Scalar apply(Change change, Node value, boolean isRate, boolean isWhole) {
        met.computeIfAbsent(change, key -> new ArrayList<>()).add(new Met(decimal(value), isRate));
        BigDecimal was = decimal(value);
        Retyping before = of(value).map(Retyped::retyping).orElse(instead -> was);
        Scalar now = written(change.appliedTo(was, isRate), isRate);
        typed.put(
                now,
                new Retyped(
                        instead -> instead.apply(change).appliedTo(before.under(instead), isRate), isRate, isWhole));
        return now;
    }

    List<Met> metBy(Change change) {
        return met.getOrDefault(change, List.of());
    }

    static boolean isPlainNumber(Node value) {
        return value instanceof Scalar scalar && scalar.type() == Scalar.Type.NUMBER;
    }

    static BigDecimal decimal(Node value) {
        return isPlainNumber(value)
                ? Shapes.AMOUNT.read(value).decimal()
                : Shapes.RATE.read(value).decimal();
    }

    private static Scalar written(BigDecimal number, boolean isRate) {
        return isRate
                ? Scalar.of(number.movePointRight(2).toPlainString() + "%")
                : new Scalar(number.toPlainString(), Scalar.Type.NUMBER, Place.NONE);
    }

    /** A method with its result worked out again. */
    Node workedOut(Mapping method) {
        Node stored = checked(method);
        carry(method, stored);
        return stored;
    }

    private static Node checked(Mapping method) {
        Reading reading = new Reading(Methods.RATES).at(Change.KEY);
        Node stored = Methods.RATES.check(method.without(RateMethods.RESULT), reading);
        reading.finish();
        return stored;
    }

    // Checking a method writes its inputs anew.
    private void carry(Node from, Node to) {
        Optional.ofNullable(typed.get(from)).ifPresent(number -> typed.put(to, number));
        if (from instanceof Mapping before && to instanceof Mapping after) {
            before.entries().forEach((key, value) -> after.find(key).ifPresent(same -> carry(value, same)));
        } else if (from instanceof Sequence before && to instanceof Sequence after) {
            IntStream.range(0, Math.min(before.items().size(), after.items().size()))
                    .forEach(i -> carry(before.items().get(i), after.items().get(i)));
        }
    }

    /** Empty if no change has touched this value, or any input of this method. */
    Optional<Retyped> of(Node value) {
        if (RateMethods.isMethod(value) && isTouched(value)) {
            return Optional.of(new Retyped(instead -> decimal(retyped(value, instead)), true, false));
        }
        return Optional.ofNullable(typed.get(value));
    }

    boolean isTouched(Node node) {
        return typed.containsKey(node) || parts(node).anyMatch(this::isTouched);
    }

    static Stream<Node> parts(Node node) {
        if (node instanceof Mapping group) {
            return group.entries().values().stream();
        }
        return node instanceof Sequence list ? list.items().stream() : Stream.empty();
    }

    private Node retyped(Node node, UnaryOperator<Change> instead) {
        Retyped number = typed.get(node);
        if (number != null) {
            return written(number.retyping().under(instead), number.isRate());
        }
        if (node instanceof Mapping group && isTouched(group)) {
            Map<String, Node> entries = new LinkedHashMap<>(group.entries());
            entries.replaceAll((key, value) -> retyped(value, instead));
            return RateMethods.isMethod(group) ? checked(Mapping.of(entries)) : Mapping.of(entries);
        }
        return node instanceof Sequence
                ? Sequence.of(parts(node).map(item -> retyped(item, instead)).toList())
                : node;
    }
}
