package org.regledger.app.workbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.decision.Actuals;
import org.regledger.decision.Decision;
import org.regledger.decision.Determination;
import org.regledger.formula.Figure;
import org.regledger.formula.Input;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Part;
import org.regledger.history.Step;

/**
 * Where an input stands on its sheet, and what it is called. The yearly forecasts of all determinations share a row, and
 * so do all actuals, as long as they are in the same prices. Any other row is one decision's, and names it.
 *
 * @param rangeWords from which its row's named range is made
 */
record InputLabel(Section section, Lines.Name name, String rangeWords) {
    record Section(InputSubject subject, String title) {
        Section(InputSubject subject) {
            this(subject, subject.title);
        }
    }

    /** @param line the figure of a rulebook for which it was typed, if any */
    static InputLabel of(Input input, Optional<Figure> line, Step step, DecisionRegister register, AssetNames assets) {
        Input.Origin origin = input.origin();
        boolean superseded = register.isSuperseded(step, origin);
        Optional<String> method = superseded ? Optional.empty() : register.method(step, origin);
        Decision decision = register.decision(step);
        boolean shared = origin.year().isPresent()
                && !superseded
                && method.isEmpty()
                && (decision instanceof Determination || decision instanceof Actuals);
        String whose = step.id();
        String ending = " (" + WorkbookLabels.joined(step.id(), method.orElse("")) + ")";
        if (shared) {
            whose = WorkbookLabels.joined(decision instanceof Actuals ? "actual" : "", register.priceBase(step, input));
            ending = whose.isEmpty() ? "" : ", " + whose;
        }
        Lines.Name name =
                line.map(figure -> name(figure, input)).orElseGet(() -> name(origin.name(), origin.members(), assets));
        return new InputLabel(
                superseded ? new Section(InputSubject.SUPERSEDED) : section(origin, line),
                name.group().isEmpty()
                        ? Lines.Name.alone(name.label() + ending)
                        : new Lines.Name(name.group() + ending, name.label(), name.rank()),
                Stream.of("inputs", origin.name(), Part.words(origin.members()), whose)
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("_")));
    }

    private static Section section(Input.Origin origin, Optional<Figure> line) {
        Optional<LineRule> rule = line.flatMap(Figure::rule).filter(own -> own.role() == LineRule.Role.INPUT);
        if (rule.isEmpty()) {
            return new Section(InputSubject.of(origin.name()));
        }
        String title = rule.get().caption().section();
        return title.isEmpty() ? new Section(InputSubject.RULEBOOK) : new Section(InputSubject.RULEBOOK, title);
    }

    /** The classes or named lines of one field stand together, so that their total is one range. */
    static Lines.Name name(String field, List<Part> members, AssetNames assets) {
        if (members.isEmpty()) {
            return Lines.Name.alone(WorkbookLabels.of(field));
        }
        Part member = members.get(0);
        return member.kind() == Part.Kind.ASSET
                ? new Lines.Name(WorkbookLabels.of(field) + ", by class", member.words(), assets.rank(member.words()))
                : new Lines.Name(WorkbookLabels.of(field), Part.words(members), 0);
    }

    // With the name as it is typed, since two inputs may have one label.
    private static Lines.Name name(Figure line, Input input) {
        LineRule rule = line.rule().orElseThrow();
        String label = WorkbookLabels.joined(
                rule.caption().label().isEmpty() ? line.name() : rule.caption().label() + " (" + line.name() + ")",
                rule.role() == LineRule.Role.EARLIER_YEAR ? "brought forward" : "");
        List<Part> members = input.origin().members();
        return members.isEmpty() ? Lines.Name.alone(label) : new Lines.Name(label, Part.words(members), 0);
    }
}
