package org.regledger.app.web.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.regledger.app.files.FileSettings;
import org.regledger.app.files.FileType;
import org.regledger.app.files.InputFiles;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Header;
import org.regledger.finance.Methods;
import org.regledger.finance.calculator.Method;
import org.regledger.input.Group;
import org.regledger.input.Json;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Sequence;

class FormTest {
    private static final List<Key<?>> KEYS = DecisionType.DETERMINATION.shape().keys();

    private static String read(String name, String text) {
        return Json.write(new Form(KEYS, FormValues.NOTHING.with(name, text))
                .read()
                .find(name)
                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"80\t95.5\t-7\r\n", "80\r\n95.5\r\n-7\r\n", "80;95.5; -7", " 80, 95.5, -7 "})
    void aRowOrColumnPastedFromASpreadsheetIsAValueAYear(String pasted) {
        assertThat(read("capex", pasted)).isEqualTo("[\"80\",\"95.5\",\"-7\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capex   | 1,200          | "1200"
            capex   | 1 200          | "1200"
            capex   | 1.200          | "1.200"
            capex   | 1,5            | "1.5"
            capex   | 1.200; 80,5    | ["1200","80.5"]
            capex   | $1,200; (2.5); - | ["1200","-2.5","0"]
            rate    | 6,25%          | "6.25%"
            rate    | 650 bps        | "6.50%"
            decided | 30 June 2020   | "2020-06-30"
            """)
    void aCellIsReadAsASpreadsheetsIs(String name, String typed, String read) {
        assertThat(read(name, typed)).isEqualTo(read);
    }

    @Test
    void aDecimalCommaNeverChangesAFigureThatTheFormFilledIn() {
        FormValues start = FormValues.NOTHING.with("opex", "1.234");
        Form form = new Form(KEYS, start.with("capex", "80,5"));
        assertThatThrownBy(() -> form.read(new Form(KEYS, start), Mapping.EMPTY, DecisionType.DETERMINATION))
                .hasMessageContaining("'80,5' is written for a decimal comma");
    }

    @Test
    void anEmptyCellKeepsItsPlaceSoThatNoYearShifts() {
        assertThatThrownBy(() -> read("capex", "\t95\t\t7"))
                .hasMessageContainingAll("capex[0]: there is no figure", "capex[2]");
    }

    @Test
    void aKeyGivenInBothItsFormsIsRefused() {
        Form form = new Form(KEYS, new FormValues(Map.of("depreciation", "40", "depreciation.remaining_life", "25")));

        assertThatThrownBy(form::read).hasMessageContaining("either this or remaining life");
    }

    @Test
    void aProblemFindsItsItemAfterBlankOnesAreDropped() {
        Form form = new Form(
                KEYS,
                new FormValues(Map.of("assets[0].name", " ", "assets[4].name", "pipes", "assets[4].capex", "1; x")));
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> DecisionType.DETERMINATION.shape().parse(form.read(), Methods.RATES));

        assertThat(form.refused(refusal, UnaryOperator.identity()).faults())
                .filteredOn(fault -> fault.control().equals("assets[0].capex"))
                .singleElement()
                .satisfies(fault ->
                        assertThat(fault.message()).startsWith("Value 2: ").contains("is not a number"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"southern-networks", "river-water", "strait-link", "envestra-victoria", "moorland-power"})
    void everyDecisionOfAnExampleComesBackUnchangedFromItsForm(String example) throws IOException {
        comesBackUnchanged(Files.readString(Path.of("../examples", example + ".yaml")));
    }

    @Test
    void namedLinesAndTheInterestOfASettlementComeBackUnchanged() {
        comesBackUnchanged("""
                decisions:
                  - {id: d, type: determination, decided: 2020-04-30, first_year: 2021, years: 2, opening_rab: 100, depreciation: 5, rate: 6%,
                     opex: {"Zone: north": [1, 2], "2019": 3, "{a} \\"b\\" \\\\": 4, "Löhne, a.b": 5}, other_income: [1, 2],
                     revenue_adjustments: {reward: {amount: [1, 2], taxed: false}, penalty: -1},
                     settles: [{item: a, via: revenue, interest: 3%}, {item: b, via: rab, interest: {rate: 2%, method: compound}}, {item: c, via: rab, interest: allowed_real_rate}]}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wages\t1\t2\r\n2019\t3\r\n", "wages: 1; 2\n\nrent: \n2019: 3", "wages: 1\t2\n2019:3"})
    void namedRowsCanBePastedOrTyped(String typed) {
        assertThat(read("opex", typed)).isEqualTo("{\"wages\":[\"1\",\"2\"],\"2019\":\"3\"}");
    }

    @Test
    void anIndexCanBePastedAsTwoColumns() {
        assertThat(read("price_index", "2008\t208.6\r\n2009\t214.8\r\n"))
                .isEqualTo("{\"2008\":\"208.6\",\"2009\":\"214.8\"}");
    }

    @Test
    void aRowWithNoNameOrARepeatedOneIsRefused() {
        assertThatThrownBy(() -> read("opex", "wages: 1\n2")).hasMessageContaining("a row with no name");
        assertThatThrownBy(() -> read("opex", "wages: 1\nwages: 3")).hasMessageContaining("'wages' is given twice");
    }

    private static void comesBackUnchanged(String yaml) {
        Mapping file =
                (Mapping) InputFiles.document(yaml.getBytes(StandardCharsets.UTF_8), FileType.YAML, FileSettings.NONE);
        for (Node decision : ((Sequence) file.find("decisions").orElseThrow()).items()) {
            Group<?> shape = Header.TYPE
                    .shape()
                    .read(((Mapping) decision).find("type").orElseThrow())
                    .shape();
            Reading reading = new Reading(Methods.RATES);
            Mapping stored = (Mapping) shape.check(decision, reading);
            reading.finish();
            Mapping typed = new Form(shape.keys(), FormValues.of(shape.keys(), stored)).read();

            assertThat(Json.write(shape.check(typed, new Reading(Methods.RATES))))
                    .isEqualTo(Json.write(stored));
        }
    }

    @Test
    void everyCalculatorGivesTheSameFromItsFormAsFromItsExample() {
        for (Method method : Methods.all()) {
            List<Key<?>> keys = method.inputs().keys();
            Mapping typed = new Form(keys, FormValues.of(keys, method.example())).read();

            assertThat(Methods.calculate(method, typed).json())
                    .as(method.name())
                    .isEqualTo(Methods.calculate(method, method.example()).json());
        }
    }
}
