package org.regledger.app.web.explain;

import java.util.List;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.explanation.Explanation;
import org.regledger.explanation.Question;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Explains one figure. The same page fills the panel beside a table, and each step that is opened in it. */
@Controller
class ExplainPages {
    private final Ledger ledger;

    ExplainPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping("/firms/{firm}/explain")
    ResponseEntity<byte[]> explain(PageRequest visit, @PathVariable String firm) {
        FirmView view = ledger.firm(firm, visit.moment());
        FirmReports firmReports = new FirmReports(visit, view);
        String depth = visit.address().get(PageRequest.EXPORT).isEmpty() ? "1" : "all";
        Question question = Question.parse(visit.address().with("depth", depth).query());
        Explanation explanation = Explanation.of(view.events(), view.asOf(), question);
        return Html.pageOrExport(
                "explain/page",
                visit,
                new ExplainPage(firmReports, explanation),
                List.of(ExplainPage.steps(firmReports, explanation)));
    }
}
