package org.regledger.app.web.calculator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.app.web.form.FormValues;
import org.regledger.finance.calculator.Method;
import org.regledger.finance.calculator.Result;
import org.regledger.finance.calculator.Schedule;
import org.regledger.table.Column;
import org.regledger.table.Table;

/** What was typed into a calculator, and what it gave. */
record Calculation(Method method, FormValues typed, Result result) {
    private static final String UNITS = "Amounts in the unit and prices of the inputs";

    List<Block> blocks() {
        List<Block> blocks =
                new ArrayList<>(List.of(exhibit("result", "Result", result.figures(), Tabulation::sideways)));
        result.notes().forEach(note -> blocks.add(new Remark(note)));
        for (int i = 0; i < result.schedules().size(); i++) {
            Schedule schedule = result.schedules().get(i);
            boolean byYear = schedule.readable().columns().get(0).name().equals("year");
            blocks.add(exhibit(
                    "schedule-" + (i + 1),
                    schedule.title(),
                    schedule.readable(),
                    byYear ? layout -> layout.across("year") : Tabulation::down));
        }
        blocks.removeIf(block -> block instanceof Exhibit table && table.isEmpty());
        return blocks;
    }

    private Exhibit exhibit(String id, String title, Table table, Function<Tabulation, Grid> layout) {
        Sheet sheet = Sheet.of(method.name() + ": " + title, table)
                .withLine(method.summary())
                .withLine(UNITS + ".");
        boolean hasMoney = table.columns().stream().anyMatch(column -> column.type() == Column.Type.MONEY);
        return new Exhibit(
                method.name() + "-" + id,
                title,
                hasMoney ? UNITS : "",
                sheet,
                layout.apply(new Tabulation(new TableFigures(table, Links.NONE).naming("item"))),
                "");
    }
}
