package org.regledger.app.web.firm;

import java.util.List;
import java.util.Map;
import org.regledger.app.web.exhibit.Links;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.calculation.period.Basis;
import org.regledger.explanation.Question;
import org.regledger.explanation.RowKey;
import org.regledger.input.Names;
import org.regledger.report.Report;
import org.regledger.table.Cell;
import org.regledger.table.Table;

/** The addresses of one firm's pages, as seen from this visit: each keeps its time, prices and choice of period. */
public record FirmLinks(PageRequest visit, String firmId) {
    static final String BASE_YEAR = "base_year";
    static final String WITHIN = "within";

    /** The page with this ending, such as {@code /rab}. */
    public PageAddress page(String ending) {
        return visit.to("/firms/" + firmId + ending)
                .with(BASE_YEAR, visit.address().get(BASE_YEAR))
                .with(WITHIN, visit.address().get(WITHIN));
    }

    public String decision(String id) {
        return page("/decision").with("id", id).href();
    }

    /** The explanation of a figure, as it stands at the position of this page. */
    public PageAddress explanation(Map<String, String> question) {
        PageAddress address = page("/explain");
        for (Map.Entry<String, String> part : question.entrySet()) {
            address = address.with(part.getKey(), part.getValue());
        }
        return address.with(PageRequest.SEEN, Long.toString(visit.position()));
    }

    /** Each figure of a report leads to its explanation, each period to its determination, each class to its table. */
    Links within(Report report, Basis basis, Table table) {
        List<RowKey> keys = RowKey.of(table);
        String onBasis = basis == Basis.ALLOWED ? "" : Names.of(basis);
        return (row, column) -> {
            // A check's tolerance comes without its derivation.
            if (row.cell(column) instanceof Cell.Numeric && !column.equals("tolerance")) {
                return explanation(Question.about(report, keys.get(row.index()), column))
                        .with("basis", onBasis)
                        .href();
            }
            return switch (column) {
                case "period" -> decision(row.text(column));
                case "asset" ->
                    page("/rab")
                                    .with("basis", onBasis)
                                    .with("asset", row.text(column))
                                    .href() + "#asset-class";
                default -> "";
            };
        };
    }
}
