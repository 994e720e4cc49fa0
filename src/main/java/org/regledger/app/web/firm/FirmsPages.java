package org.regledger.app.web.firm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.web.page.Pager;
import org.regledger.decision.Firm;
import org.regledger.report.Report;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** All firms side by side. */
@Controller
class FirmsPages {
    private static final int ON_A_PAGE = 50;

    private final Ledger ledger;

    FirmsPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping("/")
    ResponseEntity<byte[]> firms(
            PageRequest asked,
            @RequestParam(defaultValue = "") String find,
            @RequestParam(defaultValue = "") String measure) {
        // Prices and periods are a firm's own, so none that is in the address applies here.
        PageRequest visit = asked.without(List.of(FirmLinks.BASE_YEAR, FirmLinks.WITHIN));
        List<Firm> known = ledger.firms(visit.moment()).firms().stream()
                .filter(firm -> visit.caller().sees(firm.id()))
                .toList();
        List<Firm> found = known.stream().filter(firm -> matches(firm, find)).toList();
        Pager pager = Pager.of(visit.address(), ON_A_PAGE, found.size());
        List<FirmReports> firms = pager.of(found).stream()
                .map(firm -> FirmReports.summary(
                        visit, ledger, firm.id(), List.of(Report.RAB, Report.RETURNS, Report.BILLS, Report.CHECKS)))
                .toList();
        ComparedMeasure chosen = Arrays.stream(ComparedMeasure.values())
                .filter(each -> each.key().equals(measure))
                .findFirst()
                .orElse(ComparedMeasure.ALLOWED_RATE);
        FirmsPage page = new FirmsPage(
                known.size(),
                FirmSummaries.of(visit, firms, "No firm's name or id has those words."),
                pager,
                chosen,
                chosen.compare(visit, firms));
        return Html.pageOrExport(
                "firm/firms",
                visit,
                page,
                Stream.concat(Stream.of(page.standings()), page.comparison().stream())
                        .toList());
    }

    /** Any of the phrases between commas will do. */
    private static boolean matches(Firm firm, String search) {
        String text = (firm.id() + "\n" + firm.name()).toLowerCase(Locale.ROOT);
        return search.isBlank()
                || Arrays.stream(search.toLowerCase(Locale.ROOT).split(",", -1))
                        .map(String::strip)
                        .anyMatch(phrase -> !phrase.isEmpty() && text.contains(phrase));
    }
}
