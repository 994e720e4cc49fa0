package org.regledger.app.sheets.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.layout.RulebookCells;
import org.regledger.app.sheets.notation.DateStyle;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.NumberStyle;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Problem;
import org.regledger.input.RateMethods;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.input.internal.Places;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Unreadable;

/** Rewrites each cell as the text that its field's shape reads. What it does not recognise is left for the shape to refuse. */
public final class CellValues {
    private static final Pattern NOT_APPLICABLE = Pattern.compile("(?i)n/?a|n\\.a\\.?");
    private static final String YEAR_END = "year_end";

    private final NumberStyle numbers;
    private final DateStyle dates;
    private final Function<String, Node> yaml;
    private final Function<SheetCell, Optional<Node>> rulebooks;

    /**
     * @param yaml reads a cell that holds keys or a list in brackets
     * @param rulebooks gives the rulebook that a cell names
     */
    public CellValues(
            NumberStyle numbers,
            DateStyle dates,
            Function<String, Node> yaml,
            Function<SheetCell, Optional<Node>> rulebooks) {
        this.rulebooks = rulebooks;
        this.numbers = numbers;
        this.dates = dates;
        this.yaml = yaml;
    }

    void see(FieldFacts facts) {
        facts.values().forEach(fact -> see(facts.field(), fact));
    }

    /** Notes the decimal mark or the order of dates that a cell shows. Every cell is seen before any is read. */
    public void see(FieldPath field, LabelledCell fact) {
        if (field.isFigure()) {
            numbers.see(fact.cell(), field.item().kind() == Shape.Kind.RATE, fact.measure());
        } else if (field.item().kind() == Shape.Kind.DATE || field.key().equals(YEAR_END)) {
            dates.see(fact.cell());
        }
        fact.year().ifPresent(year -> dates.see(year.cell()));
    }

    static boolean isWhole(SheetCell cell) {
        return cell.text().startsWith("{") || cell.text().startsWith("[") || isNull(cell);
    }

    static boolean isNull(SheetCell cell) {
        return cell.text().equalsIgnoreCase("null");
    }

    public static boolean isNotApplicable(SheetCell cell) {
        return NOT_APPLICABLE.matcher(cell.text()).matches();
    }

    public Node read(FieldPath field, LabelledCell fact, Reading reading) {
        SheetCell cell = fact.cell();
        if (cell.isFaulty()) {
            return cell.refuseFault(reading);
        }
        Optional<Node> rulebook = field.key().equals(RulebookCells.KEY) ? rulebooks.apply(cell) : Optional.empty();
        if (rulebook.isPresent()) {
            return rulebook.get();
        }
        try {
            if (isNull(cell)) {
                return new Scalar("null", Scalar.Type.NULL, cell.place());
            }
            return isWhole(cell) && field.shape().kind() != Shape.Kind.TEXT
                    ? Places.changed(yaml.apply(cell.text()), place -> cell.place())
                    : keyed(field, cell).orElseGet(() -> single(field, cell, fact.measure()));
        } catch (Unreadable e) {
            return cell.refuse(reading, e.fault(), e.remedy());
        } catch (Refusal refusal) {
            Problem problem = refusal.problems().get(0);
            return cell.refuse(reading, problem.cause(), problem.remedy());
        }
    }

    /** The amount in a cell, if it holds one. Whatever is wrong with it is reported when it is read. */
    Optional<Amount> amount(FieldPath field, LabelledCell fact) {
        return Shapes.AMOUNT.attempt(read(field, fact, new Reading(RateMethods.NONE)));
    }

    // "Real 2020" beside "Prices" is the key real and its value.
    private Optional<Node> keyed(FieldPath field, SheetCell cell) {
        if (field.shape().kind() != Shape.Kind.EITHER) {
            return Optional.empty();
        }
        return field.shape().parts().get(0).keys().stream()
                .<Node>flatMap(key -> {
                    Matcher match = Pattern.compile("(?i)" + key.name().replace("_", "[ _]") + "[ :,]++(.++)")
                            .matcher(cell.plain());
                    return match.matches()
                            ? Stream.of(new Mapping(
                                    Map.of(
                                            key.name(),
                                            single(
                                                    new FieldPath(List.of(key.name()), key.shape()),
                                                    cell.withText(match.group(1)),
                                                    Measure.NONE)),
                                    cell.place()))
                            : Stream.empty();
                })
                .findFirst();
    }

    private Node single(FieldPath field, SheetCell cell, Measure label) {
        Shape<?> shape = field.item();
        return switch (shape.kind()) {
            case AMOUNT, WHOLE, RATE -> figure(shape, cell, label);
            case CHOICE -> choice(cell, shape);
            case DATE -> cell.node(dates.date(cell).map(Object::toString).orElseGet(() -> notADate(cell)));
            case YEAR ->
                cell.node(YearLabel.of(cell)
                        .filter(year -> !year.isCount())
                        .map(year -> Integer.toString(year.number()))
                        .orElse(cell.plain()));
            default ->
                cell.node(field.key().equals(YEAR_END) ? dates.yearEnd(cell).orElse(cell.text()) : cell.text());
        };
    }

    private static String notADate(SheetCell cell) {
        throw new Unreadable(
                cell.quoted() + " is not a date",
                "Write year, month and day, such as 2020-04-30, and check date_order if you gave it.");
    }

    private Node figure(Shape<?> shape, SheetCell cell, Measure label) {
        boolean rate = shape.kind() == Shape.Kind.RATE;
        if (Numeral.isNil(cell)) {
            return cell.node("0");
        }
        return cell.node(Numeral.of(cell)
                .filter(numeral -> rate
                        ? numeral.measure().only(Kind.SCALE, Kind.CURRENCY).isEmpty()
                        : !numeral.measure().has(Kind.PROPORTION))
                .map(numeral -> rate ? numbers.rate(cell, numeral, label) : numbers.amount(cell, numeral))
                .orElseGet(() -> isNotApplicable(cell) ? "n/a" : cell.text()));
    }

    /** The choice that the cell names, whatever its case, hyphens and spaces. */
    static Node choice(SheetCell cell, Shape<?> shape) {
        String typed = SheetLabel.compact(cell.plain());
        return cell.node(shape.choices().stream()
                .filter(choice -> SheetLabel.compact(choice).equals(typed) || choice.equals(typed + "s"))
                .findFirst()
                .orElse(cell.text()));
    }
}
