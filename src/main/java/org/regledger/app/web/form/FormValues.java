package org.regledger.app.web.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.render.YamlText;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;
import org.regledger.rulebook.internal.RulebookShape;

/** The text in each box of a form, by the box's name. */
public record FormValues(Map<String, String> texts) {
    public static final FormValues NOTHING = new FormValues(Map.of());

    /** The name of the button that asks for one more item in a list. Its value is the list's name. */
    public static final String ADD = "_add";

    public FormValues {
        texts = Map.copyOf(texts);
    }

    /** The boxes as they would be filled in to give these values. */
    public static FormValues of(List<Key<?>> keys, Mapping values) {
        Map<String, String> texts = new HashMap<>();
        fill(texts, "", keys, values);
        return new FormValues(texts);
    }

    private static void fill(Map<String, String> texts, String prefix, List<Key<?>> keys, Mapping values) {
        keys.forEach(key ->
                values.find(key.name()).ifPresent(value -> fill(texts, prefix + key.name(), key.shape(), value)));
    }

    private static void fill(Map<String, String> texts, String name, Shape<?> shape, Node value) {
        List<Key<?>> inner = Controls.innerKeys(shape);
        if (!inner.isEmpty() && value instanceof Mapping group) {
            fill(texts, name + ".", inner, withOthersApart(group, inner));
        } else if (!inner.isEmpty() && shape.kind() == Shape.Kind.LIST && value instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                fill(
                        texts,
                        name + "[" + i + "]",
                        shape.parts().get(0),
                        list.items().get(i));
            }
        } else {
            texts.put(name, text(shape, value));
        }
    }

    private static Mapping withOthersApart(Mapping group, List<Key<?>> keys) {
        Map<String, Node> others = new LinkedHashMap<>(group.entries());
        keys.forEach(key -> others.remove(key.name()));
        return others.isEmpty() ? group : group.with(Controls.OTHERS.name(), Mapping.of(others));
    }

    private static String text(Shape<?> shape, Node value) {
        if (shape instanceof RulebookShape) {
            return YamlText.of(value);
        }
        if (shape.kind() == Shape.Kind.LIST
                && value instanceof Sequence list
                && list.items().size() == 1
                && list.items().get(0) instanceof Scalar only) {
            return only.text();
        }
        return rows(shape, List.of(), value).collect(Collectors.joining("\n"));
    }

    private static Stream<String> rows(Shape<?> shape, List<String> names, Node value) {
        if (shape.named().isEmpty() || !(value instanceof Mapping named) || RateMethods.isMethod(named)) {
            return Stream.of(TypedRow.start(names) + Inline.text(value));
        }
        return named.entries().entrySet().stream().flatMap(each -> {
            if (Field.takesUntaxedLines(shape) && each.getValue() instanceof Mapping line) {
                String name = each.getKey() + (line.text("taxed").equals(Optional.of("false")) ? Field.UNTAXED : "");
                return rows(shape, List.of(name), line.find("amount").orElseThrow());
            }
            return rows(
                    shape.named().orElseThrow(),
                    Stream.concat(names.stream(), Stream.of(each.getKey())).toList(),
                    each.getValue());
        });
    }

    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    public FormValues with(String name, String text) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.put(name, text);
        return new FormValues(changed);
    }

    public boolean asksForAnItem() {
        return texts.containsKey(ADD);
    }

    /** The items of a list that have anything typed in them, in order, each as the prefix of its boxes' names. */
    List<String> items(String list) {
        Pattern item = Pattern.compile(Pattern.quote(list) + "\\[(\\d{1,4})]\\.");
        return texts.entrySet().stream()
                .filter(box -> !box.getValue().isBlank())
                .map(box -> item.matcher(box.getKey()))
                .filter(Matcher::lookingAt)
                .map(match -> Integer.valueOf(match.group(1)))
                .distinct()
                .sorted()
                .map(index -> list + "[" + index + "]")
                .toList();
    }
}
