package org.regledger.rulebook.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regledger.finance.Methods;
import org.regledger.input.Fields;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.Problem;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Schemas;
import org.regledger.input.Shape;
import org.regledger.quantity.Unreadable;

/** A rulebook as it may be typed: in full, by a shipped one's name, or as an extension of another. It is stored in full. */
public final class RulebookShape implements Shape<Rulebook> {
    public static final RulebookShape INSTANCE = new RulebookShape();

    private static final String EXTENDS = "extends";
    private static final String FILE = "file";
    private static final Set<String> MERGED =
            Set.of(RulebookKeys.INPUTS.name(), RulebookKeys.LINES.name(), RulebookKeys.CHECKS.name());

    private RulebookShape() {}

    /** What a rulebook is wrong in, and what it may be. Errors stop it from being recorded; warnings do not. */
    public record Review(Node stored, List<Problem> errors, List<Problem> warnings) {}

    public Review review(Node typed) {
        Reading errors = new Reading(Methods.RATES);
        Reading warnings = new Reading(Methods.RATES);
        Node stored = typed;
        try {
            stored = checkInFull(typed, errors);
            if (stored instanceof Mapping book) {
                RulebookWarnings.find(
                        RulebookKeys.rulebook(new Fields(book)), book.valid(), new RulebookProblems(book, warnings));
            }
        } catch (Refusal tooMany) {
            // The readings hold all that anyone would read.
            return new Review(stored, errors.problems(), warnings.problems());
        }
        return new Review(stored, errors.problems(), warnings.problems());
    }

    @Override
    public Node check(Node typed, Reading reading) {
        int before = reading.problemCount();
        Node stored = checkInFull(typed, reading);
        return reading.problemCount() == before ? stored : new Scalar("", Scalar.Type.INVALID, typed.place());
    }

    private static Node checkInFull(Node typed, Reading reading) {
        Node expanded = expand(typed, reading);
        Node stored = expanded instanceof Mapping ? RulebookKeys.SHAPE.check(expanded, reading) : expanded;
        if (stored instanceof Mapping book) {
            RulebookProblems complaints = new RulebookProblems(book, reading);
            RulebookErrors.find(RulebookKeys.rulebook(new Fields(book)), book, complaints);
        }
        return stored;
    }

    private static Node expand(Node typed, Reading reading) {
        if (typed instanceof Scalar name) {
            return ShippedRulebooks.find(name.text(), typed.place())
                    .map(shipped -> expand(shipped, reading))
                    .orElseGet(() -> reading.refuse(
                            typed,
                            "there is no shipped rulebook " + Unreadable.quote(name.text()),
                            Names.suggest(name.text(), ShippedRulebooks.NAMES)
                                    + " For a file of your own, write {file: NAME}."));
        }
        if (!(typed instanceof Mapping own)) {
            return reading.refuse(
                    typed, "this is not a rulebook", "Write {inputs: ..., lines: ...}, or the name of a shipped one.");
        }
        if (own.loosely(FILE).isPresent()) {
            return reading.at(FILE)
                    .refuse(
                            own.loosely(FILE).get(),
                            "the server does not open files that a request names",
                            "Use the regledger command, which reads the file for you, or put the rulebook in its place.");
        }
        Optional<Node> base = own.loosely(EXTENDS).map(other -> expand(other, reading.at(EXTENDS)));
        return base.map(other -> other instanceof Mapping book ? merge(book, own) : other)
                .orElse(own);
    }

    // An input may replace a line, and a line an input.
    private static Mapping merge(Mapping base, Mapping own) {
        Set<String> ownInputs = names(own, RulebookKeys.INPUTS.name());
        Set<String> ownLines = names(own, RulebookKeys.LINES.name());
        Map<String, Node> merged = new LinkedHashMap<>();
        base.entries().forEach((key, value) -> merged.put(Names.plain(key), value));
        merged.computeIfPresent(RulebookKeys.INPUTS.name(), (key, inputs) -> without(inputs, ownLines));
        merged.computeIfPresent(RulebookKeys.LINES.name(), (key, lines) -> without(lines, ownInputs));
        own.entries()
                .forEach((key, value) -> merged.merge(
                        Names.plain(key),
                        value,
                        (old, added) -> MERGED.contains(Names.plain(key)) ? overlaid(old, added) : added));
        merged.remove(EXTENDS);
        merged.entrySet()
                .removeIf(entry -> MERGED.contains(entry.getKey())
                        && entry.getValue() instanceof Mapping named
                        && named.entries().isEmpty());
        return new Mapping(merged, own.place());
    }

    private static Set<String> names(Mapping book, String key) {
        return book.loosely(key).orElse(null) instanceof Mapping named
                ? named.entries().keySet()
                : Set.of();
    }

    private static Node without(Node named, Set<String> names) {
        if (!(named instanceof Mapping all)) {
            return named;
        }
        Map<String, Node> kept = new LinkedHashMap<>(all.entries());
        kept.keySet().removeAll(names);
        return new Mapping(kept, all.place());
    }

    private static Node overlaid(Node old, Node added) {
        if (!(old instanceof Mapping before && added instanceof Mapping after)) {
            return added;
        }
        Map<String, Node> all = new LinkedHashMap<>(before.entries());
        all.putAll(after.entries());
        return new Mapping(all, after.place());
    }

    @Override
    public Rulebook read(Node stored) {
        return RulebookKeys.SHAPE.read(stored);
    }

    /** To a form or a spreadsheet cell it is one value: a name, or the whole rulebook. */
    @Override
    public Kind kind() {
        return Kind.CHOICE;
    }

    @Override
    public List<String> choices() {
        return ShippedRulebooks.NAMES;
    }

    @Override
    public Optional<Shape<?>> within(String key) {
        return RulebookKeys.SHAPE.within(key);
    }

    @Override
    public Mapping jsonSchema() {
        Mapping inFull = RulebookKeys.SHAPE.jsonSchema();
        Mapping keys = ((Mapping) inFull.find("properties").orElseThrow())
                .with(
                        EXTENDS,
                        Schemas.anyOf(Schemas.type("string"), Schemas.type("object"))
                                .with("description", "Another rulebook, which this adds to."))
                .with(
                        FILE,
                        Schemas.type("string")
                                .with("description", "A file that holds the rulebook, for the command line to read."));
        return Schemas.anyOf(
                Mapping.EMPTY.with("enum", Schemas.words(ShippedRulebooks.NAMES)),
                inFull.with("properties", keys).without("required"));
    }
}
