package org.regledger.decision.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.regledger.input.Fields;
import org.regledger.input.Key;
import org.regledger.input.Shapes;
import org.regledger.quantity.Amount;
import org.regledger.quantity.RegulatoryYear;

/**
 * The prices that a period's amounts are in.
 *
 * @param constant the base year of a period in constant prices, whose rates are real; empty for nominal prices
 * @param index levels of one price index, by year
 */
public record PriceBasis(Optional<Integer> constant, Map<Integer, Amount> index) {
    public static final PriceBasis NOMINAL = new PriceBasis(Optional.empty(), Map.of());

    public static final Key<Integer> CONSTANT = Key.optional(
            "constant_prices",
            Shapes.YEAR,
            "The year whose prices every amount is in and stays in. Rates are then real.");
    public static final Key<Map<String, Amount>> INDEX = Key.optional(
            "price_index",
            Shapes.named(Shapes.YEAR, Shapes.POSITIVE, RegulatoryYear.LAST - RegulatoryYear.FIRST + 1),
            "Levels of a price index, by year, which link one price base to another.");

    public static PriceBasis from(Fields fields) {
        Map<Integer, Amount> levels = new TreeMap<>();
        fields.find(INDEX).orElse(Map.of()).forEach((year, level) -> levels.put(Integer.valueOf(year), level));
        return new PriceBasis(fields.find(CONSTANT), Collections.unmodifiableMap(levels));
    }

    /** The year whose prices this year's amounts are in. */
    public int yearOfPrices(int year) {
        return constant.isPresent() ? constant.get() : year;
    }

    /** Whether it can turn the prices of one year into those of another. */
    public boolean converts(int from, int to) {
        return from == to || (index.containsKey(from) && index.containsKey(to));
    }

    public String words() {
        return constant.map(year -> "constant " + year + " prices").orElse("nominal prices");
    }
}
