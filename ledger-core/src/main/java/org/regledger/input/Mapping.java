package org.regledger.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keys and their values, in the order typed. */
public record Mapping(Map<String, Node> entries, Place place) implements Node {
    public static final Mapping EMPTY = of(Map.of());

    /** Entries that their maker hands over and never touches again, and so need no copy. */
    @SuppressWarnings("serial")
    static final class Unshared extends LinkedHashMap<String, Node> {}

    public Mapping {
        entries = Collections.unmodifiableMap(entries instanceof Unshared ? entries : new LinkedHashMap<>(entries));
    }

    public static Mapping of(Map<String, ? extends Node> entries) {
        return new Mapping(Collections.unmodifiableMap(entries), Place.NONE);
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** The text of the single value under this key, if there is one. */
    public Optional<String> text(String key) {
        return entries.get(key) instanceof Scalar scalar && scalar.valid() && !Scalar.isNull(scalar)
                ? Optional.of(scalar.text())
                : Optional.empty();
    }

    public Mapping with(String key, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries);
        changed.put(key, value);
        return new Mapping(changed, place);
    }

    public Mapping with(String key, String text) {
        return with(key, Scalar.of(text));
    }

    public Mapping without(String key) {
        Map<String, Node> changed = new LinkedHashMap<>(entries);
        changed.remove(key);
        return new Mapping(changed, place);
    }

    @Override
    public boolean valid() {
        for (Node value : entries.values()) {
            if (!value.valid()) {
                return false;
            }
        }
        return true;
    }

    /** The value under a key as typed, whatever its letter case and spaces. */
    public Optional<Node> loosely(String key) {
        return entries.entrySet().stream()
                .filter(entry -> Names.plain(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
