package org.regledger.calculation.period;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.regledger.decision.Determination;
import org.regledger.formula.Input;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.history.InForce;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Quantity;
import org.regledger.quantity.Rate;
import org.regledger.quantity.Yearly;
import org.regledger.quantity.internal.Lists;

/** The numbers typed in a firm's decisions. Each becomes one term, however many figures use it. */
public final class Inputs {
    private record Typed(Input.Origin origin, Quantity quantity, boolean rounded, Unit unit) {
        Input input() {
            return new Input(origin, quantity, unit, rounded);
        }
    }

    private final Map<Typed, Input> terms = new HashMap<>();

    public Source of(InForce decision) {
        return new Source(decision, List.of(), UnaryOperator.identity());
    }

    /** The numbers of one decision. */
    public final class Source {
        private final InForce decision;
        private final boolean rounded;

        private final List<Part> members;
        private final UnaryOperator<String> path;

        private Source(InForce decision, List<Part> members, UnaryOperator<String> path) {
            this.decision = decision;
            this.members = members;
            this.path = path;
            this.rounded = decision.decision() instanceof Determination determination
                    && determination.checks().rounded();
        }

        /** Those of one asset class, whose fields are named from within it. */
        Source ofAsset(String name) {
            return new Source(decision, List.of(Part.asset(name)), field -> "assets." + name + "." + field);
        }

        /** Those of one named line, under whichever field is asked for. */
        Source ofNamedLine(String name) {
            return new Source(decision, List.of(Part.namedLine(name)), field -> field + "." + name);
        }

        /** Those of the decision itself, for a field that no class has. */
        Source whole() {
            return of(decision);
        }

        InForce decision() {
            return decision;
        }

        /** The field's whole path in its decision. */
        String path(String field) {
            return path.apply(field);
        }

        /** A value for a rulebook's input or line, which has the unit that the rulebook says. A plain number is chosen, not rounded. */
        public Term ofRulebook(
                String field,
                String name,
                List<String> members,
                OptionalInt year,
                Quantity typed,
                Unit unit,
                boolean chosen) {
            Input.Origin origin = new Input.Origin(
                    decision.supplier(field, year).id(), field, year, name, Lists.map(members, Part::member));
            boolean isRounded = rounded && !chosen && unit != Unit.FACTOR;
            return terms.computeIfAbsent(new Typed(origin, typed, isRounded, unit), Typed::input);
        }

        public Term one(String field, Quantity typed) {
            return term(field, OptionalInt.empty(), typed, unit(typed), rounded);
        }

        /** A life, a fraction of a year or an index. Lives and fractions are chosen, not rounded. */
        Term exact(String field, Amount typed, Unit unit) {
            return term(field, OptionalInt.empty(), typed, unit, false);
        }

        public Term inYear(String field, int year, Quantity typed) {
            return term(field, OptionalInt.of(year), typed, unit(typed), rounded);
        }

        /** The value of a year, from a yearly quantity whose list starts at {@code firstYear}. */
        public Term yearly(String field, Yearly<? extends Quantity> typed, int firstYear, int year) {
            Quantity quantity = typed.at(year - firstYear);
            return typed.listed() ? inYear(field, year, quantity) : one(field, quantity);
        }

        Term fraction(String field, Yearly<Amount> typed, int firstYear, int year) {
            return term(
                    field,
                    typed.listed() ? OptionalInt.of(year) : OptionalInt.empty(),
                    typed.at(year - firstYear),
                    Unit.FACTOR,
                    false);
        }

        private Term term(String field, OptionalInt year, Quantity typed, Unit unit, boolean isRounded) {
            String whole = path(field);
            Input.Origin origin =
                    new Input.Origin(decision.supplier(whole, year).id(), whole, year, field, members);
            return terms.computeIfAbsent(new Typed(origin, typed, isRounded, unit), Typed::input);
        }
    }

    static String topKey(String field) {
        int dot = field.indexOf('.');
        return dot < 0 ? field : field.substring(0, dot);
    }

    private static Unit unit(Quantity typed) {
        return typed instanceof Rate ? Unit.RATE : Unit.MONEY;
    }
}
