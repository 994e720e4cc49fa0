package org.regledger.app.sheets.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;

/** All that a sheet says a figure is measured in. Qualifiers only accumulate, so none is lost on the way to its check. */
public record Measure(List<Qualifier> qualifiers) {
    public static final Measure NONE = new Measure(List.of());

    private static final int LONGEST_UNIT = 60;

    /** One qualifier that is refused is enough, and no figure can agree with this many of a kind. */
    private static final int MOST_OF_A_KIND = 24;

    private static final Function<String, Measure> FORMATS =
            new ReadingCache<>(words -> ofUnit(words).map(old -> old.introducedBy("its format shows")));

    /** Whether the text is a unit and nothing else. */
    public static boolean isOne(String text) {
        return text.length() <= LONGEST_UNIT && Phrase.isUnit(text);
    }

    /** Reads text that stands where a unit does, such as a label's brackets. What is not understood is kept too. */
    public static Measure ofUnit(String text) {
        return of(text, true);
    }

    /** Reads the words that a number format shows. */
    public static Measure ofFormat(String words) {
        return FORMATS.apply(words);
    }

    /** Reads a title, a remark or a footnote, in which most words are not units. */
    public static Measure ofProse(String text) {
        return of(text, false).at(Reach.NOTE);
    }

    public static Measure ofProse(SheetCell cell) {
        return ofProse(cell.plain()).in(cell);
    }

    /** Reads a heading over several fields: a unit, or words that may mention one. */
    public static Measure ofHeading(SheetCell cell) {
        return isOne(cell.plain()) ? of(cell.plain(), false).at(Reach.TABLE).in(cell) : ofProse(cell);
    }

    private static Measure of(String text, boolean unitExpected) {
        Measure measure = NONE;
        for (Phrase phrase : Phrase.split(text, unitExpected)) {
            measure = measure.and(new Measure(phrase.qualifiers()));
        }
        // "Real" alone can head rates as well as amounts.
        return text.equalsIgnoreCase(Qualifier.REAL)
                ? measure.and(measure.map(
                        real -> new Qualifier(Kind.RATE_BASIS, real.value(), real.reach(), real.word(), real.source())))
                : measure;
    }

    /** Both measures at once. */
    public Measure and(Measure other) {
        if (other.isEmpty() || equals(other)) {
            return this;
        }
        List<Qualifier> all = new ArrayList<>(qualifiers);
        for (Qualifier next : other.qualifiers) {
            if (addsTo(all, next)) {
                all.add(next);
            }
        }
        return new Measure(List.copyOf(all));
    }

    private static boolean addsTo(List<Qualifier> known, Qualifier next) {
        int alike = 0;
        for (Qualifier other : known) {
            if (other.kind() == next.kind() && other.reach() == next.reach()) {
                if (other.value().equals(next.value())) {
                    return false;
                }
                alike++;
            }
        }
        return alike < MOST_OF_A_KIND;
    }

    /** This measure, with what an earlier heading said of other matters. */
    public Measure replacing(Measure earlier) {
        return and(earlier.where(old -> !has(old.kind() == Kind.BASE_MONTH ? Kind.PRICE_BASE : old.kind())));
    }

    /** The same words, standing no nearer to the figure than this. */
    public Measure at(Reach reach) {
        return map(old -> old.reach().compareTo(reach) < 0 ? old.reaching(reach) : old);
    }

    /** The same words, with the address of their cell. */
    public Measure in(SheetCell cell) {
        return citing(cell.place().cell());
    }

    /** The same words, with the name of the place where they stand. */
    public Measure citing(String place) {
        return map(old -> old.introducedBy(place + " says"));
    }

    private Measure map(UnaryOperator<Qualifier> change) {
        return isEmpty() ? this : new Measure(qualifiers.stream().map(change).toList());
    }

    public Measure where(Predicate<Qualifier> wanted) {
        return isEmpty() ? this : new Measure(qualifiers.stream().filter(wanted).toList());
    }

    public Measure only(Kind... kinds) {
        return where(qualifier -> Arrays.asList(kinds).contains(qualifier.kind()));
    }

    public Measure without(Kind... kinds) {
        return where(qualifier -> !Arrays.asList(kinds).contains(qualifier.kind()));
    }

    public boolean isEmpty() {
        return qualifiers.isEmpty();
    }

    public boolean has(Kind kind) {
        return first(kind).isPresent();
    }

    public Optional<Qualifier> first(Kind kind) {
        return only(kind).qualifiers.stream().findFirst();
    }

    /** Those that hold: a figure's own words prevail over a heading's, except on its scale and currency. */
    public Measure inForce() {
        return where(qualifier -> qualifier.reach() == Reach.OWN || !isOverruled(qualifier.kind()));
    }

    private boolean isOverruled(Kind kind) {
        List<Kind> rivals = switch (kind) {
            case SCALE, CURRENCY, PART_YEAR, VOLUME, UNKNOWN -> List.of();
            case PROPORTION, DURATION, FREQUENCY, PRICE_BASE -> List.of(kind);
            case BASE_MONTH, RATE_BASIS -> List.of(kind, Kind.PRICE_BASE);
        };
        return qualifiers.stream()
                .anyMatch(own -> own.reach() == Reach.OWN && own.isDefinite() && rivals.contains(own.kind()));
    }
}
