package org.regledger.app.web.whatif;

import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Map;
import org.regledger.app.access.Role;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.signoff.ProposalFiles;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.record.Draft;
import org.regledger.history.Cut;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.scenario.internal.Change;
import org.regledger.scenario.internal.Scenario;
import org.regledger.scenario.internal.WhatIf;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A what-if: set by controls, held in the address, and saved only as a proposal. */
@Controller
class WhatIfPages {
    private static final String PATH = "/firms/{firm}/what-if";
    private final Ledger ledger;

    WhatIfPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping(PATH)
    ResponseEntity<byte[]> show(PageRequest visit, @PathVariable String firm) {
        Scenario scenario = visit.moment().scenario();
        FirmView start = ledger.firm(firm, visit.moment().supposing(scenario.with(List.of())));
        FirmReports before = new FirmReports(visit.without(List.of(Change.KEY)), start);
        Map<String, Boolean> inputs = new WhatIf(start.history(), List.of(), Cut.asOf(start.asOf())).inputs();
        WhatIfControls controls = WhatIfControls.of(inputs, scenario.changes());
        if (scenario.changes().isEmpty()) {
            return Html.page("whatif/page", visit, new WhatIfPage(before, controls, List.of(), List.of()));
        }
        try {
            FirmReports after = new FirmReports(visit, start.supposing(scenario));
            List<Block> blocks = new WhatIfEffects(before, after).blocks();
            return Html.pageOrExport("whatif/page", visit, new WhatIfPage(after, controls, List.of(), blocks), blocks);
        } catch (Refusal refusal) {
            return Html.page(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "whatif/page",
                    visit,
                    new WhatIfPage(before, controls, refusal.problems(), List.of()));
        }
    }

    /** Turns the boxes into the address that every other page and the API take. */
    @GetMapping(PATH + "/apply")
    ResponseEntity<byte[]> apply(PageRequest visit, @PathVariable String firm) {
        return Html.redirect(new FirmLinks(visit, firm)
                .page("/what-if")
                .with(Change.KEY, WhatIfControls.read(visit.address().query())));
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> save(
            PageRequest visit,
            HttpSession session,
            @PathVariable String firm,
            @RequestParam(defaultValue = "") String id,
            @RequestParam(defaultValue = "") String decided) {
        visit.caller().require(Role.RECORDER);
        FirmView view = ledger.firm(firm, visit.moment());
        Mapping proposal = visit.moment()
                .scenario()
                .asProposal(view.recorded(), view.asOf())
                .with("id", id)
                .with("decided", decided);
        return Html.redirect(
                new Draft(ProposalFiles.of(firm, proposal), visit.address()).submit(ledger, visit, session));
    }
}
