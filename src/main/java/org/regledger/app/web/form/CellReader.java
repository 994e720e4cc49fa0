package org.regledger.app.web.form;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.app.sheets.assembly.CellValues;
import org.regledger.app.sheets.assembly.DrawnUnits;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.DateStyle;
import org.regledger.app.sheets.notation.DecimalMark;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.NumberStyle;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.decision.DecisionType;
import org.regledger.formula.Unit;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.Problem;
import org.regledger.input.RateMethods;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.input.internal.Places;
import org.regledger.rulebook.internal.Definition;

/** Reads a form's cells as those of a spreadsheet are read, and collects what is wrong with them. */
public final class CellReader {
    /** A form has no settings. */
    private static final Pattern SETTINGS = Pattern.compile(", (or set|and check) (decimal|date_order) [^.]*+");

    private final List<Problem> problems = new ArrayList<>();
    private final NumberStyle numbers = new NumberStyle(Optional.empty(), Optional.empty());
    private final DateStyle dates = new DateStyle(Optional.empty(), LocalDate.of(1899, 12, 30));
    private final CellValues values = new CellValues(numbers, dates, CellReader::yaml, cell -> Optional.empty());
    private final Map<FieldPath, List<LabelledCell>> withUnits = new LinkedHashMap<>();

    /**
     * The decimal mark is a point, as on every page, unless a figure can be read only with a comma.
     *
     * @param filledIn what the form held at first, whose figures must not be read with another mark
     */
    CellReader(List<Field> fields, List<Field> filledIn) {
        boolean showsComma = false;
        for (Field field : fields) {
            for (String text : cells(field).toList()) {
                SheetCell cell = cell(text, field.name());
                see(field, text, SheetLabel.of(""));
                showsComma |= field.isFigure()
                        && Numeral.of(cell)
                                .filter(numeral -> !numeral.readings().containsKey(DecimalMark.POINT))
                                .isPresent();
            }
        }
        boolean hadPoint = filledIn.stream()
                .filter(Field::isFigure)
                .flatMap(CellReader::cells)
                .anyMatch(text -> text.contains("."));
        if (!showsComma || hadPoint) {
            numbers.see(cell("0.5", "the style of this form"), false, Measure.NONE);
        }
    }

    private static Stream<String> cells(Field field) {
        return field.rows().stream().flatMap(row -> row.cells().stream()).filter(text -> !text.isEmpty());
    }

    /** Its place is its name in the form. */
    static SheetCell cell(String text, String name) {
        return SheetCell.ofText(text, 0, new Place(0, name));
    }

    static boolean isDash(String text) {
        SheetCell cell = cell(text, "");
        return Numeral.isNil(cell) || CellValues.isNotApplicable(cell);
    }

    private static LabelledCell fact(SheetLabel label, SheetCell cell) {
        return new LabelledCell(label, cell, Optional.empty(), "", false);
    }

    /** A rulebook's number is a rate if its input or its cell says so. */
    private static FieldPath path(Field field, SheetCell cell) {
        List<String> steps = List.of(field.name().replaceAll("\\[\\d++]", "").split("\\.", -1));
        Optional<Unit> unit = field.definition().map(Definition::unit);
        boolean rate = field.isFigure()
                && (unit.equals(Optional.of(Unit.RATE))
                        || Numeral.of(cell)
                                .filter(numeral -> numeral.measure().has(Qualifier.Kind.PROPORTION))
                                .isPresent());
        return new FieldPath(
                steps,
                rate ? Shapes.RATE : field.item(),
                unit.map(own -> new FieldPath.Named(steps.get(0), field.key().name(), unit, Measure.NONE)));
    }

    void see(Field field, String text, SheetLabel label) {
        SheetCell cell = cell(text, field.label());
        values.see(path(field, cell), fact(label, cell));
    }

    /** Keeps a figure for {@link #checkUnits}, if it or its label states a unit. */
    void noteUnit(Field field, String name, String text, SheetLabel label) {
        SheetCell cell = cell(text, name);
        Measure own = Numeral.of(cell).map(Numeral::measure).orElse(Measure.NONE);
        if (!label.measure().and(own.without(Qualifier.Kind.PROPORTION)).isEmpty()) {
            withUnits
                    .computeIfAbsent(path(field, cell), none -> new ArrayList<>())
                    .add(fact(label, cell));
        }
    }

    Node read(Field field, String name, String text) {
        return read(field, name, text, SheetLabel.of(""));
    }

    /** @param label what was pasted with it, which may give its unit */
    Node read(Field field, String name, String text, SheetLabel label) {
        if (field.item().kind() == Shape.Kind.TEXT && !field.key().name().equals("year_end")) {
            return Scalar.of(text.replace("\r\n", "\n"));
        }
        if (text.isEmpty()) {
            return field.item().choices().contains("n/a")
                    ? Scalar.of("n/a")
                    : refuse(name, "there is no figure", "Give one for every year, with 0 or a dash for nil.");
        }
        SheetCell cell = cell(text, name);
        noteUnit(field, name, text, label);
        Reading reading = new Reading(RateMethods.NONE);
        Node value = values.read(path(field, cell), fact(label, cell), reading);
        reading.problems().forEach(problem -> refuse(name, problem.cause(), problem.remedy()));
        return Places.changed(value, place -> Place.NONE);
    }

    /** Holds any currency, scale or price base that was typed with a figure against the firm's and the decision's. */
    void checkUnits(Mapping firm, DecisionType type, Mapping decision, YearColumns years) {
        new DrawnUnits(firm)
                .check(
                        decision,
                        Optional.of(type),
                        years.first() == 0 ? List.of() : List.of(years.first(), years.last()),
                        withUnits)
                .forEach(problem -> refuse(problem.place().cell(), problem.cause(), problem.remedy()));
    }

    Node document(String name, String text) {
        try {
            return yaml(text);
        } catch (Refusal refusal) {
            for (Problem each : refusal.problems()) {
                String line =
                        each.place().line() > 0 ? "on line " + each.place().line() + ", " : "";
                refuse(name, line + each.cause(), each.remedy());
            }
            return Scalar.NULL;
        }
    }

    private static Node yaml(String text) {
        return InputFiles.document(text.getBytes(StandardCharsets.UTF_8), FileType.YAML, FileSettings.NONE);
    }

    /** Notes a problem, and gives what stands in for the value. */
    Node refuse(String name, String cause, String remedy) {
        if (problems.size() < Limits.PROBLEMS) {
            problems.add(new Problem(
                    Place.NONE,
                    name,
                    cause,
                    SETTINGS.matcher(remedy).replaceFirst("").replace("the file", "the form")));
        }
        return Scalar.NULL;
    }

    /** Throws a {@link Refusal} if anything is wrong. */
    void finish() {
        if (!problems.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, problems);
        }
    }
}
