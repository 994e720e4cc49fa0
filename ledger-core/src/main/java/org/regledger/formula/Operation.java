package org.regledger.formula;

import java.util.List;

/** An operator applied to terms. A firm has up to a million of them, so they are kept to 32 bytes. */
public sealed class Operation extends Term {
    private static final Operator[] OPERATORS = Operator.values();

    private final byte operator;
    private final Term first;
    private final Term second;

    /** One that does not have exactly two operands. */
    static final class OfList extends Operation {
        private final List<Term> operands;

        OfList(Operator operator, List<Term> operands, double value, boolean restsOnRounding) {
            super(operator, NONE, NONE, value, restsOnRounding);
            this.operands = operands;
        }

        @Override
        public List<Term> operands() {
            return operands;
        }
    }

    Operation(Operator operator, Term first, Term second, double value) {
        this(operator, first, second, value, first.restsOnRounding() || second.restsOnRounding());
    }

    @SuppressWarnings("EnumOrdinal") // It is never stored.
    private Operation(Operator operator, Term first, Term second, double value, boolean restsOnRounding) {
        super(value, restsOnRounding);
        this.operator = (byte) operator.ordinal();
        this.first = first;
        this.second = second;
    }

    public final Operator operator() {
        return OPERATORS[operator];
    }

    @Override
    public List<Term> operands() {
        return List.of(first, second);
    }
}
