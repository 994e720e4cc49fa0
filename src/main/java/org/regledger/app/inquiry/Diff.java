package org.regledger.app.inquiry;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.ledger.Ledger;
import org.regledger.app.ledger.Moment;
import org.regledger.app.render.Sheet;
import org.regledger.difference.Difference;
import org.regledger.difference.Selection;
import org.regledger.difference.Side;
import org.regledger.event.LedgerEvent;
import org.regledger.event.RecordedEvent;
import org.regledger.input.Mapping;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.logbook.Logbook;
import org.regledger.report.internal.PriceLabel;

/** What changed for a firm between two moments, each pinned to a position. */
public record Diff(FirmView view, End from, End to, Selection selection, Difference difference)
        implements InquiryAnswer {
    /** One side, as it can be asked for again. */
    public record End(long position, Optional<LocalDate> asOf) {
        private static End of(Ledger ledger, Moment moment, String name) {
            try {
                return new End(ledger.positionAt(moment), moment.asOf());
            } catch (Refusal refusal) {
                Problem problem = refusal.problems().get(0);
                throw Refusal.invalid(
                        name, problem.cause(), problem.remedy() + " For a date, write one such as 2020-04-30.");
            }
        }

        private Side side(FirmView view) {
            return new Side(
                    (int) view.events().stream()
                            .filter(event -> event.position() <= position)
                            .count(),
                    asOf);
        }

        private Mapping json() {
            return Mapping.EMPTY
                    .with("position", Scalar.of(position))
                    .with("as_of", asOf.map(date -> Scalar.of(date.toString())).orElse(Scalar.NULL));
        }

        public String words() {
            return "position " + position + asOf.map(date -> " as of " + date).orElse("");
        }
    }

    public static Diff of(Ledger ledger, String firmId, DiffMoments interval, Selection selection) {
        End from = End.of(ledger, interval.from(), "from");
        // Both sides of a comparison of dates must see the same ledger, whatever is recorded meanwhile.
        boolean together = interval.from().at().equals(interval.to().at())
                && interval.from().knownAt().equals(interval.to().knownAt());
        End to = together ? new End(from.position, interval.to().asOf()) : End.of(ledger, interval.to(), "to");
        FirmView view = ledger.firm(
                firmId,
                Moment.at(Math.max(from.position, to.position))
                        .supposing(interval.to().scenario()));
        List<LedgerEvent> events =
                view.events().stream().map(RecordedEvent::event).toList();
        return new Diff(
                view, from, to, selection, Difference.between(events, from.side(view), to.side(view), selection));
    }

    @Override
    public Sheet sheet() {
        Sheet sheet = AnswerHeadings.of(view.firm(), "from " + from.words() + " to " + to.words(), difference.table())
                .withFact("position", Scalar.of(view.position()))
                .withFact("from", from.json())
                .withFact("to", to.json())
                .supposing(view.shown().scenario(), view.shown().notices());
        return AnswerHeadings.inMoney(
                sheet, view.firm(), PriceLabel.of(selection.options(), view.history(), Optional.empty()));
    }

    @Override
    public Mapping json() {
        Logbook logbook = Logbook.of(view.events(), Optional.empty());
        return AnswerHeadings.joined(
                sheet().facts(),
                difference.json(id -> logbook.find(id).orElseThrow().citation()));
    }

    @Override
    public String text(int width) {
        WrappedText prose = new WrappedText(width).heading(sheet()).gap();
        new DiffText(difference, prose).write();
        return prose.toString();
    }
}
