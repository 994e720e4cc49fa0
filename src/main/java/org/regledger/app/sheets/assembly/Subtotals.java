package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.Totals;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.input.Limits;
import org.regledger.input.Reading;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Unreadable;

/** Tells the totals in a table of asset classes from the classes, so that they are checked and not added. */
final class Subtotals {
    private static final Pattern NOT_DEPRECIATED = Pattern.compile(
            ".*\\b(land|easements?|progress|c?wip|construction|working capital|inventor\\w+|spares|terr[ae][in]\\w+|grund\\w+)\\b.*");

    /** A row that is not called a total must match a sum this closely, as a share of it, to be taken for one. */
    private static final double CLOSE = 0.002;

    private static final int MOST_ROWS = 5 * Limits.ASSET_CLASSES;

    /** One class's amount in one column, such as opening RAB or capex in 2021. */
    private record Item(String name, FieldPath field, LabelledCell fact, Amount amount) {}

    private record Column(String field, Optional<Integer> year) {}

    private final CellValues values;
    private final Reading reading;

    /** The firm's classes so far. Those of earlier decisions are known to be no totals. */
    private final Set<String> classes = new HashSet<>();

    Subtotals(CellValues values, Reading reading) {
        this.values = values;
        this.reading = reading;
    }

    void checkAndRemove(FieldBinding decision) {
        List<FieldBinding.Entry> entries = decision.inOrder().stream()
                .filter(entry ->
                        !entry.fact().assetClass().isEmpty() && entry.field().isWithin("assets"))
                .toList();
        Set<String> names = entries.stream().map(entry -> nameOf(entry.fact())).collect(Collectors.toSet());
        Set<String> totals = names.stream().filter(Totals::isNamed).collect(Collectors.toSet());
        if (totals.size() < names.size() && names.size() <= MOST_ROWS) {
            Map<Column, List<Item>> columns = columns(entries);
            findUnnamed(entries, columns, totals);
            columns.forEach((column, items) -> check(column, items, totals, columns));
            totals.forEach(decision::removeClass);
            names.removeAll(totals);
        }
        classes.addAll(names);
    }

    private static String nameOf(LabelledCell fact) {
        return fact.assetClass().toLowerCase(Locale.ROOT);
    }

    private Map<Column, List<Item>> columns(List<FieldBinding.Entry> entries) {
        Map<Column, List<Item>> columns = new LinkedHashMap<>();
        for (FieldBinding.Entry entry : entries) {
            LabelledCell fact = entry.fact();
            FieldPath field = entry.field();
            if (field.isMoney() && !fact.total() && !fact.cell().isBlank()) {
                String key = String.join(
                        " ",
                        field.steps()
                                .subList(
                                        field.steps().indexOf("assets") + 2,
                                        field.steps().size()));
                Column column = new Column(key, fact.year().map(YearLabel::number));
                values.amount(field, fact)
                        .ifPresent(amount -> columns.computeIfAbsent(column, none -> new ArrayList<>())
                                .add(new Item(nameOf(fact), field, fact, amount)));
            }
        }
        columns.values().removeIf(items -> items.size() > MOST_ROWS);
        return columns;
    }

    /** Finds the rows that are not called totals, but whose every amount is the sum of the rows beside it. */
    private void findUnnamed(List<FieldBinding.Entry> entries, Map<Column, List<Item>> columns, Set<String> totals) {
        Set<String> withLife = entries.stream()
                .filter(entry ->
                        entry.field().isInYears() && !entry.fact().cell().isBlank())
                .filter(entry -> !Numeral.isNil(entry.fact().cell()))
                .map(entry -> nameOf(entry.fact()))
                .collect(Collectors.toSet());
        Map<String, List<Item>> rows = columns.values().stream()
                .flatMap(List::stream)
                .filter(item -> item.amount().value() != 0 && !classes.contains(item.name()))
                .collect(Collectors.groupingBy(Item::name, LinkedHashMap::new, Collectors.toList()));
        rows.forEach((name, items) -> {
            boolean collective = Totals.isCollective(name);
            boolean severalAmounts =
                    items.stream().map(item -> item.amount().value()).distinct().count() > 1;
            boolean lacksLife = !withLife.isEmpty() && !withLife.contains(name);
            boolean suspect =
                    withLife.contains(name) ? collective && severalAmounts : collective || severalAmounts || lacksLife;
            if (!suspect
                    || totals.contains(name)
                    || NOT_DEPRECIATED.matcher(name).matches()
                    || !isSumThroughout(name, columns, totals)) {
                return;
            }
            // A sum alone may be chance.
            if (!collective || !(severalAmounts || lacksLife)) {
                Item first = items.get(0);
                first.fact()
                        .cell()
                        .refuse(
                                reading.at(first.field().name()),
                                Unreadable.quote(first.fact().assetClass())
                                        + " is the sum of the classes beside it, so it may be a subtotal",
                                "If it is, put Total in its name. If it is a class, give it a remaining life, which can be n/a, or move its row.");
            }
            totals.add(name);
        });
    }

    private static boolean isSumThroughout(String name, Map<Column, List<Item>> columns, Set<String> totals) {
        for (List<Item> items : columns.values()) {
            for (int i = 0; i < items.size(); i++) {
                Amount amount = items.get(i).amount();
                if (items.get(i).name().equals(name)
                        && amount.value() != 0
                        && sums(items, i, totals, 2).stream()
                                .noneMatch(sum -> sum.agreesWith(amount)
                                        && sum.distanceTo(amount) <= CLOSE * Math.abs(amount.value()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * What a total in this place can be the sum of: the classes above it, those below it, or all.
     *
     * @param fewest how many classes a sum has at least, unless it runs up to another total or the end of the table
     */
    private static List<Sum> sums(List<Item> items, int place, Set<String> totals, int fewest) {
        List<Sum> sums = new ArrayList<>();
        Sum all = Sum.ZERO;
        int others = 0;
        for (int step : List.of(-1, 1)) {
            Sum run = Sum.ZERO;
            int count = 0;
            for (int i = place + step; i >= 0 && i < items.size(); i += step) {
                if (totals.contains(items.get(i).name())) {
                    continue;
                }
                run = run.plus(items.get(i).amount());
                all = all.plus(items.get(i).amount());
                others++;
                int next = i + step;
                boolean atEnd = next < 0
                        || next == items.size()
                        || totals.contains(items.get(next).name());
                if (++count >= fewest
                        || (atEnd && totals.contains(items.get(place).name()))) {
                    sums.add(run);
                }
            }
        }
        if (others >= fewest || (others > 0 && totals.contains(items.get(place).name()))) {
            sums.add(0, all);
        }
        return sums;
    }

    private void check(Column column, List<Item> items, Set<String> totals, Map<Column, List<Item>> columns) {
        for (int i = 0; i < items.size(); i++) {
            Item total = items.get(i);
            if (!totals.contains(total.name())) {
                continue;
            }
            // "Total" alone leaves out no class next to it, as "Total network" may.
            List<Sum> sums = sums(items, i, totals, total.name().matches("(grand )?totals?") ? Integer.MAX_VALUE : 2);
            if (sums.isEmpty()) {
                sums = List.of(overAllYears(column, totals, columns));
            }
            if (sums.stream().noneMatch(sum -> sum.agreesWith(total.amount()))) {
                total.fact()
                        .cell()
                        .refuse(
                                reading.at(total.field().name()),
                                "the total " + Unreadable.quote(total.fact().assetClass()) + " is " + total.amount()
                                        + ", but the classes add up to " + sums.get(0),
                                "Mend the figure that is wrong, or remove the total. If it is a class, rename it.");
            }
        }
    }

    // Under a table with a row for each class and year, a total has no year.
    private static Sum overAllYears(Column total, Set<String> totals, Map<Column, List<Item>> columns) {
        Sum sum = Sum.ZERO;
        for (Map.Entry<Column, List<Item>> column : columns.entrySet()) {
            if (total.year().isEmpty() && column.getKey().field().equals(total.field())) {
                for (Item item : column.getValue()) {
                    sum = totals.contains(item.name()) ? sum : sum.plus(item.amount());
                }
            }
        }
        return sum;
    }
}
