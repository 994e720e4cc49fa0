package org.regledger.app.web.firm;

import java.util.List;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Grid;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.exhibit.Tabulation;
import org.regledger.calculation.period.Basis;
import org.regledger.report.Report;

/** What the allowed revenue means for customers. */
final class BillBlocks {
    private BillBlocks() {}

    /** Nothing for a firm that gives neither customers nor a volume. */
    static List<Block> all(FirmReports firm) {
        return of(firm, firm.figures(Report.BILLS), Report.BILLS.key());
    }

    static List<Block> of(FirmReports firm, TableFigures bills, String id, String... omitted) {
        if (bills.rows().isEmpty()) {
            return List.of();
        }
        boolean wholeYears = bills.distinct("months").equals(List.of("12"));
        List<String> units = bills.distinct("volume_unit");
        String unit = units.size() == 1 && !units.get(0).isEmpty() ? units.get(0) : "unit";
        Tabulation layout = new Tabulation(bills)
                .without("note")
                .without(omitted)
                .totals("average_bill", "average_price")
                .label("average_bill", wholeYears ? "Average bill" : "Average bill, for twelve months")
                .label("average_price", "Average price, per " + unit);
        if (wholeYears) {
            layout.without("months");
        }
        if (units.size() == 1) {
            layout.without("volume_unit").label("volume", units.get(0).isEmpty() ? "Volume" : "Volume, " + unit);
        }
        Grid grid = layout.across("year");
        for (String note : bills.distinct("note")) {
            grid = note.isEmpty() ? grid : grid.withNote(note);
        }
        return List.of(new Exhibit(
                id,
                "Average bill and price",
                firm.wholeMoney(),
                firm.sheet(Report.BILLS, Basis.ALLOWED, bills),
                grid,
                ""));
    }
}
