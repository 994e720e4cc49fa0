package org.regledger.app.web.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Sequence;
import org.regledger.quantity.Unreadable;

/** Controls that make up one value. */
public record Section(String name, Key<?> key, Kind kind, List<Control> parts) implements Control {
    /** How the parts make the value. */
    public enum Kind {
        /** Each is a key of it. */
        GROUP,
        /** Each is an item of it. */
        LIST,
        /** It is the first, or else a group of the rest. */
        EITHER
    }

    /** Whether it is one of two boxes, which need no heading over them. */
    public boolean isPair() {
        return kind == Kind.EITHER && parts.size() == 2;
    }

    /** An item to add to a list, with # for its number. */
    public Section blankItem() {
        return new Controls(FormValues.NOTHING).item(key, name + "[#]", name + "[#]");
    }

    @Override
    public boolean isBlank() {
        return parts.stream().allMatch(Control::isBlank);
    }

    @Override
    public Node read(CellReader reader) {
        return switch (kind) {
            case GROUP -> mapping(parts, reader);
            case LIST ->
                Sequence.of(parts.stream()
                        .filter(item -> !item.isBlank())
                        .map(item -> item.read(reader))
                        .toList());
            case EITHER -> either(reader);
        };
    }

    private Node either(CellReader reader) {
        Mapping group = mapping(parts.subList(1, parts.size()), reader);
        if (parts.get(0).isBlank()) {
            return group;
        }
        if (!group.entries().isEmpty()) {
            String other = Labels.inSentence(group.entries().keySet().iterator().next());
            reader.refuse(name, "this is given in two ways", "Fill in either this or " + other + ", not both.");
        }
        return parts.get(0).read(reader);
    }

    static Mapping mapping(List<Control> controls, CellReader reader) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Control control : controls) {
            if (control.key().equals(Controls.OTHERS) && !control.isBlank()) {
                addOthers(control, entries, reader);
            } else if (!control.isBlank()) {
                entries.put(control.key().name(), control.read(reader));
            }
        }
        return Mapping.of(entries);
    }

    private static void addOthers(Control box, Map<String, Node> entries, CellReader reader) {
        if (!(box.read(reader) instanceof Mapping others)) {
            reader.refuse(box.name(), "this has no name", "Give each row a name.");
            return;
        }
        others.entries().forEach((name, value) -> {
            if (entries.putIfAbsent(name, value) != null) {
                reader.refuse(
                        box.name(), Unreadable.quote(name) + " is also given in its own box", "Remove one of them.");
            }
        });
    }

    @Override
    public Stream<Control> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Control::all));
    }
}
