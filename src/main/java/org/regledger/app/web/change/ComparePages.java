package org.regledger.app.web.change;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.regledger.app.inquiry.Diff;
import org.regledger.app.inquiry.DiffMoments;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.chart.Chart;
import org.regledger.app.web.chart.ChartSeries;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.exhibit.TableFigures;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.page.Html;
import org.regledger.app.web.page.PageAddress;
import org.regledger.app.web.page.PageRequest;
import org.regledger.difference.Selection;
import org.regledger.logbook.Logbook;
import org.regledger.report.Report;
import org.regledger.table.Column;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Two moments side by side. */
@Controller
class ComparePages {
    private final Ledger ledger;

    ComparePages(Ledger ledger) {
        this.ledger = ledger;
    }

    @GetMapping("/firms/{firm}/compare")
    ResponseEntity<byte[]> compare(PageRequest visit, @PathVariable String firm) {
        FirmReports now = new FirmReports(visit, ledger.firm(firm, visit.moment()));
        PageRequest earlier = visit.at(from(visit, now.view()));
        Selection selection =
                Selection.parse(visit.address().keeping(List.of("base_year")).query());
        Diff diff = Diff.of(ledger, firm, new DiffMoments(earlier.moment(), visit.moment()), selection);
        MovedFigures moves = new MovedFigures(
                diff.difference(), end("Before", earlier, firm), end("After", visit, firm), now.money());

        List<Block> blocks = new ArrayList<>();
        if (diff.difference().arrivals().isEmpty()) {
            blocks.add(new Remark("The same decisions stood at both moments, so nothing differs."));
        } else {
            blocks.addAll(charts(earlier, now));
            blocks.add(DecisionListing.arrivals(
                    diff, new FirmLinks(visit.at(Moment.at(diff.view().position())), firm)));
            moves.checks().ifPresent(blocks::add);
            List<Exhibit> tables = moves.exhibits(
                    "", table -> new Sheet(diff.sheet().heading(), diff.sheet().facts(), table));
            blocks.addAll(tables.isEmpty() ? List.of(new Remark("These decisions move no figure.")) : tables);
        }
        return Html.pageOrExport("firm/compare", visit, new ComparePage(now, earlier, blocks), blocks);
    }

    /** Left out, it is the eve of the latest decision, and so shows what that one did. */
    private Moment from(PageRequest visit, FirmView view) {
        PageAddress asked = visit.address().keeping(List.of("from_as_of", "from_at"));
        if (asked.query().isEmpty()) {
            Optional<LocalDate> eve = Logbook.of(view.events(), view.asOf()).entries().stream()
                    .map(entry -> entry.effective().minusDays(1))
                    .max(Comparator.naturalOrder())
                    .or(view::asOf);
            return new Moment(eve, OptionalLong.of(visit.position()), Optional.empty());
        }
        Moment from = DiffMoments.parse(asked.query()).from();
        return from.pinnedTo(from.at().isPresent() ? ledger.positionAt(from) : visit.position());
    }

    private static MovedFigures.End end(String name, PageRequest side, String firmId) {
        FirmLinks links = new FirmLinks(side, firmId);
        return new MovedFigures.End(
                name, figure -> links.explanation(figure.question()).href());
    }

    private List<Chart> charts(PageRequest earlier, FirmReports after) {
        if (after.view().events().get(0).position() > earlier.position()) {
            return List.of();
        }
        FirmReports before = new FirmReports(earlier, ledger.firm(after.firm().id(), earlier.moment()));
        return Stream.of(
                        chart(Report.RAB, "closing_rab", before, after),
                        chart(Report.REVENUE, "allowed_revenue", before, after))
                .filter(chart -> !chart.isEmpty())
                .toList();
    }

    private static Chart chart(Report report, String column, FirmReports before, FirmReports after) {
        List<String> years = TableFigures.years(List.of(before.figures(report), after.figures(report)));
        return new Chart(
                Labels.of(column),
                after.money(),
                Column.Type.MONEY,
                years,
                List.of(
                        ChartSeries.line("After", after.figures(report), column, years),
                        ChartSeries.line("Before", before.figures(report), column, years)));
    }
}
