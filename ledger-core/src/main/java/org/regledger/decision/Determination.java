package org.regledger.decision;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.decision.internal.CustomerBase;
import org.regledger.decision.internal.PriceBasis;
import org.regledger.input.Fields;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Shapes;
import org.regledger.quantity.Amount;
import org.regledger.quantity.YearEnd;
import org.regledger.quantity.Yearly;
import org.regledger.quantity.internal.YearId;
import org.regledger.rulebook.internal.PeriodRulebook;

/**
 * The decision that opens a regulatory period.
 *
 * @param rules its own model, in place of the built-in one whose keys are then all left out
 * @param starts its first day; empty for the day after the firm's year end
 */
public record Determination(
        Header header,
        int firstYear,
        int years,
        Optional<Amount> openingRab,
        Costs costs,
        RabPath path,
        Optional<Construction> construction,
        Optional<ReturnTerms> returns,
        Optional<TaxTerms> tax,
        Allowance allowance,
        Conventions conventions,
        Optional<Prices.Real> real,
        List<Settles> settles,
        CheckTerms checks,
        Optional<PeriodRulebook> rules,
        Optional<LocalDate> starts,
        Optional<Yearly<Integer>> months,
        PriceBasis priceBasis,
        CustomerBase customerBase)
        implements Decision {
    /** One of the built-in model, in the firm's usual years. */
    public Determination(
            Header header,
            int firstYear,
            int years,
            Optional<Amount> openingRab,
            Costs costs,
            RabPath path,
            Optional<Construction> construction,
            Optional<ReturnTerms> returns,
            Optional<TaxTerms> tax,
            Allowance allowance,
            Conventions conventions,
            Optional<Prices.Real> real,
            List<Settles> settles,
            CheckTerms checks) {
        this(
                header,
                firstYear,
                years,
                openingRab,
                costs,
                path,
                construction,
                returns,
                tax,
                allowance,
                conventions,
                real,
                settles,
                checks,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                PriceBasis.NOMINAL,
                CustomerBase.NONE);
    }

    public static final Key<Integer> FIRST_YEAR =
            Key.required("first_year", Shapes.YEAR, "The period's first year, such as 2021 or 2020-21.");
    static final Key<Integer> YEARS =
            Key.required("years", Shapes.whole(1, Limits.PERIOD_YEARS), "How many years the period has.");
    public static final Key<Amount> OPENING_RAB = Keys.amount(
            "opening_rab",
            "The RAB at the start. Left out, it is the previous period's closing RAB as it stood on the date of this decision.");
    public static final Key<List<Settles>> SETTLES = Key.optional(
            "settles", Shapes.list(Settles.SHAPE, 200), "Amounts owed from earlier decisions that this one takes up.");

    static final Group<Determination> SHAPE = Group.of(
                    Determination::from,
                    Header.around(
                            Header.DECIDED,
                            Stream.of(
                                            List.<Key<?>>of(FIRST_YEAR, YEARS, PartYears.STARTS, PartYears.MONTHS),
                                            RulebookTerms.KEYS,
                                            Conventions.KEYS,
                                            List.<Key<?>>of(
                                                    Prices.OF_DETERMINATION,
                                                    PriceBasis.CONSTANT,
                                                    PriceBasis.INDEX,
                                                    OPENING_RAB),
                                            Costs.KEYS,
                                            RabPath.KEYS,
                                            List.<Key<?>>of(Construction.KEY),
                                            ReturnTerms.KEYS,
                                            List.<Key<?>>of(TaxTerms.KEY),
                                            Allowance.KEYS,
                                            List.<Key<?>>of(SETTLES),
                                            CustomerBase.KEYS,
                                            CheckTerms.KEYS)
                                    .flatMap(List::stream)
                                    .toList()))
            .rule(YearCounts::check)
            .rule(DeterminationRules::check);

    private static Determination from(Fields fields) {
        return new Determination(
                Header.from(fields),
                fields.get(FIRST_YEAR),
                fields.get(YEARS),
                fields.find(OPENING_RAB),
                Costs.from(fields),
                fields.has(RulebookTerms.RULES) ? new RabPath.Neutral() : RabPath.from(fields),
                fields.find(Construction.KEY),
                ReturnTerms.from(fields),
                fields.find(TaxTerms.KEY),
                Allowance.from(fields),
                Conventions.from(fields),
                fields.find(Prices.OF_DETERMINATION).flatMap(Prices::real),
                fields.find(SETTLES).orElse(List.of()),
                CheckTerms.from(fields),
                RulebookTerms.from(fields),
                fields.find(PartYears.STARTS),
                fields.find(PartYears.MONTHS),
                PriceBasis.from(fields),
                CustomerBase.from(fields));
    }

    /** Whether a determination that has a rulebook must leave this key out. */
    public static boolean isOfBuiltInModel(String key) {
        return DeterminationRules.OF_BUILT_IN_MODEL.stream()
                .anyMatch(own -> own.name().equals(key));
    }

    public int lastYear() {
        return firstYear + years - 1;
    }

    public boolean covers(int year) {
        return year >= firstYear && year <= lastYear();
    }

    /** Whether one of its years has this name and place in the calendar. */
    public boolean covers(YearId year) {
        return covers(year.name()) && yearId(year.name()).equals(year);
    }

    public YearId yearId(int year) {
        return new YearId(
                year,
                year == firstYear
                        && starts.filter(day -> day.getYear() == year && day.getDayOfYear() > 1)
                                .isPresent());
    }

    /** The first day of the year with this index, which may be one past its last. */
    public LocalDate firstDay(int index, YearEnd yearEnd) {
        if (starts.isEmpty() && months.isEmpty()) {
            return yearEnd.firstDay(firstYear + index);
        }
        long monthsGone = IntStream.range(0, index).map(this::monthsOf).sum();
        return starts.orElseGet(() -> yearEnd.firstDay(firstYear)).plusMonths(monthsGone);
    }

    public LocalDate lastDay(YearEnd yearEnd) {
        return firstDay(years, yearEnd).minusDays(1);
    }

    public int monthsOf(int index) {
        return months.map(lengths -> lengths.at(index)).orElse(12);
    }

    public boolean overlaps(Determination other, YearEnd yearEnd) {
        return !firstDay(0, yearEnd).isAfter(other.lastDay(yearEnd))
                && !other.firstDay(0, yearEnd).isAfter(lastDay(yearEnd));
    }

    /** Whether it starts on the day after the other ends. */
    public boolean follows(Determination earlier, YearEnd yearEnd) {
        return Math.abs(firstYear - earlier.lastYear() - 1) <= 1
                && firstDay(0, yearEnd).equals(earlier.firstDay(earlier.years, yearEnd));
    }

    /** How many years at the start earn no revenue. */
    public int constructionYears() {
        return construction.isEmpty() ? 0 : construction.get().lastYear() - firstYear + 1;
    }

    /** The asset classes that it lists; others may be carried from the previous period. */
    public List<AssetClass> assets() {
        return path instanceof RabPath.Assets assets ? assets.classes() : List.of();
    }

    /** Whether it gives the whole opening RAB itself, so that none is carried over. */
    public boolean statesOpening() {
        // A list of only new, empty classes adds to the previous period's and does not replace them.
        return openingRab.isPresent()
                || (assets().stream().allMatch(listed -> listed.openingRab().isPresent())
                        && assets().stream()
                                .flatMap(listed -> listed.openingRab().stream())
                                .anyMatch(opening -> opening.value() != 0));
    }

    public Optional<ReturnTerms.Wacc> wacc() {
        return returns.filter(ReturnTerms.Wacc.class::isInstance).map(ReturnTerms.Wacc.class::cast);
    }

    /** "2021" or "2021 to 2025". */
    public String span() {
        return years == 1 ? Integer.toString(firstYear) : firstYear + " to " + lastYear();
    }

    /** How many of its years had begun before this date. A year that begins on the date can still be changed. */
    public int yearsBegunBy(LocalDate date, YearEnd yearEnd) {
        if (starts.isEmpty() && months.isEmpty()) {
            return Math.max(0, Math.min(years, yearEnd.yearOf(date.minusDays(1)) - firstYear + 1));
        }
        return (int) IntStream.range(0, years)
                .takeWhile(index -> firstDay(index, yearEnd).isBefore(date))
                .count();
    }
}
