package org.regledger.formula;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.regledger.formula.internal.Deferred;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Premise;

/** A named result: one step of an explanation, and one cell of a workbook. */
public sealed class Figure extends Term {
    static final int NO_YEAR = Integer.MIN_VALUE;

    private final Scope scope;
    private final String name;
    private final int year;
    private final Unit unit;
    private final Term formula;

    /** A figure of a rulebook. */
    static final class Ruled extends Figure {
        private final LineRule rule;
        private final Collection<Premise> premises;

        Ruled(
                Scope scope,
                String name,
                int year,
                Unit unit,
                Term formula,
                LineRule rule,
                Collection<Premise> premises) {
            super(scope, name, year, unit, formula);
            this.rule = rule;
            this.premises = premises;
        }

        @Override
        public Optional<LineRule> rule() {
            return Optional.of(rule);
        }

        @Override
        public Collection<Premise> premises() {
            return premises;
        }
    }

    /** An amount whose formula is built only if it is read. */
    static final class Unbuilt extends Figure {
        private final Deferred deferred;
        private @Nullable Term built;

        Unbuilt(Scope scope, String name, int year, Deferred deferred) {
            super(scope, name, year, Unit.MONEY, NONE, deferred.value(), anyRestsOnRounding(deferred.restsOn()));
            this.deferred = deferred;
        }

        private static boolean anyRestsOnRounding(List<Term> terms) {
            for (Term term : terms) {
                if (term.restsOnRounding()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Term formula() {
            if (built == null) {
                Term formula = deferred.formula();
                if (formula.value() != value() && (formula.exists() || exists())) {
                    throw new IllegalStateException("the formula of " + name() + " does not give its value");
                }
                built = formula;
            }
            return built;
        }

        @Override
        public List<Term> restsOn() {
            return deferred.restsOn();
        }
    }

    Figure(Scope scope, String name, int year, Unit unit, Term formula) {
        this(scope, name, year, unit, formula, formula.value(), formula.restsOnRounding());
    }

    private Figure(Scope scope, String name, int year, Unit unit, Term formula, double value, boolean restsOnRounding) {
        super(value, restsOnRounding);
        this.scope = scope;
        this.name = name;
        this.year = year;
        this.unit = unit;
        this.formula = formula;
    }

    /** What a rulebook says of it; empty for a figure of the ledger's own. */
    public Optional<LineRule> rule() {
        return Optional.empty();
    }

    /** Those of the whole rulebook as it was worked out with this figure. All of its figures share the one collection. */
    public Collection<Premise> premises() {
        return List.of();
    }

    public Scope scope() {
        return scope;
    }

    /** Such as {@code closing_rab}. A figure that a report shows has its column's name. */
    public String name() {
        return name;
    }

    /** Empty for a figure of a whole period or firm. */
    public OptionalInt year() {
        return year == NO_YEAR ? OptionalInt.empty() : OptionalInt.of(year);
    }

    public Unit unit() {
        return unit;
    }

    public Term formula() {
        return formula;
    }

    /** Terms that lead to every input under it, without building a formula that is deferred. */
    public List<Term> restsOn() {
        return operands();
    }

    @Override
    public List<Term> operands() {
        return List.of(formula());
    }
}
