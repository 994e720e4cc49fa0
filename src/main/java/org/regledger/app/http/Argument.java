package org.regledger.app.http;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.app.access.Caller;
import org.regledger.app.access.SignedIn;
import org.regledger.app.inquiry.DiffMoments;
import org.regledger.app.ledger.Moment;
import org.regledger.app.reimport.WorkbookDecisions;
import org.regledger.calculation.period.Basis;
import org.regledger.difference.Selection;
import org.regledger.explanation.Question;
import org.regledger.input.Key;
import org.regledger.input.Shapes;
import org.regledger.report.ReportOptions;
import org.regledger.uncertainty.internal.GoalSeek;
import org.regledger.uncertainty.internal.InputEffects;

/**
 * A type that a controller can take as an argument, and the query parameters from which it is read. The keys also
 * reach the OpenAPI description.
 */
record Argument(Class<?> type, List<Key<?>> keys, Argument.Reading reading) {
    interface Reading {
        Object from(Map<String, String> values, HttpServletRequest request) throws IOException;
    }

    static final List<Argument> ALL = List.of(
            new Argument(Caller.class, List.of(), (values, request) -> SignedIn.caller()),
            new Argument(
                    Moment.class,
                    List.of(
                            Key.optional("as_of", Shapes.DATE, "Keep the decisions made on or before this date."),
                            Key.optional("at", Shapes.NAME, "Keep what was recorded up to this position."),
                            Key.optional("known_at", Shapes.NAME, "Keep what was recorded up to this instant."),
                            DiffMoments.PROPOSAL,
                            DiffMoments.WITH),
                    (values, request) -> Moment.parse(values)),
            new Argument(
                    ReportOptions.class,
                    List.of(
                            Key.optional("basis", Shapes.choice(Basis.class), "allowed, the default, or actual."),
                            Key.optional(
                                    "prices", Shapes.NAME, "nominal or real. Default: as each period was decided."),
                            Key.optional("base_year", Shapes.YEAR, "The year at whose end real prices stand.")),
                    (values, request) -> ReportOptions.parse(values)),
            new Argument(Question.class, Question.KEYS, (values, request) -> Question.parse(values)),
            new Argument(DiffMoments.class, DiffMoments.KEYS, (values, request) -> DiffMoments.parse(values)),
            new Argument(Selection.class, Selection.KEYS, (values, request) -> Selection.parse(values)),
            new Argument(
                    WorkbookDecisions.class,
                    WorkbookDecisions.SHAPE.keys(),
                    (values, request) -> WorkbookDecisions.parse(values)),
            new Argument(
                    InputEffects.EffectsQuestion.class,
                    InputEffects.EffectsQuestion.KEYS,
                    (values, request) -> InputEffects.EffectsQuestion.parse(values)),
            new Argument(GoalSeek.Goal.class, GoalSeek.Goal.KEYS, (values, request) -> new GoalSeek.Goal(values)),
            new Argument(Output.class, Output.SHAPE.keys(), Output::of),
            new Argument(Upload.class, Upload.KEYS, Upload::of));

    static Optional<Argument> of(Class<?> type) {
        return ALL.stream().filter(argument -> argument.type == type).findFirst();
    }

    Object read(HttpServletRequest request) throws IOException {
        return reading.from(Query.of(request).values(keys), request);
    }
}
