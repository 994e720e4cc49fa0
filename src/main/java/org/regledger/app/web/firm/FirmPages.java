package org.regledger.app.web.firm;

import java.util.List;
import java.util.Locale;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.render.Format;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageRequest;
import org.regledger.app.workbook.FirmWorkbook;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** One firm's figures, topic by topic, and its workbook. */
@Controller
class FirmPages {
    private final Ledger ledger;

    FirmPages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping("/firms/{firm}")
    ResponseEntity<byte[]> overview(PageRequest visit, @PathVariable String firm) {
        return show(visit, firm, FirmTopic.OVERVIEW);
    }

    @GetMapping("/firms/{firm}/{topic:rab|revenue|returns|lines|npv|checks|paper}")
    ResponseEntity<byte[]> topic(PageRequest visit, @PathVariable String firm, @PathVariable String topic) {
        return show(visit, firm, FirmTopic.valueOf(topic.toUpperCase(Locale.ROOT)));
    }

    @GetMapping("/firms/{firm}/review")
    ResponseEntity<byte[]> review(PageRequest visit, @PathVariable String firm) {
        ReviewPage page = ReviewPage.of(new FirmReports(visit, ledger.firm(firm, visit.moment())));
        List<Block> blocks = page.blocks();
        return Html.pageOrExport("firm/review", visit, new ReviewPage.Drawn(page, blocks), blocks);
    }

    @GetMapping("/firms/{firm}/workbook.xlsx")
    ResponseEntity<byte[]> workbook(PageRequest visit, @PathVariable String firm) {
        FirmView view = ledger.firm(firm, visit.moment());
        return Html.file(FirmWorkbook.fileName(view), Format.XLSX.mediaType(), FirmWorkbook.write(view));
    }

    private ResponseEntity<byte[]> show(PageRequest visit, String firmId, FirmTopic topic) {
        FirmReports firm = new FirmReports(visit, ledger.firm(firmId, visit.moment()));
        List<Block> blocks = topic.blocks(firm);
        return Html.pageOrExport("firm/topic", visit, new FirmPage(firm, topic, blocks), blocks);
    }
}
