package org.regledger.app.web.log;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.ShownCell;
import org.regledger.decision.internal.PriceBasis;
import org.regledger.decision.internal.ReviewKeys;
import org.regledger.history.internal.Proposal;
import org.regledger.input.Fields;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shapes;
import org.regledger.input.internal.DottedPaths;
import org.regledger.logbook.OneLine;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Rate;
import org.regledger.table.Cell;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** What a decision says, exactly as it is stored: single values in a list, and yearly ones with years across. */
public final class StoredTerms {
    private static final Set<String> HEADER = Set.of("id", "type", "documents", "decisions");
    private static final String RULES = "rules";
    private static final int MOST_PROPOSED = 100;
    private static final String CONSTANT = PriceBasis.CONSTANT.name();
    private static final String BROUGHT_FORWARD = "brought_forward";
    /** Keys under which the names are the user's own, and so are never reworded. */
    private static final Set<String> NAMED =
            Set.of("values", BROUGHT_FORWARD, "opex", "revenue_adjustments", "other_income");

    private static final List<Column> COLUMNS = List.of(
            new Column("term", Column.Type.TEXT, "The key, within any group or asset class."),
            new Column("year", Column.Type.YEAR, "The year, for a key with a value for each."),
            new Column("value", Column.Type.NUMBER, "The value, if it is a number; a rate is a fraction."),
            new Column("typed", Column.Type.TEXT, "The value as it was typed."));

    private final Optional<Integer> firstYear;
    private final OptionalInt years;
    private final String prices;
    private final List<Mapping> rulebooks = new ArrayList<>();
    private final Map<String, StoredTerms> proposed = new LinkedHashMap<>();
    private final Map<String, Node> single = new LinkedHashMap<>();
    private final Map<String, List<Node>> yearly = new LinkedHashMap<>();

    /**
     * @param whole the decision itself, or for a correction the one that it corrects, which gives the years
     * @param pricesOfPeriods those of the firm's periods, which a decision within one follows unless it states its own
     */
    public StoredTerms(Mapping stored, Mapping whole, String pricesOfPeriods) {
        this.firstYear =
                whole.text("first_year").or(() -> whole.text("from_year")).map(Integer::valueOf);
        this.years = whole.text("years").stream().mapToInt(Integer::parseInt).findFirst();
        this.prices = prices(
                stored.entries().get("set") instanceof Mapping set
                                && Stream.of("prices", CONSTANT)
                                        .anyMatch(key -> set.find(key).isPresent())
                        ? set
                        : whole,
                pricesOfPeriods);
        new Fields(stored)
                .find(ReviewKeys.DECISIONS).orElse(List.of()).stream()
                        .limit(MOST_PROPOSED)
                        .forEach(decision -> proposed.put(
                                Proposal.idOf(decision), new StoredTerms(decision, decision, pricesOfPeriods)));
        stored.entries().forEach((key, value) -> {
            if (!HEADER.contains(key)) {
                add(key.equals("set") ? "New" : Labels.of(key), List.of(key), value);
            }
        });
    }

    private static String prices(Mapping decision, String ofPeriods) {
        if (!(decision.entries().get("prices") instanceof Mapping real)) {
            boolean isOwn = decision.find("prices")
                    .or(() -> decision.find("first_year"))
                    .isPresent();
            return decision.text(CONSTANT)
                    .map(year -> "constant " + year + " prices")
                    .orElse(isOwn ? "nominal" : ofPeriods);
        }
        return "real " + real.text("real").orElseThrow() + " prices"
                + real.find("except").map(keys -> " except " + text(keys)).orElse("");
    }

    /** @param path the keys that lead to it */
    private void add(String term, List<String> path, Node value) {
        List<String> keys = path.get(0).equals("set") ? path.subList(1, path.size()) : path;
        if (keys.equals(List.of(RULES)) && value instanceof Mapping rulebook) {
            rulebooks.add(rulebook);
        } else if (value instanceof Mapping group && !RateMethods.isMethod(group)) {
            group.entries()
                    .forEach((inner, part) -> add(
                            term + ": " + (isUsers(keys, inner) ? inner : Labels.inSentence(inner)),
                            Stream.concat(path.stream(), Stream.of(inner)).toList(),
                            part));
        } else if (value instanceof Sequence list
                && list.items().stream().allMatch(item -> name(item).isPresent())) {
            list.items()
                    .forEach(item -> add(
                            term + ": " + name(item).orElseThrow(),
                            path,
                            ((Mapping) item).without("name").without("item")));
        } else if (value instanceof Sequence && isUnder(keys, BROUGHT_FORWARD)) {
            single.put(
                    term
                            + firstYear
                                    .map(year -> ", in the years to " + (year - 1))
                                    .orElse(""),
                    value);
        } else if (value instanceof Sequence list && isYearly(path.get(path.size() - 1), list)) {
            yearly.put(term, list.items());
        } else {
            single.put(term, value);
        }
    }

    // A correction's key may be a path.
    private static boolean isUnder(List<String> keys, String outer) {
        return !keys.isEmpty() && DottedPaths.isWithin(keys.get(0), outer);
    }

    private static boolean isUsers(List<String> keys, String name) {
        return name.contains(".") || NAMED.stream().anyMatch(outer -> isUnder(keys, outer)) || isUnder(keys, RULES);
    }

    private static Optional<String> name(Node item) {
        return item instanceof Mapping group && group.entries().size() > 1
                ? group.text("name").or(() -> group.text("item"))
                : Optional.empty();
    }

    private boolean isYearly(String key, Sequence list) {
        return firstYear.isPresent()
                && list.items().size() == years.orElse(list.items().size())
                && !Set.of("except", "earlier_debt_rates").contains(key);
    }

    /** The terms as one or two tables, which export alike, and then any rulebook, and the decisions of a proposal. */
    public List<Exhibit> exhibits(String id, String units, Function<Table, Sheet> sheet) {
        String caption = "As typed; amounts in " + units + ", " + prices;
        Sheet all = sheet.apply(table());
        List<List<ShownCell>> lines = single.entrySet().stream()
                .map(term -> List.of(
                        ShownCell.words(term.getKey(), ""),
                        new ShownCell(text(term.getValue()), "", "words prose", "")))
                .toList();
        Exhibit terms = new Exhibit(
                id,
                "Terms",
                caption,
                all,
                Grid.of(List.of(ShownCell.words("Term", ""), ShownCell.words("Value", "")), lines),
                "");
        List<Exhibit> exhibits = new ArrayList<>(List.of(terms));
        if (!yearly.isEmpty()) {
            exhibits.add(new Exhibit(id + "-by-year", "Terms by year", caption, all, byYear(), ""));
        }
        rulebooks.forEach(rulebook -> exhibits.add(RulebookTable.of(rulebook, id + "-rulebook", sheet)));
        proposed.forEach((name, inner) -> inner.exhibits(id + "-" + exhibits.size(), units, sheet)
                .forEach(each -> exhibits.add(new Exhibit(
                        each.id(),
                        each.title() + " of " + name,
                        each.caption(),
                        each.sheet(),
                        each.grid(),
                        each.whenEmpty()))));
        return exhibits;
    }

    private Grid byYear() {
        int count = yearly.values().stream().mapToInt(List::size).max().orElseThrow();
        BiFunction<String, IntFunction<String>, List<ShownCell>> line = (name, cell) -> Stream.concat(
                        Stream.of(ShownCell.words(name, "")),
                        IntStream.range(0, count).mapToObj(i -> ShownCell.figure(cell.apply(i), "")))
                .toList();
        return Grid.across(
                line.apply("Year", i -> Integer.toString(firstYear.orElseThrow() + i)),
                yearly.entrySet().stream()
                        .map(term -> new Grid.Line(
                                line.apply(
                                        term.getKey(),
                                        i -> i < term.getValue().size()
                                                ? text(term.getValue().get(i))
                                                : ""),
                                ""))
                        .toList());
    }

    private Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        single.forEach((term, value) -> rows.add(row(term, Cell.EMPTY, value)));
        yearly.forEach((term, values) -> IntStream.range(0, values.size())
                .forEach(i -> rows.add(row(term, Cell.whole((long) firstYear.orElseThrow() + i), values.get(i)))));
        return new Table(COLUMNS, rows);
    }

    private static List<Cell> row(String term, Cell year, Node value) {
        Optional<Double> number = value instanceof Mapping method
                ? method.text(RateMethods.RESULT).map(Double::valueOf)
                : Shapes.AMOUNT
                        .attempt(value)
                        .map(Amount::value)
                        .or(() -> Shapes.RATE.attempt(value).map(Rate::value));
        return List.of(
                Cell.of(term),
                year,
                number.map(figure -> Cell.of(figure.doubleValue())).orElse(Cell.EMPTY),
                Cell.of(text(value)));
    }

    static String text(Node value) {
        if (value instanceof Mapping method && RateMethods.isMethod(method)) {
            return Shapes.RATE
                            .read(method)
                            .decimal()
                            .movePointRight(2)
                            .round(new MathContext(7))
                            .stripTrailingZeros()
                            .toPlainString()
                    + "%, from " + OneLine.brief(method.without(RateMethods.RESULT));
        }
        if (value instanceof Sequence list && list.items().stream().allMatch(Scalar.class::isInstance)) {
            return list.items().stream().map(StoredTerms::text).collect(Collectors.joining("; "));
        }
        return Scalar.isNull(value) ? "(none)" : OneLine.brief(value);
    }
}
