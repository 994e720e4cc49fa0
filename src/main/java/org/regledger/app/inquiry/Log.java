package org.regledger.app.inquiry;

import java.util.Optional;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.render.Sheet;
import org.regledger.event.RecordedEvent;
import org.regledger.input.Mapping;
import org.regledger.logbook.Logbook;

/** A firm's events, with corrections linked to what they correct. */
public record Log(FirmView view, Logbook logbook) implements InquiryAnswer {
    /** The whole log, or only one decision and those linked to it. */
    public static Log of(FirmView asked, Optional<String> decision) {
        FirmView view = asked.asRecorded();
        Logbook whole = Logbook.of(view.events(), view.asOf());
        return new Log(view, decision.map(whole::about).orElse(whole));
    }

    @Override
    public Sheet sheet() {
        return AnswerHeadings.of(
                        view.firm(),
                        WrappedText.count(logbook.entries().size(), "decision") + ", by position",
                        logbook.table())
                .at(view.position(), view.asOf());
    }

    @Override
    public Mapping json() {
        return sheet().facts().with("rows", logbook.json());
    }

    @Override
    public String text(int width) {
        RecordedEvent first = logbook.registration();
        WrappedText prose = new WrappedText(width)
                .heading(sheet())
                .gap()
                .line(DecisionCitation.recording(first))
                .line(
                        DecisionCitation.position(first),
                        "registers the firm " + view.firm().id());
        DecisionCitation.writeAll(logbook.entries(), Optional.of(first), prose);
        return prose.toString();
    }
}
