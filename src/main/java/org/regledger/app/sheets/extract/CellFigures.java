package org.regledger.app.sheets.extract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regledger.app.sheets.assembly.CellValues;
import org.regledger.app.sheets.assembly.Deductions;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.NumberStyle;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.input.Shape;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Quantity;
import org.regledger.quantity.Rate;
import org.regledger.quantity.Unreadable;

/** Reads the numbers of one reference, each to the precision that its cell has. Throws {@link Unreadable}, naming the cell. */
final class CellFigures {
    static final String NOT_PRINTED = "n/a";

    private static final int PERCENT = 2;

    private final CellReference reference;
    private final DrawnField field;
    private final List<Optional<FoundCell>> cells;
    private final Map<FoundCell, Measure> measures = new LinkedHashMap<>();
    private final FieldPath figure;

    CellFigures(CellReference reference, DrawnField field, List<Optional<FoundCell>> cells) {
        this.reference = reference;
        this.field = field;
        this.cells = cells;
        cells.stream()
                .flatMap(Optional::stream)
                .filter(found -> !isAbsent(found.cell()))
                .forEach(found -> measures.put(found, measure(found)));
        Measure shown = measures.keySet().stream()
                .flatMap(found -> Numeral.of(found.cell()).stream())
                .map(Numeral::measure)
                .reduce(Measure.NONE, Measure::and);
        this.figure = field.figure().measuredIn(measures.values().stream().reduce(shown, Measure::and));
    }

    FieldPath figure() {
        return figure;
    }

    private static boolean isAbsent(SheetCell cell) {
        return cell.isBlank() || CellValues.isNotApplicable(cell);
    }

    private boolean isRate() {
        return figure.item().kind() == Shape.Kind.RATE;
    }

    private Measure measure(FoundCell found) {
        SheetCell cell = found.cell();
        return reference
                .unit()
                .map(unit -> unit.equalsIgnoreCase("number")
                        ? Measure.NONE
                        : Measure.ofUnit(unit).citing("unit"))
                .orElseGet(() -> field.figure()
                        .withoutOwnWords(found.measure()
                                .and(Measure.ofFormat(cell.formatWords()).without(Kind.UNKNOWN))));
    }

    /** The text of each number. */
    List<String> read() {
        measures.forEach((found, measure) -> {
            if (isRate()) {
                found.sheet().numbers().see(found.cell(), true, measure);
            }
        });
        Map<FoundCell, Quantity> numbers = new HashMap<>();
        for (FoundCell found : measures.keySet()) {
            try {
                checkLength(found);
                if (!Numeral.isNil(found.cell())) {
                    numbers.put(found, number(found));
                }
            } catch (Unreadable e) {
                throw new Unreadable(found.address() + ": " + e.fault(), e.remedy());
            }
        }
        checkSigns(numbers.values());
        // A dash is nil to as many places as the figures beside it.
        int places = numbers.values().stream()
                .mapToInt(number -> number.decimal().scale())
                .min()
                .orElse(0);
        String nil = BigDecimal.valueOf(0, Math.max(0, places)).toPlainString();
        List<String> texts = new ArrayList<>();
        for (Optional<FoundCell> cell : cells) {
            texts.add(cell.filter(measures::containsKey)
                    .map(found -> numbers.containsKey(found) ? String.valueOf(numbers.get(found)) : nil)
                    .orElseGet(() -> absent(cell, texts.size())));
        }
        return texts;
    }

    private String absent(Optional<FoundCell> cell, int index) {
        if (field.isPublished() && !measures.isEmpty()) {
            return NOT_PRINTED;
        }
        throw cell.map(
                        found -> new Unreadable(
                                found.address()
                                        + (found.cell().isBlank()
                                                ? " is blank"
                                                : " holds " + found.cell().quoted())
                                        + found.year()
                                                .map(year -> ", for " + year.number())
                                                .orElse(""),
                                "A blank is never taken for zero. Check the reference, or write a list with that year's number typed in."))
                .orElseGet(() -> new Unreadable(
                        "it has no heading for " + missingYear(index),
                        "Check the decision's years, or name the cells."));
    }

    private int missingYear(int index) {
        int known = IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).isPresent())
                .findFirst()
                .orElseThrow();
        return cells.get(known).flatMap(FoundCell::year).orElseThrow().number() + index - known;
    }

    private void checkLength(FoundCell found) {
        found.year()
                .filter(year -> figure.isMoney()
                        && !figure.isBalance()
                        && reference.unit().isEmpty())
                .ifPresent(year -> {
                    int printed = YearHeadings.months(year);
                    int decided = field.months().getOrDefault(year.number(), printed);
                    if (printed != decided && printed != 12) {
                        throw new Unreadable(
                                "this is for " + printed + " months ("
                                        + year.cell().quoted() + "), but the decision's year has " + decided,
                                "Give the determination a rulebook and months.");
                    }
                });
    }

    private Quantity number(FoundCell found) {
        SheetCell cell = unscaled(found.cell());
        Numeral numeral = Numeral.of(cell).orElseThrow(() -> notANumber(cell));
        NumberStyle style = found.sheet().numbers();
        boolean shown = numeral.measure().has(Kind.PROPORTION);
        if (shown && figure.isMoney()) {
            throw new Unreadable(
                    cell.quoted() + " is a percentage, but " + figure.key() + " is money", "Check the reference.");
        } else if (!isRate() && !shown) {
            return new Amount(
                    Amount.parse(style.amount(cell, numeral)).decimal().multiply(reference.factor()));
        }
        Rate rate = rate(cell, numeral, style, Objects.requireNonNull(measures.get(found)));
        return new Rate(rate.decimal().multiply(reference.factor()), rate.percent());
    }

    /** Before {@code times}, which may be what turns per cent into a fraction. */
    private Rate rate(SheetCell cell, Numeral numeral, NumberStyle style, Measure measure) {
        Optional<Qualifier> said = numeral.measure().and(measure).inForce().first(Kind.PROPORTION);
        int places = said.map(unit -> Integer.parseInt(unit.value())).orElse(0);
        boolean bare = !numeral.measure().has(Kind.PROPORTION);
        if (reference.powerOfTen() != 0) {
            if (!bare
                    || (said.filter(unit -> unit.reach() != Reach.NOTE).isPresent()
                            && places != -reference.powerOfTen())) {
                throw new Unreadable(
                        said.orElseThrow()
                                .cited(cell.quoted() + " has a unit of its own, so times would scale it twice"),
                        "Leave times out.");
            }
            return new Rate(Amount.parse(style.amount(cell, numeral)).decimal(), false);
        } else if (bare && places > 0 && reference.unit().isPresent()) {
            return new Rate(
                    Amount.parse(style.amount(cell, numeral)).decimal().scaleByPowerOfTen(-places), places >= PERCENT);
        }
        try {
            return Rate.parse(style.rate(cell, numeral, measure));
        } catch (Unreadable e) {
            throw new Unreadable(e.fault(), "Say what the cells are in: add unit: \"%\" or unit: fraction.");
        }
    }

    // The words around such a cell speak of what it shows, and not of what it holds.
    private SheetCell unscaled(SheetCell cell) {
        if (cell.content() != SheetCell.Content.SCALED) {
            return cell;
        } else if (reference.unit().isEmpty()) {
            throw new Unreadable(
                    "the cell holds " + cell.text() + ", but its format shows thousands or millions",
                    "Add unit, with what the number that it holds is in.");
        }
        return new SheetCell(cell.text(), SheetCell.Content.NUMBER, cell.column(), cell.place(), false, false);
    }

    private static Unreadable notANumber(SheetCell cell) {
        return switch (cell.content()) {
            case ERROR ->
                new Unreadable("the cell holds the error " + cell.text(), "Name another cell, or type the value.");
            case UNCALCULATED ->
                new Unreadable(
                        "the formula " + cell.quoted() + " has no saved result",
                        "Open the workbook in Excel or LibreOffice, recalculate it and save it.");
            case DATE -> new Unreadable("the cell holds the date " + cell.text(), "Name cells that hold numbers.");
            default ->
                new Unreadable(
                        "the cell holds the text " + cell.quoted(), "Name cells that hold numbers, or type the value.");
        };
    }

    private void checkSigns(Collection<Quantity> numbers) {
        Set<Integer> signs =
                numbers.stream().map(number -> number.decimal().signum()).collect(Collectors.toSet());
        if (Deductions.KEYS.contains(figure.key())
                && reference.times().isEmpty()
                && signs.contains(-1)
                && !signs.contains(1)) {
            throw new Unreadable(
                    "every figure is negative or in brackets, but the ledger holds " + figure.key() + " as positive",
                    "To deduct them, add times: -1. To keep them negative, add times: 1.");
        }
    }

    /** Each number with all that is said of it, as it stands after {@code times}. */
    List<LabelledCell> facts() {
        List<LabelledCell> facts = new ArrayList<>();
        measures.forEach((found, measure) -> {
            Measure typed = Numeral.of(found.cell())
                    .map(Numeral::measure)
                    .orElse(Measure.NONE)
                    .without(Kind.PROPORTION);
            Measure scaled = new Measure(measure.and(typed).qualifiers().stream()
                    .map(this::afterTimes)
                    .toList());
            SheetCell plain = found.cell().withText(found.cell().text().endsWith("%") ? "1%" : "1");
            facts.add(new LabelledCell(SheetLabel.of(plain).measuredIn(scaled), plain, found.year(), "", false));
        });
        return facts;
    }

    // Thousands times 0.001 are millions. A factor such as 0.0005 is taken for a scale and a share.
    private Qualifier afterTimes(Qualifier said) {
        int shift = reference.powerOfTen() != 0
                ? reference.powerOfTen()
                : 3 * (int) Math.round(Math.log10(reference.factor().abs().doubleValue()) / 3);
        if (said.kind() != Kind.SCALE || shift == 0 || !said.value().matches("-?\\d+")) {
            return said;
        }
        return new Qualifier(
                Kind.SCALE,
                Integer.toString(Integer.parseInt(said.value()) - shift),
                said.reach(),
                said.word(),
                said.source() + ", and times is " + reference.times().orElseThrow());
    }
}
