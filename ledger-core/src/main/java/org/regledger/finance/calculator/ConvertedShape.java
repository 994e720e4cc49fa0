package org.regledger.finance.calculator;

import java.util.function.Function;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Shape;

/** A shape that is checked and stored as another is, and read as the type that the maths takes. */
record ConvertedShape<A, B>(Shape<A> shape, Function<A, B> convert) implements Shape<B> {
    @Override
    public Node check(Node typed, Reading reading) {
        return shape.check(typed, reading);
    }

    @Override
    public B read(Node stored) {
        return convert.apply(shape.read(stored));
    }

    @Override
    public Kind kind() {
        return shape.kind();
    }

    @Override
    public Mapping jsonSchema() {
        return shape.jsonSchema();
    }
}
