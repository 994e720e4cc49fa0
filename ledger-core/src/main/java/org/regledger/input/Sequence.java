package org.regledger.input;

import java.util.List;

/** A list of values. */
public record Sequence(List<Node> items, Place place) implements Node {
    public Sequence {
        items = List.copyOf(items);
    }

    public static Sequence of(List<? extends Node> items) {
        return new Sequence(List.copyOf(items), Place.NONE);
    }

    @Override
    public boolean valid() {
        for (Node item : items) {
            if (!item.valid()) {
                return false;
            }
        }
        return true;
    }
}
