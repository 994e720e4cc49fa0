package org.regledger.rulebook.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where a formula is being worked out.
 *
 * @param members the member of each dimension, those of the line and of any {@code sum} around this point
 */
record EvaluationPoint(Definition line, Map<String, String> members, int index) {
    static EvaluationPoint of(Definition line, List<String> member, int index) {
        return new EvaluationPoint(line, Map.of(), index).with(line.by(), member);
    }

    EvaluationPoint in(int year) {
        return new EvaluationPoint(line, members, year);
    }

    EvaluationPoint with(List<String> dimensions, List<String> member) {
        if (dimensions.isEmpty()) {
            return this;
        }
        Map<String, String> all = new HashMap<>(members);
        for (int i = 0; i < dimensions.size(); i++) {
            all.put(dimensions.get(i), member.get(i));
        }
        return new EvaluationPoint(line, all, index);
    }

    List<String> member(Collection<String> dimensions) {
        return dimensions.isEmpty()
                ? List.of()
                : dimensions.stream()
                        .map(dimension -> Objects.requireNonNull(members.get(dimension)))
                        .toList();
    }
}
