package org.regledger.app.web.form;

import java.util.List;
import java.util.Optional;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Shape;
import org.regledger.rulebook.internal.Definition;

/**
 * A shape with what only a form needs to know of it.
 *
 * @param label in place of its key's name
 * @param format the form that its value takes, in a few words
 * @param keys the names within it that get boxes of their own
 * @param definition the input or line of a rulebook that it is for
 */
public record FormShape<T>(
        Shape<T> shape, String label, String format, List<Key<?>> keys, Optional<Definition> definition)
        implements Shape<T> {
    @Override
    public Node check(Node typed, Reading reading) {
        return shape.check(typed, reading);
    }

    @Override
    public T read(Node stored) {
        return shape.read(stored);
    }

    @Override
    public Kind kind() {
        return shape.kind();
    }

    @Override
    public Mapping jsonSchema() {
        return shape.jsonSchema();
    }

    @Override
    public List<Shape<?>> parts() {
        return shape.parts();
    }

    @Override
    public Optional<Shape<?>> named() {
        return shape.named();
    }
}
