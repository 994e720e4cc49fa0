package org.regledger.rulebook.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.LineRule;
import org.regledger.input.Fields;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Reading;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.input.Single;
import org.regledger.quantity.Quantity;
import org.regledger.quantity.Yearly;

/** The keys of a rulebook in full, and the rulebook that they make. */
final class RulebookKeys {
    private enum Measure {
        MONEY(Unit.MONEY),
        RATE(Unit.RATE),
        NUMBER(Unit.FACTOR);

        final Unit unit;

        Measure(Unit unit) {
            this.unit = unit;
        }
    }

    private enum Per {
        YEAR,
        PERIOD
    }

    private static final String MID_YEAR_NEUTRAL = "mid_year_neutral";
    private static final int MOST_FLOWS = 20;

    private static final Single<String> NAMES = Shapes.NAME
            .where(
                    FormulaParser::isName,
                    "cannot be used in a formula",
                    "Use letters, digits and underscores, starting with a letter. Put other words under label.")
            .where(name -> SuppliedName.named(name).isEmpty(), "is a name that the ledger supplies", "Choose another.");

    private static final Key<Measure> UNIT =
            Key.optional("unit", Shapes.choice(Measure.class), "money, if left out, rate or number.");
    private static final Key<Yearly<String>> BY = Key.optional(
            "by", Shapes.yearly(Shapes.NAME), "Its dimension, or a list of them. It has a value for each member.");
    private static final Key<Values<Quantity>> DEFAULT =
            Key.optional("default", ValuesShape.GIVEN, "Its value if none is given.");
    private static final Key<Formula> FORMULA =
            Key.optional("formula", FormulaShape.INSTANCE, "Its value in one year.");
    private static final Key<Formula> SOLVE =
            Key.optional("solve", FormulaShape.INSTANCE, "A formula that its value makes zero.");
    private static final Key<Per> PER =
            Key.optional("per", Shapes.choice(Per.class), "period, to solve one value for all years.");
    private static final Key<String> LABEL = Key.optional("label", Shapes.NAME, "What to call it on a page.");
    private static final Key<String> ABOUT = Key.optional("about", Shapes.TEXT, "What it means.");
    private static final Key<String> SOURCE = Key.optional("source", Shapes.TEXT, "The clause that it comes from.");
    private static final Key<String> SECTION =
            Key.optional("section", Shapes.NAME, "The heading that it stands under.");

    private static final Shape<Fields> INPUT = inFullOr(
            Group.of(fields -> fields, UNIT, DEFAULT, BY, LABEL, ABOUT, SOURCE, SECTION)
                    .rule(RulebookKeys::checkDimensions),
            UNIT);
    private static final Shape<Fields> LINE = inFullOr(
            Group.of(fields -> fields, FORMULA, SOLVE, PER, UNIT, BY, LABEL, ABOUT, SOURCE, SECTION)
                    .rule(RulebookKeys::checkDimensions)
                    .rule((fields, reading) -> {
                        fields.exactlyOne(reading, FORMULA, SOLVE);
                        fields.atMostOne(reading, FORMULA, PER);
                    }),
            FORMULA);
    private static final Shape<Fields> CHECK =
            inFullOr(Group.of(fields -> fields, FORMULA.asRequired(), LABEL, ABOUT, SOURCE, SECTION), FORMULA);

    private static final Key<Formula> AMOUNT =
            Key.required("amount", FormulaShape.INSTANCE, "What investors receive; negative for what they pay.");
    private static final Key<Formula> AT = Key.optional(
            "at", FormulaShape.INSTANCE, "The share of the year that has gone, or mid_year_neutral; 1 if left out.");
    private static final Shape<List<Fields>> FLOW_LIST =
            Shapes.list(Group.of(fields -> fields, AMOUNT, AT), MOST_FLOWS);
    private static final Key<List<Fields>> FLOWS = Key.required("flows", FLOW_LIST, "Each year's cash flows.");
    private static final Key<List<Fields>> INTENDED =
            Key.optional("intended", FLOW_LIST, "The flows that are meant as a gain or loss.");
    private static final Key<List<Fields>> TIMING =
            Key.optional("timing", FLOW_LIST, "The flows by which a timing convention is known to miss NPV=0.");
    private static final Key<Formula> OPENING = Key.optional(
            "opening", FormulaShape.INSTANCE, "What is invested at a year's start; opening_rab if left out.");
    private static final Key<Formula> CLOSING = Key.optional(
            "closing", FormulaShape.INSTANCE, "What is invested at a year's end; closing_rab if left out.");

    static final Key<String> NAME = Key.optional("name", Shapes.NAME, "What to call the rulebook.");
    static final Key<Map<String, Fields>> INPUTS =
            Key.optional("inputs", Shapes.named(NAMES, INPUT, Limits.RULEBOOK_LINES), "For each input, its unit.");
    static final Key<Map<String, Fields>> LINES =
            Key.required("lines", Shapes.named(NAMES, LINE, Limits.RULEBOOK_LINES), "For each line, its formula.");
    static final Key<Map<String, Fields>> CHECKS = Key.optional(
            "checks",
            Shapes.named(Shapes.NAME, CHECK, Limits.RULEBOOK_LINES),
            "For each check, a formula that must be true in every year.");
    private static final Key<Fields> NPV = Key.optional(
            "npv",
            Group.of(fields -> fields, FLOWS, INTENDED, TIMING, OPENING, CLOSING),
            "The cash flows that NPV=0 is a test of.");

    static final Group<Rulebook> SHAPE =
            Group.of(RulebookKeys::rulebook, NAME, ABOUT, SOURCE, INPUTS, LINES, NPV, CHECKS);

    private RulebookKeys() {}

    /** A group, or just the value of its main key. */
    private static <T> Shape<Fields> inFullOr(Group<Fields> group, Key<T> main) {
        return Shapes.groupOr(
                group,
                fields -> fields,
                Shapes.unread(main.shape()),
                value -> new Fields(Mapping.EMPTY.with(main.name(), value)));
    }

    private static void checkDimensions(Fields fields, Reading reading) {
        List<String> by = dimensions(fields);
        if (by.size() > Limits.DIMENSIONS || Set.copyOf(by).size() < by.size()) {
            fields.refuse(
                    BY,
                    reading,
                    "these are not up to " + Limits.DIMENSIONS + " different dimensions",
                    "Name each once.");
        }
    }

    private static List<String> dimensions(Fields fields) {
        return fields.find(BY).map(Yearly::values).orElse(List.of());
    }

    /** From all that can be read, so that a rulebook with a broken line can still be checked for the rest. */
    static Rulebook rulebook(Fields book) {
        Map<String, Definition> definitions = new LinkedHashMap<>();
        entries(book, INPUTS, INPUT)
                .forEach((name, fields) -> definitions.put(name, definition(name, Definition.Kind.INPUT, fields)));
        entries(book, LINES, LINE)
                .forEach((name, fields) -> definitions.put(name, definition(name, kindOfLine(fields), fields)));
        Rulebook withoutChecks = new Rulebook(
                book.find(NAME),
                Collections.unmodifiableMap(definitions),
                Map.of(),
                book.find(NPV).map(RulebookKeys::npv));
        Map<String, Definition> checks = new LinkedHashMap<>();
        // A check must hold for every member of whatever it names.
        entries(book, CHECKS, CHECK)
                .forEach((name, fields) -> fields.find(FORMULA)
                        .ifPresent(formula -> checks.put(
                                name,
                                definition(CHECKS.name() + "." + name, Definition.Kind.CHECK, fields)
                                        .by(List.copyOf(
                                                withoutChecks.dimensionsOf(formula.expression(), List.of()))))));
        return new Rulebook(
                withoutChecks.name(),
                withoutChecks.definitions(),
                Collections.unmodifiableMap(checks),
                withoutChecks.npv());
    }

    private static Map<String, Fields> entries(Fields book, Key<?> key, Shape<Fields> shape) {
        Map<String, Fields> entries = new LinkedHashMap<>();
        if (book.stored().entries().get(key.name()) instanceof Mapping named) {
            named.entries().forEach((name, stored) -> entries.put(name, shape.read(stored)));
        }
        return entries;
    }

    private static Definition.Kind kindOfLine(Fields fields) {
        if (!fields.has(SOLVE)) {
            return Definition.Kind.FORMULA;
        }
        return fields.find(PER).equals(Optional.of(Per.PERIOD))
                ? Definition.Kind.SOLVED_FOR_PERIOD
                : Definition.Kind.SOLVED_EACH_YEAR;
    }

    private static Definition definition(String name, Definition.Kind kind, Fields fields) {
        return new Definition(
                name,
                kind,
                kind == Definition.Kind.CHECK ? Unit.FACTOR : fields.find(UNIT).orElse(Measure.MONEY).unit,
                dimensions(fields),
                fields.find(FORMULA).or(() -> fields.find(SOLVE)),
                fields.find(DEFAULT),
                new LineRule.Caption(
                        fields.find(LABEL).orElse(""),
                        fields.find(ABOUT).orElse(""),
                        fields.find(SOURCE).orElse(""),
                        fields.find(SECTION).orElse("")));
    }

    private static Rulebook.Npv npv(Fields fields) {
        return new Rulebook.Npv(
                part("npv.opening", Unit.MONEY, fields.find(OPENING).orElseGet(() -> Formula.parse("opening_rab"))),
                part("npv.closing", Unit.MONEY, fields.find(CLOSING).orElseGet(() -> Formula.parse("closing_rab"))),
                flows(fields, FLOWS),
                flows(fields, INTENDED),
                flows(fields, TIMING));
    }

    private static List<Rulebook.CashFlow> flows(Fields npv, Key<List<Fields>> key) {
        List<Rulebook.CashFlow> flows = new ArrayList<>();
        for (Fields flow : npv.find(key).orElse(List.of())) {
            String path = "npv." + key.name() + "[" + flows.size() + "].";
            Optional<Formula> at = Optional.of(flow.find(AT).orElseGet(() -> Formula.parse("1")))
                    .filter(given -> !Names.plain(given.text()).equals(MID_YEAR_NEUTRAL));
            flows.add(new Rulebook.CashFlow(
                    part(path + AMOUNT.name(), Unit.MONEY, flow.get(AMOUNT)),
                    at.map(share -> part(path + AT.name(), Unit.FACTOR, share))));
        }
        return List.copyOf(flows);
    }

    private static Definition part(String path, Unit unit, Formula formula) {
        return new Definition(
                path,
                Definition.Kind.NPV,
                unit,
                List.of(),
                Optional.of(formula),
                Optional.empty(),
                LineRule.Caption.NONE);
    }
}
