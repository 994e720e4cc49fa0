package org.regledger.app.sheets.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.decision.DecisionType;
import org.regledger.finance.Methods;
import org.regledger.input.Key;
import org.regledger.input.RateMethods;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;

/** Follows a label's words down through a shape: "tax rate" is {@code rate} within {@code tax}. */
final class KeyMatcher {
    /** Groups whose names may be left out, because their keys can mean nothing else. */
    private static final Set<String> IMPLIED = Set.of("wacc", "smoothing", "depreciation");

    private static final Pattern NUMBERED = Pattern.compile("0*+(\\d{0,4}+)(.*)");

    private static final List<String> FIRST_WORDS = Arrays.stream(DecisionType.values())
            .flatMap(type -> Stream.concat(type.shape().keys().stream(), Vocabulary.classKeys(type).stream()))
            .flatMap(key -> IMPLIED.contains(key.name())
                    ? Stream.concat(
                            Stream.of(key.name()),
                            FieldPath.leaves(List.of(key)).stream()
                                    .map(leaf -> leaf.field().key()))
                    : Stream.of(key.name()))
            .map(SheetLabel::compact)
            .distinct()
            .toList();

    private KeyMatcher() {}

    /** Whether the words start as some decision's label does. */
    static boolean mayLead(String words) {
        return FIRST_WORDS.stream().anyMatch(words::startsWith);
    }

    /** The fields that the words can mean, the most direct first. */
    static Stream<FieldPath> find(List<Key<?>> keys, String words) {
        Stream<FieldPath> implied = keys.stream()
                .filter(key -> IMPLIED.contains(key.name()))
                .flatMap(key -> within(key.shape(), words).map(field -> field.below(key.name())));
        return Stream.concat(named(keys, words), implied);
    }

    private static Stream<FieldPath> named(List<Key<?>> keys, String words) {
        return keys.stream()
                .filter(key -> words.regionMatches(0, key.name(), 0, 1))
                .flatMap(key -> {
                    String name = key.name().replace("_", "");
                    if (!words.startsWith(name)) {
                        return Stream.empty();
                    }
                    return words.equals(name)
                            ? Stream.of(new FieldPath(List.of(key.name()), key.shape()))
                            : within(key.shape(), words.substring(name.length()))
                                    .map(field -> field.below(key.name()));
                });
    }

    private static Stream<FieldPath> within(Shape<?> shape, String words) {
        return switch (shape.kind()) {
            case GROUP -> named(shape.keys(), words);
            case EITHER, YEARLY -> shape.parts().stream().flatMap(part -> within(part, words));
            case RATE -> named(RateKeys.ALL, words);
            case LIST -> item(shape.parts().get(0), words);
            default -> Stream.empty();
        };
    }

    // "Settles 2 via" is in the second item, and "settles via" in the first.
    private static Stream<FieldPath> item(Shape<?> item, String words) {
        Matcher match = NUMBERED.matcher(words);
        if (item.kind() != Shape.Kind.GROUP || !match.matches()) {
            return Stream.empty();
        }
        String number = match.group(1).isEmpty() ? "1" : match.group(1);
        return named(item.keys(), match.group(2)).map(field -> field.below(FieldPath.ITEM + number));
    }

    /** The keys of a rate that is given as a method. They are loaded only when a label goes on past a rate. */
    private static final class RateKeys {
        static final List<Key<?>> ALL = Stream.<Key<?>>concat(
                        Methods.all().stream()
                                .filter(method -> !method.rates().isEmpty())
                                .map(method -> Key.optional(method.name(), method.inputs(), method.summary())),
                        Stream.of(
                                Key.optional("use", Shapes.NAME, ""),
                                Key.optional("round_to", Shapes.RATE, ""),
                                Key.optional(RateMethods.RESULT, Shapes.RATE, "")))
                .toList();
    }
}
