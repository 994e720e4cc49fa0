package org.regledger.app.web.record;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.form.Control;
import org.regledger.app.web.form.FormShape;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.form.TypedRow;
import org.regledger.decision.DecisionType;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.LineRule;
import org.regledger.input.Key;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.Members;
import org.regledger.rulebook.internal.Rulebook;
import org.regledger.rulebook.internal.Values;
import org.regledger.rulebook.internal.ValuesShape;

/** The keys of a form that a rulebook gives: a row for each input, and for each earlier balance that it reads. */
record RulebookBoxes(Rulebook rulebook, DecisionType type) {
    static final String VALUES = "values";
    static final String BROUGHT_FORWARD = "brought_forward";

    /** The key itself, unless it is one that holds values by the rulebook's names. */
    Key<?> expand(Key<?> key) {
        return switch (key.name()) {
            case VALUES ->
                group(key, rulebook.inputs().stream().<Key<?>>map(this::input).toList());
            case BROUGHT_FORWARD ->
                group(
                        key,
                        rulebook.broughtForward().stream()
                                .<Key<?>>map(RulebookBoxes::earlier)
                                .toList());
            default -> key;
        };
    }

    private Key<?> group(Key<?> key, List<Key<?>> boxes) {
        boolean required = key.required()
                || (type == DecisionType.DETERMINATION && key.name().equals(VALUES));
        return new Key<>(
                key.name(),
                new FormShape<>(key.shape(), Labels.of(key.name()), "", boxes, Optional.empty()),
                required,
                key.description());
    }

    private Key<?> input(Definition input) {
        boolean determines = type == DecisionType.DETERMINATION;
        Optional<String> defaults = input.defaults().filter(any -> determines).map(Values::words);
        return box(input, defaults, determines && defaults.isEmpty());
    }

    private static Key<?> earlier(Definition line) {
        return box(line, Optional.empty(), false);
    }

    private static Key<?> box(Definition definition, Optional<String> defaults, boolean required) {
        LineRule.Caption caption = definition.rule().caption();
        String unit = switch (definition.unit()) {
            case MONEY -> "Money";
            case RATE -> "A rate, with %";
            default -> "A number";
        };
        Optional<String> whenBlank = defaults.map(Control::spoken).map(String::strip);
        String description = Stream.of(
                        unit
                                + (definition.by().isEmpty()
                                        ? "."
                                        : ", by " + String.join(" and ", definition.by()) + "."),
                        whenBlank
                                .map(words -> "Left blank, it is " + words + ".")
                                .orElse(""),
                        caption.about(),
                        caption.source())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        String label = caption.label().isEmpty() ? Labels.of(definition.name()) : caption.label();
        String shown = whenBlank.orElse(definition.unit() == Unit.RATE ? "with %" : "");
        return new Key<>(
                definition.name(),
                new FormShape<>(ValuesShape.GIVEN, label, shown, List.of(), Optional.of(definition)),
                required,
                description);
    }

    /** An empty row for each of these members, under the inputs that have their dimension. */
    FormValues withMembers(Members members) {
        return new FormValues(rulebook.inputs().stream()
                .filter(input -> !input.by().isEmpty())
                .collect(Collectors.toMap(
                        input -> VALUES + "." + input.name(),
                        input -> members.of(input.by()).stream()
                                .map(TypedRow::start)
                                .collect(Collectors.joining("\n")))));
    }
}
