package org.regledger.app.web.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.decision.DecisionType;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.rulebook.internal.FormulaPlace;

/** The controls for some keys, with what was typed in them and what is wrong with it. */
public final class Form {
    private static final Pattern KEY = Pattern.compile("(?<![\\w'])[a-z]++_[a-z_]++");

    private final FormValues typed;
    private final List<Control> controls;
    private final List<Fault> faults;

    private final YearColumns years;

    /**
     * A problem, and the field that it belongs to.
     *
     * @param control its name; empty for a problem of the whole form
     * @param within the row and the cell, such as {@code .mains[1]}
     */
    public record Fault(String control, String within, String label, String message) {}

    /** One without a grid. */
    public Form(List<Key<?>> keys, FormValues typed) {
        this(keys, typed, YearColumns.NONE);
    }

    public Form(List<Key<?>> keys, FormValues typed, YearColumns years) {
        this(typed, new Controls(typed).of(keys, "", ""), years, List.of());
    }

    private Form(FormValues typed, List<Control> controls, YearColumns years, List<Fault> faults) {
        this.typed = typed;
        this.controls = controls;
        this.years = years;
        this.faults = faults;
    }

    public YearColumns years() {
        return years;
    }

    /** Its label, after those of the groups that hold it: "WACC: gearing". An item of a list starts afresh. */
    public String title(Field field) {
        List<String> steps = List.of(field.name().replaceFirst(".*]\\.", "").split("\\.", -1));
        if (field.definition().isPresent() || steps.size() == 1) {
            return field.label();
        }
        return Labels.of(steps.get(0)) + ": "
                + steps.stream()
                        .skip(1)
                        .map(step -> step.equals("*") ? "other names" : Labels.inSentence(step))
                        .collect(Collectors.joining(", "));
    }

    /** The controls of the chosen keys. */
    public List<Control> controls(Predicate<String> chosen) {
        return controls.stream().filter(control -> chosen.test(control.name())).toList();
    }

    /** Those that fold away come after the plain boxes. */
    public static List<Control> boxesFirst(List<Control> controls) {
        return controls.stream()
                .sorted(Comparator.comparing(control -> control instanceof Section section && !section.isPair()))
                .toList();
    }

    public List<Control> controls() {
        return controls;
    }

    /** What is typed, as a file would give it, or a {@link Refusal}. A blank box is a key that is left out. */
    public Mapping read() {
        CellReader reader = new CellReader(fields(), List.of());
        Mapping values = Section.mapping(controls, reader);
        reader.finish();
        return values;
    }

    /**
     * The same for a decision, whose figures must be in its firm's units.
     *
     * @param start the form as it was first shown
     */
    public Mapping read(Form start, Mapping firm, DecisionType type) {
        CellReader reader = new CellReader(fields(), start.fields());
        Mapping values = Section.mapping(controls, reader);
        reader.checkUnits(firm, type, values, years);
        reader.finish();
        return values;
    }

    /** As much as can be read so far. */
    public Mapping readLoosely() {
        return Section.mapping(controls, new CellReader(fields(), List.of()));
    }

    private List<Field> fields() {
        return controls.stream().flatMap(Control::fields).toList();
    }

    /**
     * The same form, with each problem put at the field that holds it. That of a group goes to its first field that is filled in.
     *
     * @param toName turns a problem's field into a name in this form
     */
    public Form refused(Refusal refusal, UnaryOperator<String> toName) {
        return new Form(
                typed,
                controls,
                years,
                refusal.problems().stream()
                        .map(problem -> place(problem, toName.apply(problem.field())))
                        .toList());
    }

    private Fault place(Problem problem, String field) {
        Optional<Control> holder = controls.stream()
                .flatMap(Control::all)
                .filter(control -> holds(control.name(), field))
                .max(Comparator.comparingInt(control -> control.name().length()));
        if (holder.isEmpty()) {
            return new Fault("", "", "", Labels.message(reworded(problem, "")));
        }
        Control control = holder.get();
        Field box = control.fields().min(Comparator.comparing(Field::isBlank)).orElseThrow();
        boolean own = box.name().equals(control.name());
        String within = own ? field.substring(box.name().length()) : "";
        String label = fields().stream()
                .filter(name -> name.name().equals(box.name().replaceFirst("]\\..*", "].name"))
                        && name.name().contains("[")
                        && !name.isBlank())
                .map(name -> name.text().strip() + ": ")
                .findFirst()
                .orElse("");
        return new Fault(
                box.name(),
                within,
                label + (own && !box.name().matches("(firm|correction)\\..*") ? title(box) : control.label()),
                cell(box, within)
                        + Labels.message(reworded(problem, control.key().description())));
    }

    /** Which of a field's names and years is meant, such as "mains, 2022: ". */
    private String cell(Field box, String within) {
        List<String> parts = new ArrayList<>();
        Matcher item = Pattern.compile("\\[(\\d+)]$").matcher(within);
        String names = item.replaceFirst("");
        if (names.startsWith(".") && (box.takesNames() || box.isDocument())) {
            parts.add(names.substring(1));
        }
        if (item.reset().find()) {
            int index = Integer.parseInt(item.group(1));
            boolean hasYears = years.first() > 0 && box.isYearly() && box.span() == Field.Span.ALL;
            parts.add(hasYears ? Integer.toString(years.first() + index) : "Value " + (index + 1));
        }
        return parts.isEmpty() ? "" : String.join(", ", parts) + ": ";
    }

    /** With keys as the form labels them, and without the description that already stands under the box. */
    private Problem reworded(Problem problem, String description) {
        if (FormulaPlace.in(problem.cause()).isPresent()) {
            return problem;
        }
        Set<String> keys = controls.stream()
                .flatMap(Control::all)
                .filter(control -> !(control.key().shape() instanceof FormShape))
                .map(control -> control.key().name())
                .collect(Collectors.toSet());
        UnaryOperator<String> spoken = text -> KEY.matcher(text)
                .replaceAll(word -> keys.contains(word.group()) ? Labels.inSentence(word.group()) : word.group());
        return new Problem(
                problem.place(),
                problem.field(),
                Control.spoken(spoken.apply(problem.cause())),
                Control.spoken(
                        spoken.apply(problem.remedy().replace(description, "").strip())));
    }

    private static boolean holds(String name, String field) {
        return field.equals(name) || field.startsWith(name + ".") || field.startsWith(name + "[");
    }

    public List<Fault> faults() {
        return faults;
    }

    public List<Fault> faults(Control control) {
        return faults.stream()
                .filter(fault -> fault.control().equals(control.name()))
                .toList();
    }

    /** A key that a group needs is not marked if the group itself may be left out. */
    public boolean isRequired(Field field) {
        return field.key().required()
                && controls.stream()
                        .anyMatch(outer ->
                                holds(outer.name(), field.name()) && outer.key().required());
    }

    /** Whether a control that could be folded away has something to show. */
    public boolean isOpen(Control control) {
        return !control.isBlank() || holds(control.name(), typed.text(FormValues.ADD)) || hasFaults(control);
    }

    public boolean hasFaults(Control control) {
        return faults.stream().anyMatch(fault -> holds(control.name(), fault.control()));
    }

    /** Whether this is the first box of an item that has just been added, where typing goes on. */
    public boolean isNext(Field field) {
        return typed.asksForAnItem()
                && holds(typed.text(FormValues.ADD), field.name())
                && controls.stream()
                        .flatMap(Control::all)
                        .filter(list -> list.name().equals(typed.text(FormValues.ADD)))
                        .flatMap(list -> list instanceof Section items
                                ? items.parts().stream().filter(Control::isBlank)
                                : Stream.empty())
                        .flatMap(item ->
                                item.all().filter(Field.class::isInstance).limit(1))
                        .anyMatch(field::equals);
    }
}
