package org.regledger.app.web.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.regledger.app.render.Sheet;
import org.regledger.app.web.change.MovedFigures;
import org.regledger.app.web.exhibit.Block;
import org.regledger.app.web.exhibit.Exhibit;
import org.regledger.app.web.exhibit.Remark;
import org.regledger.app.web.firm.FirmLinks;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.log.CorrectedValues;
import org.regledger.app.web.log.StoredTerms;
import org.regledger.app.web.page.PageRequest;
import org.regledger.decision.Firm;
import org.regledger.difference.Arrival;
import org.regledger.difference.Difference;
import org.regledger.history.Cut;
import org.regledger.history.FirmHistory;
import org.regledger.history.InForce;
import org.regledger.history.Timeline;
import org.regledger.input.Mapping;
import org.regledger.logbook.LogEntry;
import org.regledger.logbook.Logbook;
import org.regledger.report.ReportOptions;
import org.regledger.report.internal.PriceLabel;
import org.regledger.table.Table;

/** One firm's part of a preview: its new decisions as they were read, and the figures and checks that they move. */
public record FirmPreview(Firm firm, boolean isNew, List<Listed> decisions, int decisionsLeftOut, List<Block> effects) {
    private static final int MOST_LISTED = 100;

    /** Its tables, for export. */
    public List<Block> blocks() {
        return Stream.concat(decisions.stream().flatMap(each -> each.terms().stream()), effects.stream())
                .toList();
    }

    /** A new decision. */
    public record Listed(String id, String summary, String date, List<Exhibit> terms) {}

    /** For a visit at the position of the dry run. */
    public static FirmPreview of(PageRequest now, FirmHistory history, boolean isNew, Difference difference) {
        Firm firm = history.firm().orElseThrow();
        String units = FirmReports.units(firm);
        String prices =
                PriceLabel.of(ReportOptions.DEFAULT, history, Optional.empty()).ofAmounts();
        Function<Table, Sheet> sheet = table -> Sheet.of(firm.name() + ": a preview, not yet recorded", table)
                .withLine("Amounts in " + units + ".")
                .withLine("On top of ledger position " + now.position() + ".");
        Timeline timeline = new Timeline(history);
        List<Listed> decisions = new ArrayList<>();
        List<Block> effects = new ArrayList<>();
        Function<String, List<LogEntry.Replacement>> replaced = Logbook.replacements(history);
        for (Arrival arrival : difference.arrivals().stream().limit(MOST_LISTED).toList()) {
            Mapping stored = arrival.entry().stored();
            Mapping whole = timeline.inForce(arrival.id(), Cut.LATEST)
                    .map(InForce::stored)
                    .orElse(stored);
            String id = firm.id() + "-terms-" + (decisions.size() + 1);
            List<Exhibit> terms = new ArrayList<>();
            CorrectedValues.exhibit(id + "-changes", replaced.apply(arrival.id()), sheet)
                    .ifPresent(terms::add);
            terms.addAll(new StoredTerms(stored, whole, prices).exhibits(id, units, sheet));
            effects.addAll(CorrectedValues.overtaken(timeline, arrival.id()));
            decisions.add(new Listed(
                    arrival.id(), arrival.summary(), arrival.effective().toString(), terms));
        }
        FirmLinks links = new FirmLinks(now, firm.id());
        MovedFigures moves = new MovedFigures(
                difference,
                new MovedFigures.End(
                        "Now", figure -> links.explanation(figure.question()).href()),
                new MovedFigures.End("After", figure -> ""),
                units + ", " + prices);
        effects.addAll(moves.checks().stream().toList());
        List<Exhibit> tables = moves.exhibits(firm.id() + "-", sheet);
        effects.addAll(tables.isEmpty() ? List.of(new Remark("No figure will move.")) : tables);
        return new FirmPreview(firm, isNew, decisions, difference.arrivals().size() - decisions.size(), effects);
    }
}
