package org.regledger.rulebook.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.regledger.formula.Unit;
import org.regledger.input.Names;

/** The names that the ledger gives a value. */
public enum SuppliedName {
    YEAR(Unit.FACTOR),
    YEAR_NUMBER(Unit.FACTOR),
    YEARS(Unit.FACTOR),
    LENGTH(Unit.YEARS),
    VINTAGE(Unit.FACTOR),
    BEGUN(Unit.FACTOR),
    /** No value, for a year in which a line does not apply. */
    NOT_APPLICABLE(Unit.FACTOR),
    RAB_ADJUSTMENT(Unit.MONEY),
    SETTLEMENT(Unit.MONEY),
    /** The part of {@code settlement} that pays owed revenue, and so already holds its tax. */
    UNTAXED_SETTLEMENT(Unit.MONEY);

    private static final Map<String, SuppliedName> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toMap(Names::of, name -> name));

    private final Unit unit;

    SuppliedName(Unit unit) {
        this.unit = unit;
    }

    static Optional<SuppliedName> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    Unit unit() {
        return unit;
    }

    /** The name of the dimension whose members are the period's years. */
    static String vintage() {
        return Names.of(VINTAGE);
    }
}
