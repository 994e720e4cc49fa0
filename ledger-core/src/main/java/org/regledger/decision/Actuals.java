package org.regledger.decision;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regledger.decision.internal.InputValues;
import org.regledger.input.Fields;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Shapes;
import org.regledger.quantity.Amount;
import org.regledger.quantity.Quantity;
import org.regledger.quantity.Rate;
import org.regledger.rulebook.internal.Rulebook;
import org.regledger.rulebook.internal.Values;
import org.regledger.rulebook.internal.ValuesShape;

/**
 * A year's out-turn. What is left out stays as it was.
 *
 * @param depreciation as disclosed, in place of what the ledger would work out; likewise {@code indexation}
 * @param values for the inputs of a rulebook
 */
public record Actuals(
        Header header,
        int year,
        Optional<Amount> revenue,
        Optional<Amount> opex,
        Optional<Amount> tax,
        Optional<Rate> inflation,
        Spent spent,
        Map<String, Spent> byClass,
        Optional<Prices> prices,
        Optional<Amount> otherIncome,
        Optional<Amount> depreciation,
        Optional<Amount> indexation,
        Map<String, Values<Quantity>> values)
        implements Amendment {
    /** With no other income, and the roll-forward left to the ledger. */
    public Actuals(
            Header header,
            int year,
            Optional<Amount> revenue,
            Optional<Amount> opex,
            Optional<Amount> tax,
            Optional<Rate> inflation,
            Spent spent,
            Map<String, Spent> byClass,
            Optional<Prices> prices) {
        this(
                header,
                year,
                revenue,
                opex,
                tax,
                inflation,
                spent,
                byClass,
                prices,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Map.of());
    }

    /** Actual investment, of the firm or of one asset class. */
    public record Spent(Optional<Amount> capex, Optional<Amount> disposals, Optional<Amount> contributions) {
        private static Spent from(Fields fields) {
            return new Spent(fields.find(CAPEX), fields.find(DISPOSALS), fields.find(CONTRIBUTIONS));
        }
    }

    static final Key<Integer> YEAR = Key.required("year", Shapes.YEAR, "The year that it belongs to.");
    private static final Key<Amount> REVENUE = Keys.amount("revenue", "Revenue collected.");
    private static final Key<Amount> OPEX = Keys.amount("opex", "Operating expenditure.");
    private static final Key<Amount> CAPEX = Keys.amount("capex", "Capital expenditure.");
    private static final Key<Amount> DISPOSALS = Keys.amount("disposals", "Proceeds of assets sold.");
    private static final Key<Amount> CONTRIBUTIONS = Keys.amount("contributions", "Capex paid for by customers.");
    private static final Key<Amount> TAX = Keys.amount("tax", "Tax paid, net of imputation credits.");
    private static final Key<Amount> OTHER_INCOME = Keys.amount("other_income", "Income from other sources.");
    private static final Key<Amount> DEPRECIATION =
            Keys.amount("depreciation", "Depreciation of the RAB as disclosed, before indexation is netted off.");
    private static final Key<Amount> INDEXATION =
            Keys.amount("indexation", "Indexation, or revaluation, of the RAB as disclosed.");
    private static final Key<Rate> INFLATION = Key.optional("inflation", Shapes.RATE, "Actual inflation.");
    private static final Key<List<Map.Entry<String, Spent>>> ASSETS = Key.optional(
            "assets",
            Shapes.list(
                    Group.of(
                                    fields -> Map.entry(fields.get(AssetClass.NAME), Spent.from(fields)),
                                    AssetClass.NAME,
                                    CAPEX,
                                    DISPOSALS,
                                    CONTRIBUTIONS)
                            .rule((fields, reading) -> fields.atLeastOne(reading, CAPEX, DISPOSALS, CONTRIBUTIONS)),
                    Limits.ASSET_CLASSES),
            "Investment by asset class. A total alone is shared in proportion to the forecast.");

    private static final Key<Map<String, Values<Quantity>>> VALUES =
            Key.optional("values", ValuesShape.BY_NAME, "Under a rulebook, what its inputs turned out to be.");

    static final Group<Actuals> SHAPE = Group.of(
                    Actuals::from,
                    Header.around(
                            YEAR,
                            Prices.OF_AMENDMENT,
                            REVENUE,
                            OPEX,
                            CAPEX,
                            DISPOSALS,
                            CONTRIBUTIONS,
                            TAX,
                            INFLATION,
                            OTHER_INCOME,
                            DEPRECIATION,
                            INDEXATION,
                            ASSETS,
                            VALUES,
                            Keys.IN_PERIOD))
            .rule((fields, reading) -> {
                fields.atLeastOne(
                        reading,
                        REVENUE,
                        OPEX,
                        CAPEX,
                        TAX,
                        INFLATION,
                        DISPOSALS,
                        CONTRIBUTIONS,
                        OTHER_INCOME,
                        DEPRECIATION,
                        INDEXATION,
                        ASSETS,
                        VALUES);
                Keys.distinctNames(fields, ASSETS, reading);
                fields.among(CAPEX, DISPOSALS, CONTRIBUTIONS)
                        .forEach(total -> fields.atMostOne(reading, ASSETS, total));
            });

    private static Actuals from(Fields fields) {
        Map<String, Spent> byClass = new LinkedHashMap<>();
        fields.find(ASSETS).orElse(List.of()).forEach(entry -> byClass.put(entry.getKey(), entry.getValue()));
        return new Actuals(
                Header.from(fields),
                fields.get(YEAR),
                fields.find(REVENUE),
                fields.find(OPEX),
                fields.find(TAX),
                fields.find(INFLATION),
                Spent.from(fields),
                Collections.unmodifiableMap(byClass),
                fields.find(Prices.OF_AMENDMENT),
                fields.find(OTHER_INCOME),
                fields.find(DEPRECIATION),
                fields.find(INDEXATION),
                fields.find(VALUES).orElse(Map.of()));
    }

    @Override
    public String yearKey() {
        return YEAR.name();
    }

    /** Its own keys go to the inputs of their names. Revenue is what was collected, and needs no input. */
    @Override
    public List<InputValues> inputValues(Rulebook rulebook) {
        return Stream.of(
                        InputValues.of(
                                REVENUE.name(),
                                revenue.filter(collected ->
                                        rulebook.input(REVENUE.name()).isPresent())),
                        InputValues.of(OPEX.name(), opex),
                        InputValues.of(CAPEX.name(), spent.capex),
                        InputValues.of(DISPOSALS.name(), spent.disposals),
                        InputValues.of(CONTRIBUTIONS.name(), spent.contributions),
                        InputValues.of(TAX.name(), tax),
                        InputValues.of(INFLATION.name(), inflation),
                        InputValues.of(OTHER_INCOME.name(), otherIncome),
                        InputValues.of(DEPRECIATION.name(), depreciation),
                        InputValues.of(INDEXATION.name(), indexation),
                        InputValues.of(values).stream())
                .flatMap(Function.identity())
                .toList();
    }

    public boolean holdsMoney() {
        return !byClass.isEmpty()
                || revenue.isPresent()
                || opex.isPresent()
                || tax.isPresent()
                || otherIncome.isPresent()
                || depreciation.isPresent()
                || indexation.isPresent()
                || spent.capex.isPresent()
                || spent.disposals.isPresent()
                || spent.contributions.isPresent();
    }
}
