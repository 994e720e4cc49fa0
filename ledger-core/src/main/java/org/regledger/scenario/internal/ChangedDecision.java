package org.regledger.scenario.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.decision.Header;
import org.regledger.formula.Unit;
import org.regledger.history.internal.Proposal;
import org.regledger.input.Fields;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;
import org.regledger.input.RateMethods;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;
import org.regledger.input.internal.DottedPaths;
import org.regledger.input.internal.YearPath;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.Rulebook;

/** One version of one decision, as changes move its inputs. */
final class ChangedDecision {
    /** Keys that place a decision, or check it, and are no input to its figures. */
    private static final Set<String> FIXED = Set.of(
            "id",
            "type",
            "decided",
            "source",
            "note",
            "documents",
            "reason",
            "first_year",
            "years",
            "starts",
            "months",
            "from_year",
            "year",
            "last_year",
            "in_period",
            "rules",
            "published",
            "tolerance",
            "settles",
            "prices",
            "constant_prices",
            "name",
            RateMethods.RESULT,
            "round_to");

    private static final Set<String> OF_RULEBOOK = Set.of("values", "brought_forward");
    /** Keys whose named lines add up to one amount. */
    private static final Set<String> SUMS = Set.of("opex", "revenue_adjustments", "other_income");

    private static final Set<String> ZERO_IF_LEFT_OUT =
            Set.of("opex", "capex", "disposals", "contributions", "inflation", "revenue_adjustments", "other_income");
    private static final String ADDED_LINE = "what-if";

    private final DecisionType type;
    private final Optional<Determination> period;
    private final Set<String> moved = new LinkedHashSet<>();
    private final ChangedNumbers retypings;
    private Mapping stored;

    ChangedDecision(Mapping stored, Optional<Determination> period, ChangedNumbers retypings) {
        this.retypings = retypings;
        this.stored = stored;
        this.type = new Fields(stored).get(Header.TYPE);
        this.period = period;
    }

    Mapping stored() {
        return stored;
    }

    /** The paths whose values have been replaced, none within another. */
    List<String> moved() {
        return moved.stream()
                .filter(path ->
                        moved.stream().noneMatch(outer -> !outer.equals(path) && DottedPaths.isWithin(path, outer)))
                .toList();
    }

    /**
     * Says whether the decision has the input.
     *
     * @param named whether the change names this decision, which can then be given an input that it left out
     */
    boolean apply(Change change, String input, boolean named) {
        for (InputName name : InputName.readings(input)) {
            Mapping start = withDefault(name);
            if (move(start, change, name, name::names) || move(start, change, name, name::ends)) {
                return true;
            }
        }
        List<InputName> readings = InputName.readings(input);
        InputName name = readings.get(readings.size() - 1);
        return named
                && withLeftOut(change, name)
                        .filter(start -> move(start, change, name, name::names))
                        .isPresent();
    }

    /**
     * The shortest name of each input that it gives, and whether that is a rate.
     *
     * @param withinMethods whether the inputs of a rate's method are listed too
     */
    Map<String, Boolean> inputs(boolean withinMethods) {
        Map<String, Boolean> names = new LinkedHashMap<>();
        rewrite(stored, List.of(), (keys, value) -> {
            if (!isMovable(keys, value)) {
                return Optional.empty();
            }
            names.putIfAbsent(InputName.namesOf(keys).get(0), isRate(keys));
            return withinMethods && isFigure(value) ? Optional.empty() : Optional.of(value);
        });
        if (type == DecisionType.DETERMINATION) {
            rulebook()
                    .ifPresent(rules -> rules.inputs()
                            .forEach(input -> names.putIfAbsent(input.name(), input.unit() == Unit.RATE)));
        }
        return names;
    }

    private Optional<Rulebook> rulebook() {
        return period.flatMap(Determination::rules).map(PeriodRulebook::rulebook);
    }

    private Mapping withDefault(InputName name) {
        String input = Names.plain(name.path()).replaceFirst("^values\\.", "").split("\\.", 2)[0];
        return DottedPaths.find(stored, "rules.inputs." + input + ".default")
                .filter(value -> DottedPaths.find(stored, "values." + input).isEmpty())
                .flatMap(value -> DottedPaths.put(stored, "values." + input, value))
                .map(Mapping.class::cast)
                .orElse(stored);
    }

    private Optional<Mapping> withLeftOut(Change change, InputName name) {
        return Stream.of("", "assets.")
                .flatMap(holder -> DottedPaths.resolve(type.shape(), holder + name.path()).stream())
                .map(DottedPaths.Target::path)
                .filter(path -> DottedPaths.find(stored, path).isEmpty())
                .filter(path -> (change.operation() == Change.Operation.SET
                                && name.year().isEmpty())
                        || (type == DecisionType.DETERMINATION
                                && ZERO_IF_LEFT_OUT.contains(path.substring(path.lastIndexOf('.') + 1))))
                .flatMap(path -> DottedPaths.put(stored, path, Scalar.of(0)).stream())
                .map(Mapping.class::cast)
                .findFirst();
    }

    private boolean move(Mapping start, Change change, InputName name, Predicate<List<String>> chosen) {
        List<String> found = new ArrayList<>();
        Node after = rewrite(start, List.of(), (keys, value) -> {
            Optional<Node> now = chosen.test(keys) && isMovable(keys, value)
                    ? moved(keys, value, change, name.year())
                    : Optional.empty();
            now.ifPresent(unused -> found.add(replacedWhole(start, keys)));
            return now;
        });
        if (!found.isEmpty()) {
            moved.addAll(found);
            stored = (Mapping) after;
        }
        return !found.isEmpty();
    }

    /** No path leads into a method or a list, nor into a default that the decision did not give. */
    private String replacedWhole(Mapping start, List<String> keys) {
        return IntStream.rangeClosed(1, keys.size())
                .mapToObj(length -> String.join(".", keys.subList(0, length)))
                .filter(path -> DottedPaths.find(start, path)
                                .filter(ChangedDecision::isFigure)
                                .isPresent()
                        || (path.startsWith("values.")
                                && DottedPaths.find(stored, path).isEmpty()))
                .findFirst()
                .orElse(String.join(".", keys));
    }

    /** Offers each value to {@code replace}, and goes into those that it leaves. A method whose input changes is worked out again. */
    private Node rewrite(Node node, List<String> keys, BiFunction<List<String>, Node, Optional<Node>> replace) {
        if (node instanceof Sequence list) {
            return new Sequence(
                    list.items().stream()
                            .map(item -> rewrite(
                                    item,
                                    item instanceof Mapping group
                                            ? group.text("name")
                                                    .map(name -> within(keys, name))
                                                    .orElse(keys)
                                            : keys,
                                    replace))
                            .toList(),
                    list.place());
        }
        if (!(node instanceof Mapping group)) {
            return node;
        }
        boolean usersNames = !keys.isEmpty() && OF_RULEBOOK.contains(keys.get(0)) && !RateMethods.isMethod(group);
        Map<String, Node> entries = new LinkedHashMap<>(group.entries());
        entries.replaceAll((key, value) -> FIXED.contains(key) && !usersNames
                ? value
                : replace.apply(within(keys, key), value).orElseGet(() -> rewrite(value, within(keys, key), replace)));
        Mapping after = new Mapping(entries, group.place());
        return RateMethods.isMethod(group) && !after.equals(group) ? retypings.workedOut(after) : after;
    }

    private static List<String> within(List<String> keys, String key) {
        return Stream.concat(keys.stream(), Stream.of(key)).toList();
    }

    static boolean isFigure(Node value) {
        if (value instanceof Scalar scalar) {
            return scalar.type() == Scalar.Type.NUMBER || scalar.text().endsWith("%");
        }
        return value instanceof Sequence list
                ? list.items().stream().anyMatch(ChangedDecision::isFigure)
                : RateMethods.isMethod(value);
    }

    /** A group moves as one only if its parts are members or lines of one input. */
    private static boolean isMovable(List<String> keys, Node value) {
        return isFigure(value)
                || (value instanceof Mapping
                        && (SUMS.contains(keys.get(0)) || (OF_RULEBOOK.contains(keys.get(0)) && keys.size() > 1)));
    }

    private Optional<Node> moved(List<String> keys, Node value, Change change, Optional<Integer> year) {
        if (isFigure(value)) {
            return year.isPresent()
                    ? inYear(keys, value, change, year.get())
                    : Optional.of(inEveryYear(keys, value, change));
        }
        if (!(value instanceof Mapping parts)) {
            return Optional.empty();
        }
        if (keys.size() == 1 && !change.scales(false)) {
            return movedSum(keys, parts, change, year);
        }
        Map<String, Node> entries = new LinkedHashMap<>(parts.entries());
        entries.replaceAll(
                (name, part) -> moved(within(keys, name), part, change, year).orElse(part));
        return year.isEmpty() || spans(keys, year.get())
                ? Optional.of(new Mapping(entries, parts.place()))
                : Optional.empty();
    }

    /** The total of named lines moves once, by a line of its own. To set it, the others first go to zero. */
    private Optional<Node> movedSum(List<String> keys, Mapping lines, Change change, Optional<Integer> year) {
        Optional<Node> others = change.operation() == Change.Operation.SET
                ? moved(
                        keys,
                        lines,
                        new Change(change.target(), Change.Operation.MULTIPLY, BigDecimal.ZERO, false),
                        year)
                : Optional.of(lines);
        return moved(within(keys, ADDED_LINE), lines.find(ADDED_LINE).orElse(Scalar.of(0)), change, year)
                .flatMap(added -> others.map(rest -> ((Mapping) rest).with(ADDED_LINE, added)));
    }

    private Node inEveryYear(List<String> keys, Node value, Change change) {
        if (value instanceof Sequence list) {
            return new Sequence(
                    list.items().stream()
                            .map(item -> isFigure(item) ? inEveryYear(keys, item, change) : item)
                            .toList(),
                    list.place());
        }
        return retypings.apply(change, value, !ChangedNumbers.isPlainNumber(value) || isRate(keys), isWhole(keys));
    }

    private boolean isWhole(List<String> keys) {
        return DottedPaths.resolve(type.shape(), String.join(".", keys))
                .filter(target -> target.shape().kind() == Shape.Kind.YEAR
                        || target.shape().kind() == Shape.Kind.WHOLE)
                .isPresent();
    }

    private boolean isRate(List<String> keys) {
        if (OF_RULEBOOK.contains(keys.get(0))) {
            return rulebook()
                    .flatMap(rules -> rules.find(keys.get(1)))
                    .filter(input -> input.unit() == Unit.RATE)
                    .isPresent();
        }
        return takes(keys, Scalar.of("1%"));
    }

    private boolean takes(List<String> keys, Node value) {
        return DottedPaths.resolve(type.shape(), String.join(".", keys))
                .flatMap(target -> target.shape().attempt(value))
                .isPresent();
    }

    private int firstYear() {
        return Stream.of("first_year", "from_year", "year")
                .flatMap(key -> stored.text(key).stream())
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(0);
    }

    private int lastYear() {
        return stored.find("year").isPresent()
                ? firstYear()
                : period.map(Determination::lastYear).orElse(firstYear());
    }

    private boolean spans(List<String> keys, int year) {
        return keys.get(0).equals("brought_forward") ? year < firstYear() : year >= firstYear() && year <= lastYear();
    }

    private Optional<Node> inYear(List<String> keys, Node value, Change change, int year) {
        if (!spans(keys, year)) {
            return Optional.empty();
        }
        if (stored.find("year").isPresent()) {
            return Optional.of(inEveryYear(keys, value, change));
        }
        // A decision within a period does not say when that ends, so its single value is spread here.
        boolean spread = type != DecisionType.DETERMINATION && !(value instanceof Sequence);
        YearPath cell = new YearPath(String.join(".", keys), year);
        Optional<Node> row = DottedPaths.put(
                        stored,
                        cell.quantity(),
                        spread ? Sequence.of(Collections.nCopies(lastYear() - firstYear() + 1, value)) : value)
                .map(Mapping.class::cast)
                .flatMap(decision ->
                        cell.find(decision).flatMap(was -> cell.put(decision, inEveryYear(keys, was, change))))
                .flatMap(decision -> DottedPaths.find(decision, cell.quantity()))
                .filter(list -> takes(keys, list));
        return Optional.of(row.orElseThrow(() -> change.refusal(
                cell.quantity() + " of " + Proposal.idOf(stored) + " has no value of its own for " + year,
                "Leave the year out.")));
    }
}
