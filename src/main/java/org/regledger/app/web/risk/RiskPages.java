package org.regledger.app.web.risk;

import java.util.stream.Stream;
import org.regledger.app.http.Output;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.uncertainty.RunningSimulations;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Sensitivity and simulation for one firm. A mistake in a form is shown above that form. */
@Controller
class RiskPages {
    private final Ledger ledger;
    private final RunningSimulations simulations;

    RiskPages(Ledger ledger, RunningSimulations simulations) {
        this.ledger = ledger;
        this.simulations = simulations;
    }

    @GetMapping("/firms/{firm}/sensitivity")
    ResponseEntity<byte[]> sensitivity(PageRequest visit, @PathVariable String firm) {
        SensitivityPage page = new SensitivityPage(form(visit, firm));
        return Html.pageOrExport(
                "risk/sensitivity",
                visit,
                page,
                Stream.concat(page.ranking().stream(), page.goal().stream()).toList());
    }

    @GetMapping("/firms/{firm}/simulation")
    ResponseEntity<byte[]> simulation(PageRequest visit, @PathVariable String firm) {
        RiskForm form = form(visit, firm);
        SimulationPage page = new SimulationPage(
                form, plan -> simulations.run(visit.caller(), form.firm().view(), plan));
        return Html.pageOrExport("risk/simulation", visit, page, page.table());
    }

    @GetMapping("/firms/{firm}/simulation/progress")
    ResponseEntity<byte[]> progress(PageRequest visit, @PathVariable String firm) {
        return Output.json(simulations.progress(visit.caller(), firm));
    }

    private RiskForm form(PageRequest visit, String firm) {
        return new RiskForm(new FirmReports(visit, ledger.firm(firm, visit.moment())));
    }
}
