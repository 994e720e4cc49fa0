package org.regledger.app.sheets.assembly;

import java.time.Month;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.app.sheets.notation.Scales;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Mapping;
import org.regledger.input.Place;
import org.regledger.input.Reading;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.quantity.Unreadable;

/** Holds the units and year ends that a sheet mentions against those of its firm and its fields. */
final class FirmTerms {
    private static final String UNIT = "unit";
    private static final String CURRENCY = "currency";
    private static final Pattern UNSCALED = Pattern.compile("(?i)units?|ones?|1");

    /** Why a figure cannot be as a qualifier says. */
    private record Objection(String cause, String remedy) {
        static Optional<Objection> when(boolean found, String cause, String remedy) {
            return found ? Optional.of(new Objection(cause, remedy)) : Optional.empty();
        }
    }

    private final Reading reading;
    private final Measure declared;
    private Mapping firm;
    private Measure unit;
    private Measure currency;

    FirmTerms(Mapping firm, Reading reading) {
        this.firm = firm;
        this.reading = reading;
        this.unit = measureOf(UNIT);
        this.currency = measureOf(CURRENCY);
        // "€m, real 2020" as the firm's unit says more than its scale.
        this.declared = unit.without(Kind.SCALE)
                .citing("the firm's unit")
                .and(currency.without(Kind.CURRENCY).citing("the firm's currency"))
                .without(Kind.UNKNOWN)
                .at(Reach.NOTE);
    }

    private Measure measureOf(String key) {
        return firm.text(key).map(Measure::ofUnit).orElse(Measure.NONE);
    }

    /** The firm, with the unit and currency of its figures if it had none: the ledger holds those against its own. */
    Mapping firm() {
        return firm;
    }

    Optional<Month> yearEnd() {
        return firm.find("year_end")
                .flatMap(Shapes.YEAR_END::attempt)
                .map(end -> end.day().getMonth());
    }

    /** All that is said of a figure, by its own cell too. A proportion there is read with its number. */
    Measure measureOf(LabelledCell fact) {
        Measure typed = Numeral.of(fact.cell()).map(Numeral::measure).orElse(Measure.NONE);
        return fact.measure().and(typed.without(Kind.PROPORTION)).and(declared).inForce();
    }

    void check(FieldBinding decision) {
        Set<Place> seen = new HashSet<>();
        for (FieldFacts facts : decision.fields().values()) {
            FieldPath field = facts.field();
            facts.values().stream()
                    .flatMap(fact -> fact.year().stream())
                    .filter(year -> seen.add(year.cell().place()))
                    .forEach(this::checkYearEnd);
            if (field.isFigure() || field.isInYears()) {
                checkUnits(facts, decision);
            }
        }
    }

    private void checkYearEnd(YearLabel year) {
        firm.find("year_end")
                .flatMap(Shapes.YEAR_END::attempt)
                .filter(end -> year.endMonth()
                        .filter(month -> month != end.day().getMonth())
                        .isPresent())
                .ifPresent(end -> year.cell()
                        .refuse(
                                reading,
                                year.cell().quoted() + " is not the end of a year, which for this firm is " + end,
                                "Write the year as 2021, FY21, or as text such as 2020-21."));
    }

    /** Reports the first figure of the field that cannot be as the sheet says. */
    private void checkUnits(FieldFacts facts, FieldBinding decision) {
        for (LabelledCell fact : facts.values()) {
            for (Qualifier qualifier :
                    VolumeUnits.leftToCheck(facts.field(), measureOf(fact)).qualifiers()) {
                Optional<Objection> objection = objection(qualifier, facts.field(), fact.cell(), decision);
                if (objection.isPresent()) {
                    fact.cell()
                            .refuse(
                                    reading.at(facts.field().name()),
                                    qualifier.cited(objection.get().cause()),
                                    objection.get().remedy() + wayOut(qualifier));
                    return;
                }
            }
        }
    }

    static String wayOut(Qualifier qualifier) {
        return qualifier.reach() == Reach.NOTE ? " If those words are about something else, put # before them." : "";
    }

    // A new kind of qualifier does not compile until it has its rule here.
    private Optional<Objection> objection(Qualifier qualifier, FieldPath field, SheetCell cell, FieldBinding decision) {
        boolean own = qualifier.reach() == Reach.OWN;
        boolean rate = field.item().kind() == Shape.Kind.RATE;
        boolean yearly = qualifier.value().equals(Qualifier.YEAR);
        return switch (qualifier.kind()) {
            case SCALE ->
                field.isMoney()
                        ? scale(qualifier, cell)
                        : Objection.when(
                                own && !cell.text().endsWith("%"),
                                "this is not an amount of money, so it has no scale",
                                "Remove the unit, or check the label.");
            case CURRENCY -> field.isMoney() ? currency(qualifier, cell) : Optional.empty();
            case PROPORTION -> proportion(qualifier, field, cell);
            case DURATION ->
                Objection.when(
                        !yearly && (field.isInYears() || own),
                        "this is in " + qualifier.value() + "s, but the ledger counts in years",
                        "Give it in years. Nothing is converted.");
            case FREQUENCY ->
                Objection.when(
                        !yearly && (field.isMoney() || rate || own),
                        "this is for each " + qualifier.value() + ", but the ledger takes yearly figures",
                        "Give the figure for a year. Nothing is converted.");
            case PART_YEAR ->
                Objection.when(
                        field.isMoney()
                                && !field.isBalance()
                                && !decision.mentions("year_fraction")
                                && !decision.mentions("months"),
                        "this is not for twelve months, but the ledger takes whole years",
                        "Give the figure for a whole year.");
            case UNKNOWN ->
                Objection.when(
                        field.isMoney() || qualifier.reach() != Reach.NOTE,
                        Unreadable.quote(qualifier.value()) + " stands where a unit would, and is not understood",
                        "Write the unit in English, or remove the word."
                                + (own ? " A remark in brackets can start with #." : ""));
            // These depend on the decision's prices and inflation: see PriceBases.
            case PRICE_BASE, BASE_MONTH, RATE_BASIS -> Optional.empty();
            // See VolumeUnits.
            case VOLUME -> Optional.empty();
        };
    }

    // A single rate takes its proportion as it is read.
    private static Optional<Objection> proportion(Qualifier qualifier, FieldPath field, SheetCell cell) {
        boolean fraction = qualifier.value().equals("0");
        if (field.item().kind() == Shape.Kind.RATE) {
            return Objection.when(
                    !fraction && cell.text().startsWith("[") && !cell.text().contains("%"),
                    "a list in brackets does not take its unit from outside",
                    "Write each rate with a percent sign.");
        }
        return Objection.when(
                qualifier.reach() == Reach.OWN && (!fraction || field.isMoney() || field.isInYears()),
                "this is given as a proportion, but " + field.key() + " is not a rate",
                "Give the " + (field.isMoney() ? "amount" : "number") + " itself.");
    }

    private Optional<Objection> scale(Qualifier qualifier, SheetCell cell) {
        String code = currency.first(Kind.CURRENCY).map(Qualifier::value).orElse("");
        Optional<String> power = Scales.power(qualifier.value(), code);
        if (power.isPresent() && firm.find(UNIT).isEmpty()) {
            firm = firm.with(UNIT, cell.node(Scales.name(power.get())));
            unit = new Measure(List.of(qualifier));
        }
        String typed = firm.text(UNIT).orElse("");
        Optional<String> own = unit.first(Kind.SCALE)
                .map(Qualifier::value)
                .or(() -> Optional.of(Scales.ONE)
                        .filter(one -> unit.has(Kind.CURRENCY)
                                || UNSCALED.matcher(typed).matches()));
        if (power.isEmpty()) {
            return Objection.when(
                    !own.equals(Optional.of(qualifier.value())),
                    "this scale means different things in different languages",
                    "Write thousand, million or billion.");
        }
        return Objection.when(
                !own.flatMap(value -> Scales.power(value, code)).equals(power),
                "this is in " + Scales.name(power.get()) + "s, but the firm's unit is " + Unreadable.quote(typed),
                "Give the figures in the firm's unit. Nothing is converted.");
    }

    private Optional<Objection> currency(Qualifier qualifier, SheetCell cell) {
        List<String> codes = codes(qualifier);
        if (codes.size() == 1 && firm.find(CURRENCY).isEmpty()) {
            firm = firm.with(CURRENCY, cell.node(codes.get(0)));
            currency = new Measure(List.of(qualifier));
        }
        return Objection.when(
                currency.first(Kind.CURRENCY)
                        .filter(own -> codes(own).stream().noneMatch(codes::contains))
                        .isPresent(),
                "this is in " + qualifier.word() + ", but the firm's currency is "
                        + firm.text(CURRENCY).orElse(""),
                "Give the figures in the firm's currency. Nothing is converted.");
    }

    private static List<String> codes(Qualifier currency) {
        return Arrays.asList(currency.value().split(" ", -1));
    }
}
