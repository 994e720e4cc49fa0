package org.regledger.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.ledger.Decisions;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.reimport.Notice;
import org.regledger.app.reimport.ReturnedWorkbook;

/** LibreOffice, given only the inputs and the formulas, must find what the ledger finds. */
class RecalculationTest {
    /** For each example: the text to replace, and what replaces it. */
    private static final Map<String, List<String>> CHANGES = Map.of(
            "river-water",
                    List.of("cost_of_debt: 5.4%", "cost_of_debt: 6.15%", "remaining_life: 32", "remaining_life: 12.5"),
            "southern-networks",
                    List.of(
                            "prevailing_cost_of_debt: 7.4%", "prevailing_cost_of_debt: 8.3%",
                            "gearing: 55%", "gearing: 48%",
                            "standard_life: 52", "standard_life: 7.5",
                            "capex: 232.8, inflation: 1.5%", "capex: 251.0, inflation: 2.9%"),
            "strait-link", List.of("rate: 7.5%", "rate: 7.0%"),
            "envestra-victoria", List.of("inflation: 2.5%", "inflation: 3.5%"));

    /** Firms in which every amount and rate is changed at once. */
    private static final List<String> NUDGED = List.of("random-1", "random-2", "random-3");

    private static final Map<String, FirmView> firms = new TreeMap<>();
    private static final Map<String, FirmView> changed = new TreeMap<>();
    private static final Map<String, byte[]> exported = new TreeMap<>();
    private static final Map<String, Opened> recalculated = new TreeMap<>();

    @BeforeAll
    static void recalculateAllInOneProcess(@TempDir Path folder) throws IOException {
        LibreOffice.require();
        Map<String, String> examples = Firms.examples();
        examples.forEach((name, file) -> firms.put(name, Firms.of(file)));
        firms.put("before-the-settlements", Firms.asOf(firm("southern-networks"), "2021-04-29"));
        firms.put(
                "every-key",
                Firms.of(Files.readString(Path.of("../ledger-core/src/test/resources/events/every-key.yaml"))));
        firms.put(
                "revision-2",
                Firms.of(Files.readString(Path.of("../ledger-core/src/test/resources/events/revision-2.yaml"))));
        firms.put(
                "one-year-remade",
                Firms.of(
                        Files.readString(Path.of("../ledger-core/src/test/resources/events/one-year.yaml"))
                                + "  - {id: appeal, type: correction, decided: 2021-01-10, corrects: d1, reason: Won, set: {depreciation.2021: 12}}\n"));
        firms.put("two-centuries", Firms.of(Sizes.twoCenturies()));
        firms.put("whole-dollars", Firms.of(Sizes.inWholeDollars()));
        firms.put("many-classes", Firms.of(Sizes.classes(60, 2, 2)));
        firms.put("hostile", Firms.of(HostileTextTest.FILE));
        LongStream.rangeClosed(1, 3).forEach(seed -> firms.put("random-" + seed, Firms.random(seed)));
        firms.forEach((name, view) -> exported.put(name, FirmWorkbook.write(view)));

        Map<String, Opened> workbooks = new TreeMap<>();
        firms.keySet().forEach(name -> workbooks.put(name, exported(name)));
        for (String name : NUDGED) {
            changed.put(name, Nudged.of(firm(name), 1));
            workbooks.put(name + "-changed", exported(name).withInputsOf(Opened.of(changed(name))));
        }
        CHANGES.forEach((name, pairs) -> {
            String file = Objects.requireNonNull(examples.get(name));
            for (int i = 0; i < pairs.size(); i += 2) {
                assertThat(file).contains(pairs.get(i));
                file = file.replace(pairs.get(i), pairs.get(i + 1));
            }
            changed.put(name, Firms.of(file));
            workbooks.put(name + "-changed", exported(name).withInputsOf(Opened.of(changed(name))));
        });
        workbooks.put("dearer-debt", edited("river-water", 0.0615, "WACC: cost of debt (price-review-2018)"));
        changed.put(
                "dearer-debt",
                Firms.of(Objects.requireNonNull(examples.get("river-water")).replace("5.4%", "6.15%")));
        workbooks.put("longer-life", edited("southern-networks", 9, "Remaining life, by class (d2012)", "vehicles"));
        workbooks.put("late-actuals", lateActualsChanged());
        workbooks.put("solved-again", solvedAgain());
        recalculated.putAll(new LibreOffice(folder).recalculate(workbooks));
    }

    private static Opened edited(String firm, double value, String... labels) {
        Opened workbook = exported(firm);
        workbook.constant(labels).setCellValue(value);
        return workbook;
    }

    /** Actuals came after the next determination, but were as forecast, so nothing was owed. Now they are not. */
    private static Opened lateActualsChanged() {
        Opened workbook = Opened.of(Firms.of(Decisions.json("late", Decisions.determination(), """
                {"id": "d2", "type": "determination", "decided": "2022-04-30", "first_year": 2023, "years": 1, "depreciation": 40, "rate": "6%"},
                {"id": "late", "type": "actuals", "decided": "2022-10-30", "year": 2022, "capex": 100}""")));
        assertThat(workbook.sheetNames()).doesNotContain("Owed");
        workbook.inYear(2022, "Inputs", "Capex, actual").setCellValue(130);
        return workbook;
    }

    /** The changed interconnector, with each solved rate typed in as Goal Seek would leave it. */
    private static Opened solvedAgain() {
        Opened solved = Opened.of(changed("strait-link"));
        return exported("strait-link").withInputsOf(solved).withSolvedValuesOf(solved);
    }

    private static Opened exported(String name) {
        return Opened.of(Objects.requireNonNull(exported.get(name)));
    }

    private static FirmView firm(String name) {
        return Objects.requireNonNull(firms.get(name));
    }

    private static FirmView changed(String name) {
        return Objects.requireNonNull(changed.get(name));
    }

    private static Opened recalculated(String name) {
        return Objects.requireNonNull(recalculated.get(name));
    }

    static Set<String> names() {
        return firms.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theFormulasGiveTheLedgersReports(String name) {
        new Agreement(recalculated(name), firm(name)).holds();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFormulaGivesTheValueThatWasCachedForIt(String name) {
        // A test on Validity is rounding error, magnified. Its status is compared.
        List<Cell> formulas = exported(name)
                .formulas()
                .filter(cell -> !Opened.place(cell).startsWith("Validity!C"))
                .toList();
        double largest = formulas.stream()
                .mapToDouble(cell -> Opened.value(cell) instanceof Double number ? Math.abs(number) : 0)
                .max()
                .orElseThrow();
        assertThat(formulas.stream()
                        .filter(cell -> {
                            Object found = Opened.value(recalculated(name).matching(cell));
                            return Opened.value(cell) instanceof Double cached
                                    ? !Agreement.isClose(found, cached, largest)
                                    : !found.equals(Opened.value(cell))
                                            || (found.equals("#ERROR") && !isInAttritionYear(name, cell));
                        })
                        .map(Opened::place))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aWorkbookThatLibreOfficeHasSavedComesBackUnchanged(String name) {
        ReturnedWorkbook returned = Firms.returned(recalculated(name).bytes(), firm(name));

        assertThat(returned.changes()).isEmpty();
        assertThat(returned.notices()).allMatch(notice -> notice.kind() == Notice.Kind.LEDGER_MOVED);
    }

    /** A rate case sets no costs after its test year, whose column is E, and those lines show #N/A. */
    private static boolean isInAttritionYear(String name, Cell cell) {
        return name.equals("pge-gas-distribution") && Opened.place(cell).matches("(?s)Line(s|Workings)![FG]\\d.*");
    }

    @Test
    void anAuditorRaisesTheCostOfDebtAndTheModelFollows() {
        Opened model = recalculated("dearer-debt");

        new Agreement(model, changed("dearer-debt")).holds();
        assertThat(new Agreement(model, firm("river-water")).differences()).isNotEmpty();
        // 850 x (40% x 7% + 60% x 6.15%)
        assertThat(model.inYear(2019, "Revenue", "Return on capital").getNumericCellValue())
                .isCloseTo(55.165, within(1e-9));
    }

    @Test
    void aChangedModelSaysOnEverySheetThatItIsNotTheLedgers() {
        Opened model = recalculated("dearer-debt");

        assertThat(model.onCover("Input lines changed")).isEqualTo(1.0);
        assertThat(model.sheetNames())
                .allSatisfy(sheet -> assertThat(Opened.value(
                                model.workbook().getSheet(sheet).getRow(2).getCell(0)))
                        .isEqualTo("What-if: inputs differ from the ledger."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"river-water", "southern-networks", "envestra-victoria", "random-1", "random-2", "random-3"})
    void changedInputsGiveWhatTheLedgerGivesForTheChangedDecisions(String name) {
        Opened model = recalculated(name + "-changed");

        new Agreement(model, changed(name)).holds();
        assertThat(model.onCover("Stale items")).isEqualTo(0.0);
        assertThat(new Agreement(model, firm(name)).differences()).isNotEmpty();
    }

    @Test
    void aCheckFailsOnceAChangeBreaksIt() {
        assertThat(recalculated("envestra-victoria").onCover("Checks that fail"))
                .isEqualTo(0.0);
        assertThat((Double) recalculated("envestra-victoria-changed").onCover("Checks that fail"))
                .isPositive();
    }

    @Test
    void aSolvedRateSaysThatItIsStaleWhileTheRestFollows() {
        Opened model = recalculated("strait-link-changed");

        assertThat(new Agreement(model, changed("strait-link")).holdsButForStale())
                .containsOnly("IRR");
        assertThat(model.onCover("Stale items")).isEqualTo(2.0);
        assertThat(model.onCover("Checks that fail")).isEqualTo(0.0);
        assertThat(recalculated("strait-link").onCover("Checks that fail")).isNotEqualTo(0.0);
    }

    @Test
    void aRateThatIsSolvedAgainIsNoLongerStale() {
        new Agreement(recalculated("solved-again"), changed("strait-link")).holds();
    }

    @Test
    void aLifeThatNowOutlastsItsPeriodIsFlaggedAsStale() {
        Opened model = recalculated("longer-life");

        assertThat(model.rows("Validity")
                        .filter(row -> Opened.value(row.getCell(ValidityConditions.STATUS))
                                .equals("stale"))
                        .map(row -> Opened.value(row.getCell(0)).toString()))
                .singleElement()
                .asString()
                .contains("d2012", "vehicles");
        assertThat(Opened.value(model.workbook().getSheet("RAB").getRow(2).getCell(0)))
                .asString()
                .contains("stale");
    }

    @Test
    void anAmountThatAChangeMakesOwingIsFlaggedAsStale() {
        Row line = recalculated("late-actuals").line("Validity", "RAB of 2022, on late");

        assertThat(Opened.value(line.getCell(2))).isEqualTo(30.0);
        assertThat(Opened.value(line.getCell(ValidityConditions.STATUS))).isEqualTo("stale");
    }

    @Test
    void theBaselineTimesARealRecalculation(@TempDir Path folder) throws IOException {
        Path workbook = Files.write(folder.resolve("a firm.xlsx"), FirmWorkbook.write(firm("river-water")));

        assertThat(new Baseline(workbook, folder).recalculationSeconds(1)).isPositive();
    }
}
