package org.regledger.calculation.settlement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.quantity.internal.Lists;

/**
 * Finds open items that cancel out, as an appeal and its reversal do, or an under-recovery and the next period's
 * over-recovery. Nothing is owed on those.
 */
final class Offsets {
    /** Names are listed up to this many, as thousands of items can cancel together. */
    private static final int MOST_NAMED = 20;

    private final Map<String, Owed> byName = new LinkedHashMap<>();
    private final Scope scope;

    private Offsets(List<Owed> all, Scope scope) {
        all.forEach(owed -> byName.put(owed.item().name(), owed));
        this.scope = scope;
    }

    /**
     * The same items in the same order, with those that cancel out marked as settled.
     *
     * @param tolerances each item's, as a term
     */
    static List<Owed> among(List<Owed> all, List<Term> tolerances, Scope scope) {
        List<Owed> offset = among(all, scope);
        if (Branches.areNoted()) {
            List<Owed> items = Lists.map(all, owed -> withNumbers(owed, 0, 0));
            List<List<String>> found = Lists.map(offset, Owed::offsetBy);
            Branches.assume(
                    Stream.concat(all.stream().map(Owed::outstanding), tolerances.stream())
                            .toList(),
                    values -> offsetsAt(items, values, scope).equals(found));
        }
        return offset;
    }

    /** What cancels each item, given what is outstanding on each and then the tolerance of each. */
    private static List<List<String>> offsetsAt(List<Owed> items, double[] values, Scope scope) {
        List<Owed> moved = IntStream.range(0, items.size())
                .mapToObj(i -> withNumbers(items.get(i), values[i], values[items.size() + i]))
                .toList();
        return Lists.map(among(moved, scope), Owed::offsetBy);
    }

    /** With no derivation, which would keep the whole calculation in memory. */
    private static Owed withNumbers(Owed owed, double outstanding, double tolerance) {
        Item item = owed.item();
        return new Owed(
                new Item(item.name(), item.kind(), item.period(), item.arose(), List.of(), item.dust()),
                owed.valuedAt(),
                Term.ZERO,
                Term.ZERO,
                Term.of(outstanding),
                List.of(),
                tolerance,
                owed.settled(),
                Term.ZERO);
    }

    private static List<Owed> among(List<Owed> all, Scope scope) {
        Offsets offsets = new Offsets(all, scope);
        for (boolean ofAccount : List.of(true, false)) {
            offsets.clearPairs(offsets.open(ofAccount));
            offsets.clearRuns(offsets.open(ofAccount));
        }
        return List.copyOf(offsets.byName.values());
    }

    private List<Owed> open(boolean ofAccount) {
        return byName.values().stream()
                .filter(owed -> !owed.settled() && owed.outstanding().exists())
                .filter(owed -> (owed.item().kind() == Item.Kind.OVERS_AND_UNDERS) == ofAccount)
                .toList();
    }

    private void clearPairs(List<Owed> open) {
        NavigableMap<Double, Deque<Owed>> waiting = new TreeMap<>();
        for (Owed owed : open) {
            double amount = owed.outstanding().value();
            Optional<Map.Entry<Double, Deque<Owed>>> opposite = nearest(waiting, -amount)
                    .filter(entry -> cancel(List.of(entry.getValue().element(), owed)));
            if (opposite.isEmpty()) {
                waiting.computeIfAbsent(amount, key -> new ArrayDeque<>()).push(owed);
                continue;
            }
            clear(List.of(opposite.get().getValue().pop(), owed));
            if (opposite.get().getValue().isEmpty()) {
                waiting.remove(opposite.get().getKey());
            }
        }
    }

    /** Items that follow one another cancel out where the running total comes back to what it was before them. */
    private void clearRuns(List<Owed> open) {
        List<Owed> run = new ArrayList<>();
        List<Double> totals = new ArrayList<>(List.of(0.0));
        NavigableMap<Double, Integer> lengthAt = new TreeMap<>(Map.of(0.0, 0));
        double tolerance = 0;
        for (Owed owed : open) {
            run.add(owed);
            tolerance += owed.tolerance();
            double total = totals.get(totals.size() - 1) + owed.outstanding().value();
            Map.Entry<Double, Integer> earlier = nearest(lengthAt, total).orElseThrow();
            List<Owed> since = run.subList(earlier.getValue(), run.size());
            if (Math.abs(earlier.getKey() - total) <= tolerance && cancel(since)) {
                clear(List.copyOf(since));
                since.clear();
                List<Double> gone = totals.subList(run.size() + 1, totals.size());
                gone.forEach(lengthAt::remove);
                gone.clear();
            } else {
                totals.add(total);
                lengthAt.put(total, run.size());
            }
        }
    }

    private static <V> Optional<Map.Entry<Double, V>> nearest(NavigableMap<Double, V> byAmount, double amount) {
        return Stream.of(byAmount.floorEntry(amount), byAmount.ceilingEntry(amount))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - amount)));
    }

    private static boolean cancel(List<Owed> items) {
        return Math.abs(Term.sum(items, Owed::outstanding).value()) <= tolerance(items);
    }

    private static double tolerance(List<Owed> items) {
        return Term.sum(items, owed -> Term.of(owed.tolerance())).value();
    }

    private void clear(List<Owed> items) {
        Term net = scope.part(Part.owed("owed on " + items.get(0).item().name()))
                .total("net_of_offsets", Unit.MONEY, Term.sum(items, Owed::outstanding));
        double tolerance = tolerance(items);
        for (Owed owed : items) {
            List<String> others = items.stream()
                    .filter(other -> !other.item().name().equals(owed.item().name()))
                    .limit(MOST_NAMED)
                    .map(other -> other.item().name())
                    .toList();
            byName.put(
                    owed.item().name(),
                    new Owed(
                            owed.item(),
                            owed.valuedAt(),
                            owed.owed(),
                            owed.owed().minus(net),
                            net,
                            owed.settlements(),
                            tolerance,
                            true,
                            Term.ONE,
                            others));
        }
    }
}
