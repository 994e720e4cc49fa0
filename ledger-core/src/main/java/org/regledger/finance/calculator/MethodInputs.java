package org.regledger.finance.calculator;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.regledger.finance.numeric.Numbers;
import org.regledger.finance.numeric.OutOfDomain;
import org.regledger.input.Fields;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.quantity.Quantity;
import org.regledger.quantity.Yearly;

/** The shapes, keys and rules that several methods share. */
final class MethodInputs {
    static final int MOST_YEARS = Limits.PERIOD_YEARS;
    static final int MOST_ITEMS = 500;

    static final Shape<Double> RATE = plain(Shapes.RATE);
    static final Shape<Double> SHARE = plain(Shapes.SHARE);
    static final Shape<Double> PROPORTION = plain(Shapes.PROPORTION);
    static final Shape<Double> NUMBER = plain(Shapes.AMOUNT);
    static final Shape<Double> POSITIVE = plain(Shapes.POSITIVE);
    static final Shape<Double> NOT_NEGATIVE = plain(Shapes.NOT_NEGATIVE);
    static final Shape<Double> COUPON =
            plain(Shapes.RATE.where(rate -> rate.value() >= 0, "is negative", "Write a coupon of 0% or more."));
    static final Shape<Double> DEBT_SHARE = plain(Shapes.PROPORTION.where(
            rate -> rate.value() < 1, "leaves no equity to have a cost", "Write a gearing from 0% to below 100%."));

    static final Key<Double> RISK_FREE = Key.required("risk_free", RATE, "The risk-free rate.");
    static final Key<Double> MARKET_RETURN = Key.required("market_return", RATE, "The market's expected return.");
    static final Key<Double> COST_OF_EQUITY = Key.required("cost_of_equity", RATE, "The cost of equity.");
    static final Key<Double> COST_OF_DEBT = Key.required("cost_of_debt", RATE, "The cost of debt, before tax.");
    static final Key<Double> GEARING = Key.required("gearing", DEBT_SHARE, "Debt as a share of debt and equity.");
    static final Key<Double> TAX_RATE = Key.optional("tax_rate", SHARE, "The company tax rate; 0 if left out.");
    static final Key<Double> OPENING_RAB = Key.required("opening_rab", POSITIVE, "The RAB at the start.");
    static final Key<Integer> YEARS =
            Key.optional("years", Shapes.whole(1, MOST_YEARS), "How many years, if no list shows it.");
    static final Key<List<Double>> PROBABILITIES =
            Key.optional("probabilities", list(PROPORTION), "The chance of each; all equal if left out.");

    private MethodInputs() {}

    static <Q extends Quantity> Shape<Double> plain(Shape<Q> shape) {
        return new ConvertedShape<>(shape, Quantity::value);
    }

    static <T> Shape<List<T>> list(Shape<T> item) {
        return Shapes.list(item, MOST_ITEMS);
    }

    static double orZero(Fields fields, Key<Double> key) {
        return fields.find(key).orElse(0.0);
    }

    /** The number of years, from {@code years} or the first list among the inputs. */
    static int years(Fields fields) {
        return fields.find(YEARS)
                .or(() -> fields.stored().entries().values().stream()
                        .filter(Sequence.class::isInstance)
                        .map(list -> ((Sequence) list).items().size())
                        .findFirst())
                .orElseThrow(() -> new OutOfDomain(
                        "",
                        "nothing shows how many years there are",
                        "Add years, or give a list with a value a year."));
    }

    /** One value for each year; zeros if the key was left out. */
    static List<Double> yearly(Fields fields, Key<Yearly<Double>> key) {
        return fields.find(key)
                .map(values -> Numbers.each(years(fields), values::at))
                .orElseGet(() -> Collections.nCopies(years(fields), 0.0));
    }

    /** The rule that all the lists among the inputs are equally long, and as long as any {@code years}. */
    static void equalLengths(Fields fields, Reading reading) {
        int length = fields.find(YEARS).orElse(0);
        String first = "years is ";
        for (Map.Entry<String, Node> input : fields.stored().entries().entrySet()) {
            if (input.getValue() instanceof Sequence list && length == 0) {
                length = list.items().size();
                first = input.getKey() + " has ";
            } else if (input.getValue() instanceof Sequence list && list.items().size() != length) {
                reading.at(input.getKey())
                        .refuse(
                                list,
                                "this list has " + list.items().size() + ", but " + first + length,
                                "Make the lists equally long.");
            }
        }
    }

    /** The rule that these keys come together or not at all. */
    static Group.Rule together(Key<?>... keys) {
        return (fields, reading) -> fields.among(keys).stream().findFirst().ifPresent(given -> {
            for (Key<?> key : keys) {
                if (!fields.has(key)) {
                    fields.refuse(key, reading, given.name() + " needs " + key.name(), "Add it. " + key.description());
                }
            }
        });
    }

    /** The rule that a key means nothing without another. */
    static Group.Rule needs(Key<?> key, Key<?> other) {
        return (fields, reading) -> {
            if (fields.has(key) && !fields.has(other)) {
                fields.refuse(
                        key,
                        reading,
                        key.name() + " has no effect without " + other.name(),
                        "Add " + other.name() + ", or leave this out.");
            }
        };
    }

    static Group.Rule oneOf(Key<?>... keys) {
        return (fields, reading) -> fields.exactlyOne(reading, keys);
    }

    static Group.Rule notBoth(Key<?> first, Key<?> second) {
        return (fields, reading) -> fields.atMostOne(reading, first, second);
    }

    /** Thirds typed as 0.333 are near enough: the methods scale the probabilities to add up to 1. */
    static List<Double> probabilities(Fields fields, int count) {
        List<Double> chances = fields.find(PROBABILITIES).orElse(Collections.nCopies(count, 1.0 / count));
        double total = Numbers.sum(chances);
        OutOfDomain.unless(
                Math.abs(total - 1) < 0.002,
                PROBABILITIES.name(),
                "the probabilities add up to " + Numbers.percent(total),
                "Make them add up to 100%, or leave them out for equal chances.");
        return chances;
    }
}
