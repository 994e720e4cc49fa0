package org.regledger.rulebook.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.quantity.Quantity;

/** The members of each dimension of a rulebook, in one period. */
public record Members(Map<String, List<String>> byDimension) {
    /** They are the keys under the inputs that have the dimension, and under the balances brought forward. */
    static Members of(
            Rulebook rulebook,
            Map<String, Values<Quantity>> values,
            Map<String, Values<Quantity>> broughtForward,
            int firstYear,
            int years) {
        Map<String, Set<String>> found = new HashMap<>();
        BiConsumer<String, Values<Quantity>> add = (name, typed) -> {
            List<String> by = rulebook.find(name).map(Definition::by).orElse(List.of());
            for (List<String> member : typed.byMember().keySet()) {
                for (int i = 0; i < Math.min(by.size(), member.size()); i++) {
                    found.computeIfAbsent(by.get(i), dimension -> new LinkedHashSet<>())
                            .add(member.get(i));
                }
            }
        };
        values.forEach(add);
        broughtForward.forEach(add);
        Set<String> typed = Set.copyOf(found.keySet());
        rulebook.inputs().stream()
                .filter(input -> !typed.containsAll(input.by()))
                .forEach(input -> input.defaults().ifPresent(defaults -> add.accept(input.name(), defaults)));
        Map<String, List<String>> members = new HashMap<>();
        found.forEach((dimension, names) -> members.put(dimension, List.copyOf(names)));
        members.put(
                SuppliedName.vintage(),
                IntStream.range(firstYear, firstYear + years)
                        .mapToObj(Integer::toString)
                        .toList());
        return new Members(members);
    }

    public List<String> of(String dimension) {
        return byDimension.getOrDefault(dimension, List.of());
    }

    /** Each combination of members; with no dimension, one that is empty. */
    public List<List<String>> of(List<String> dimensions) {
        List<List<String>> combinations = List.of(List.of());
        for (String dimension : dimensions) {
            combinations = combinations.stream()
                    .flatMap(outer -> of(dimension).stream()
                            .map(member -> Stream.concat(outer.stream(), Stream.of(member))
                                    .toList()))
                    .toList();
        }
        return combinations;
    }

    /** How many combinations there are, without making them. */
    double count(Collection<String> dimensions) {
        return dimensions.stream()
                .mapToDouble(dimension -> of(dimension).size())
                .reduce(1, (count, more) -> count * more);
    }

    boolean has(List<String> dimensions, List<String> member) {
        return dimensions.size() == member.size()
                && IntStream.range(0, member.size())
                        .allMatch(i -> of(dimensions.get(i)).contains(member.get(i)));
    }
}
