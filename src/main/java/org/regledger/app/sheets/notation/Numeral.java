package org.regledger.app.sheets.notation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.notation.Qualifier.Kind;

/**
 * A number as a cell shows it, taken apart but not yet read: that needs the file's decimal mark.
 *
 * @param readings the digits under each mark that can read them
 */
public record Numeral(boolean negative, Map<DecimalMark, String> readings, Measure measure) {
    private static final int LONGEST = 120;
    private static final Pattern PARTS = Pattern.compile(
            "(?<before>[^\\d.,]*+)(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)(?<power>[eE][+-]?\\d{1,4})?(?<after>\\D*+)");
    // $'000, "in $2020" and "real $m 2020" are units, not amounts.
    private static final Pattern UNIT_WITH_DIGITS = Pattern.compile(
            "(?i)^\\(000\\)$|^\\D*?(?:[\\p{Sc}\\p{L}] ?'?000(?![\\d.,])|\\b(?:in|x|real|constant) (?=\\D*+\\d))");
    private static final Pattern SIGNS = Pattern.compile("[()+-]");
    private static final Pattern NOT_SIGNS = Pattern.compile("[^()+-]");
    // 1.200,- is a whole amount, not a negative one.
    private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d)[.,]-{1,2}(?=\\D*+$)");
    private static final Pattern MALFORMED = Pattern.compile("[(+-]?\\d[\\d.,]*+[%)]?");
    private static final Set<String> NEGATIVE = Set.of("-|", "|-", "(|)");
    private static final Set<String> POSITIVE = Set.of("|", "+|");
    private static final Pattern NIL = Pattern.compile("(?i)(\\D*?)(?:-{1,3}|nil)([^\\d-]*+)");

    private static final Function<String, Optional<Measure>> UNITS =
            new ReadingCache<>(unit -> Optional.of(unit).filter(Measure::isOne).map(Measure::ofUnit));

    public static Optional<Numeral> of(SheetCell cell) {
        if (cell.text().length() > LONGEST || cell.isFaulty() || cell.content() == SheetCell.Content.DATE) {
            return Optional.empty();
        }
        String text = cell.plain();
        Matcher match =
                PARTS.matcher(text.indexOf('-') > 0 ? NO_CENTS.matcher(text).replaceFirst("") : text);
        if (!match.matches() || UNIT_WITH_DIGITS.matcher(text).find()) {
            return Optional.empty();
        }
        String before = match.group("before");
        String after = match.group("after");
        String signs = signs(before) + "|" + signs(after);
        String unit = before.isEmpty() && after.isEmpty()
                ? ""
                : SIGNS.matcher(before + " " + after).replaceAll("").strip();
        Map<DecimalMark, String> readings = new EnumMap<>(DecimalMark.class);
        for (DecimalMark mark : DecimalMark.values()) {
            (cell.content() == SheetCell.Content.NUMBER ? DecimalMark.POINT : mark)
                    .read(match.group("digits"))
                    .ifPresent(digits ->
                            readings.put(mark, digits + Objects.requireNonNullElse(match.group("power"), "")));
        }
        if (readings.isEmpty() || !(NEGATIVE.contains(signs) || POSITIVE.contains(signs))) {
            return Optional.empty();
        }
        // Only a currency or a percent sign goes before its number: Q1 and CR2 are names.
        boolean named = before.chars().anyMatch(Character::isLetter)
                && measureOf(unit).filter(measure -> measure.has(Kind.CURRENCY)).isEmpty();
        return named
                ? Optional.empty()
                : measureOf(unit).map(measure -> new Numeral(NEGATIVE.contains(signs), readings, measure));
    }

    private static Optional<Measure> measureOf(String unit) {
        return unit.isEmpty() ? Optional.of(Measure.NONE) : UNITS.apply(unit);
    }

    private static String signs(String affix) {
        return affix.isEmpty() ? "" : NOT_SIGNS.matcher(affix).replaceAll("");
    }

    /** Whether the cell is a dash, as accounting formats show zero. */
    public static boolean isNil(SheetCell cell) {
        Matcher match = NIL.matcher(cell.text().length() > LONGEST ? "" : cell.plain());
        if (!match.matches()) {
            return false;
        }
        String unit = (match.group(1) + match.group(2)).strip();
        return measureOf(unit).isPresent();
    }

    /** Whether the cell holds a figure, or was meant to: leaving it out would lose something. */
    public static boolean isFigure(SheetCell cell) {
        return cell.isFaulty() || MALFORMED.matcher(cell.text()).matches() || of(cell).isPresent();
    }

    /** The only mark that can read it, if just one can. */
    Optional<DecimalMark> shows() {
        return readings.size() == 1 ? readings.keySet().stream().findFirst() : Optional.empty();
    }

    boolean isAmbiguous() {
        return Set.copyOf(readings.values()).size() > 1;
    }

    Optional<String> under(DecimalMark mark) {
        return Optional.ofNullable(readings.get(mark)).map(digits -> negative ? "-" + digits : digits);
    }
}
