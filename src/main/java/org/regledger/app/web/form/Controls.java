package org.regledger.app.web.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.input.Key;
import org.regledger.input.Shape;
import org.regledger.rulebook.internal.ValuesShape;

/** Makes the controls for some keys, holding what was typed. */
final class Controls {
    /** The box of a group for the names that have none of their own. */
    static final Key<?> OTHERS = Key.optional(
            "*",
            new FormShape<>(ValuesShape.BY_NAME, "Other names", "", List.of(), Optional.empty()),
            "Add a line for each name that has no row of its own.");

    private final FormValues typed;

    Controls(FormValues typed) {
        this.typed = typed;
    }

    /** The keys of a group, of a list's items or of an either's group; none for a shape that fits in one box. */
    static List<Key<?>> innerKeys(Shape<?> shape) {
        return switch (shape.kind()) {
            case LIST, EITHER -> shape.parts().get(0).keys();
            default ->
                !shape.keys().isEmpty() && shape.within(OTHERS.name()).isPresent()
                        ? Stream.concat(shape.keys().stream(), Stream.of(OTHERS))
                                .toList()
                        : shape.keys();
        };
    }

    // Blank items of a list are dropped and the rest renumbered, so a box's name can differ from the one it came with.
    List<Control> of(List<Key<?>> keys, String prefix, String typedPrefix) {
        return keys.stream()
                .map(key -> of(key, prefix + key.name(), typedPrefix + key.name()))
                .toList();
    }

    private Control of(Key<?> key, String name, String typedName) {
        Shape<?> shape = key.shape();
        List<Key<?>> inner = innerKeys(shape);
        if (inner.isEmpty()) {
            return new Field(name, key, shape, typed.text(typedName));
        }
        if (shape.kind() == Shape.Kind.LIST) {
            return new Section(name, key, Section.Kind.LIST, items(key, name, typedName));
        }
        List<Control> parts = new ArrayList<>(of(inner, name + ".", typedName + "."));
        if (shape.kind() != Shape.Kind.EITHER) {
            return new Section(name, key, Section.Kind.GROUP, parts);
        }
        parts.add(0, new Field(name, key, shape.parts().get(1), typed.text(typedName)));
        return new Section(name, key, Section.Kind.EITHER, parts);
    }

    private List<Control> items(Key<?> key, String name, String typedName) {
        List<String> given = new ArrayList<>(typed.items(typedName));
        if (given.isEmpty() || typed.text(FormValues.ADD).equals(typedName)) {
            given.add(typedName + "[new]");
        }
        List<Control> items = new ArrayList<>();
        for (String item : given) {
            items.add(item(key, name + "[" + items.size() + "]", item));
        }
        return items;
    }

    Section item(Key<?> list, String name, String typedName) {
        return new Section(name, list, Section.Kind.GROUP, of(innerKeys(list.shape()), name + ".", typedName + "."));
    }
}
