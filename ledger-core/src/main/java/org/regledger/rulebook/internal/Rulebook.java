package org.regledger.rulebook.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.input.Names;

/**
 * A regulator's model.
 *
 * @param definitions its inputs and then its lines, by name
 * @param checks by name
 */
public record Rulebook(
        Optional<String> name, Map<String, Definition> definitions, Map<String, Definition> checks, Optional<Npv> npv) {
    /** What NPV=0 is a test of. */
    public record Npv(
            Definition opening,
            Definition closing,
            List<CashFlow> flows,
            List<CashFlow> intended,
            List<CashFlow> timing) {
        Stream<Definition> all() {
            return Stream.concat(
                    Stream.of(opening, closing),
                    Stream.of(flows, intended, timing)
                            .flatMap(List::stream)
                            .flatMap(flow -> Stream.concat(Stream.of(flow.amount), flow.at.stream())));
        }
    }

    /**
     * One flow of each year.
     *
     * @param at the share of the year that has gone; empty for {@code mid_year_neutral} */
    public record CashFlow(Definition amount, Optional<Definition> at) {}

    public Optional<Definition> find(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    public Optional<Definition> input(String name) {
        return find(name).filter(found -> found.kind() == Definition.Kind.INPUT);
    }

    public List<Definition> inputs() {
        return definitions.values().stream()
                .filter(found -> found.kind() == Definition.Kind.INPUT)
                .toList();
    }

    /** Its inputs, lines and checks, and the parts of its NPV test. */
    public Stream<Definition> all() {
        return Stream.of(
                        definitions.values().stream(),
                        checks.values().stream(),
                        npv.stream().flatMap(Npv::all))
                .flatMap(Function.identity());
    }

    /** Whether any of its lines reads this name. */
    public boolean uses(SuppliedName supplied) {
        return definitions.values().stream()
                .flatMap(Definition::formulas)
                .flatMap(Formula::names)
                .anyMatch(Names.of(supplied)::equals);
    }

    public boolean usesPreviously() {
        return all().flatMap(Definition::formulas)
                .flatMap(Formula::calls)
                .anyMatch(call -> call.function() == RuleFunction.PREVIOUSLY);
    }

    /** The inputs and lines whose values before the period some formula reads. */
    public List<Definition> broughtForward() {
        Set<String> names = all().flatMap(Definition::formulas)
                .flatMap(Formula::calls)
                .filter(call -> switch (call.function()) {
                    case PREV -> call.operands().size() == 1;
                    case LAG, TRAILING, STRAIGHT_LINE, SUM_OF_DIGITS -> true;
                    default -> false;
                })
                .map(Expression.Call::subject)
                .collect(Collectors.toSet());
        return definitions.values().stream()
                .filter(found -> names.contains(found.name()))
                .toList();
    }

    /** Whether a year's value of this line can rest on later years, as a smoothed revenue's does. */
    public boolean looksAhead(String line) {
        return find(line).stream()
                .flatMap(start -> reachedFrom(start).stream())
                .anyMatch(reached -> reached.kind() == Definition.Kind.SOLVED_FOR_PERIOD
                        || reached.formulas()
                                .flatMap(Formula::calls)
                                .anyMatch(call ->
                                        call.function() == RuleFunction.TOTAL || call.function() == RuleFunction.LAST));
    }

    /** The flow that carries the revenue, and so says when customers pay. */
    public Optional<CashFlow> revenueFlow() {
        List<CashFlow> flows = npv.map(Npv::flows).orElse(List.of());
        Predicate<Definition> namesRevenue =
                reached -> reached.formulas().flatMap(Formula::names).anyMatch("allowed_revenue"::equals);
        return flows.stream()
                .filter(flow -> namesRevenue.test(flow.amount))
                .findFirst()
                .or(() -> flows.stream()
                        .filter(flow -> reachedFrom(flow.amount).stream().anyMatch(namesRevenue))
                        .findFirst())
                .or(() -> flows.stream().findFirst());
    }

    /** Itself, and all that it rests on in any year. */
    Set<Definition> reachedFrom(Definition start) {
        Set<Definition> reached = new LinkedHashSet<>(List.of(start));
        Deque<Definition> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            waiting.pop()
                    .formulas()
                    .flatMap(Formula::names)
                    .flatMap(used -> find(used).stream())
                    .filter(reached::add)
                    .forEach(waiting::push);
        }
        return reached;
    }

    /** The dimensions by which part of a formula varies, within a line that has those given. */
    Set<String> dimensionsOf(Expression part, List<String> ofLine) {
        Set<String> dimensions = new LinkedHashSet<>();
        if (part instanceof Expression.Reference reference) {
            dimensions.addAll(
                    reference.name().equals(SuppliedName.vintage())
                            ? List.of(SuppliedName.vintage())
                            : find(reference.name()).map(Definition::by).orElse(List.of()));
        }
        part.operands().forEach(operand -> dimensions.addAll(dimensionsOf(operand, ofLine)));
        if (part instanceof Expression.Call call && call.function() == RuleFunction.SUM) {
            dimensions.retainAll(ofLine);
        }
        return dimensions;
    }
}
