package org.regledger.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.quantity.internal.Lists;

/** A list of one shape, which is not empty. */
record ListShape<T>(Shape<T> item, int most) implements Shape<List<T>> {
    @Override
    public Node check(Node typed, Reading reading) {
        if (!(typed instanceof Sequence list) || list.items().isEmpty()) {
            return reading.refuse(typed, "this needs a list of at least one item", "Write [first, second, ...].");
        }
        if (list.items().size() > most) {
            return reading.refuse(
                    typed, list.items().size() + " items are past the limit of " + most, "Shorten the list.");
        }
        List<Node> stored = new ArrayList<>();
        for (Node value : list.items()) {
            stored.add(item.check(value, reading.at(stored.size())));
        }
        return new Sequence(stored, typed.place());
    }

    @Override
    public List<T> read(Node stored) {
        return Lists.map(((Sequence) stored).items(), item::read);
    }

    @Override
    public Kind kind() {
        return Kind.LIST;
    }

    @Override
    public List<Shape<?>> parts() {
        return List.of(item);
    }

    @Override
    public Mapping jsonSchema() {
        return Schemas.type("array")
                .with("items", item.jsonSchema())
                .with("minItems", Scalar.of(1))
                .with("maxItems", Scalar.of(most));
    }

    @Override
    public Optional<Shape<?>> within(String name) {
        return item.within("name").map(itemsHaveNames -> item);
    }
}
