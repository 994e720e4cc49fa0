package org.regledger.app.web.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.app.ledger.FirmView;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.input.Group;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Refusal;
import org.regledger.input.Shapes;
import org.regledger.quantity.Unreadable;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.Rulebook;

/** The form of an earlier decision, filled in as it stands. The cells that the user changes make the correction. */
final class CorrectionForm implements DecisionForm {
    private static final String OWN = "correction";

    private final String firmId;
    private final String target;
    private final boolean remade;
    private final FormLayout layout;
    private final List<Key<?>> keys;
    private final FormValues start;
    private final Mapping stored;

    /** What {@link #file} last found. */
    private Optional<ChangedPaths> changes = Optional.empty();

    CorrectionForm(FirmView view, String target, boolean remade) {
        Timeline timeline = new Timeline(view.history());
        Step step = timeline.step(target).orElseThrow();
        // A typing error is mended in the decision as it was typed, whatever the regulator made of it later.
        InForce stood = timeline.inForce(target, remade ? Cut.LATEST : step.time())
                .orElseThrow(() -> Refusal.invalid(
                        "",
                        Unreadable.quote(target) + " is no longer a decision that can be corrected",
                        "Record a new decision."));
        this.firmId = view.firm().id();
        this.target = target;
        this.stored = stood.stored();
        this.remade = remade;
        this.layout = new FormLayout(stood.decision().header().type(), rulebook(view, stood));
        this.keys = DecisionForm.without(
                layout.keys(stood.stored()),
                remade
                        ? Set.of("id", "type", "regime", "documents", "decided")
                        : Set.of("id", "type", "regime", "documents"));
        this.start = FormValues.of(
                keys, stood.stored().with("decided", step.time().date().toString()));
    }

    /** The one that it gives values for, if it does. */
    private static Optional<Rulebook> rulebook(FirmView view, InForce stood) {
        Optional<Determination> period = stood.decision() instanceof Determination own
                ? Optional.of(own)
                : view.model().periods().stream()
                        .map(PeriodModel::terms)
                        .filter(terms -> terms.amendments().stream()
                                .anyMatch(amendment -> amendment.id().equals(stood.id())))
                        .map(PeriodTerms::determination)
                        .findFirst();
        boolean takesValues = stood.decision()
                .header()
                .type()
                .shape()
                .within(RulebookBoxes.VALUES)
                .isPresent();
        return period.flatMap(Determination::rules)
                .map(PeriodRulebook::rulebook)
                .filter(any -> takesValues);
    }

    @Override
    public List<Key<?>> keys() {
        List<Key<?>> own = new ArrayList<>(
                DecisionForm.without(DecisionType.CORRECTION.shape().keys(), IMPLIED));
        own.removeIf(key -> key.name().equals("decided"));
        if (remade) {
            own.add(1, Key.required("decided", Shapes.DATE, "The date on which the decision was remade."));
        }
        return Stream.<Key<?>>concat(Stream.of(Key.required(OWN, Group.of(fields -> fields, own), "")), keys.stream())
                .toList();
    }

    @Override
    public FormValues start() {
        return start;
    }

    @Override
    public Mapping file(Mapping values) {
        Mapping was = new Form(keys, start).read();
        changes = Optional.of(new ChangedPaths(stored, was, values.without(OWN)));
        Mapping set = changes.get().set();
        Mapping own = (Mapping) values.find(OWN).orElse(Mapping.EMPTY);
        if (set.entries().isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "nothing has been changed",
                    "Change the boxes that are wrong, or clear one to remove its value.");
        }
        // Without its date it would be recorded as a typing error, and so would rewrite the past.
        if (remade && own.find("decided").isEmpty()) {
            throw Refusal.invalid(
                    OWN + ".decided", "a remade decision needs its date", "Write the date on which it was remade.");
        }
        return DecisionForm.file(
                Mapping.EMPTY.with("id", firmId),
                own.with("type", OWN).with("corrects", target).with("set", set));
    }

    @Override
    public DecisionType type() {
        return layout.type();
    }

    @Override
    public String control(String field) {
        String inner = DecisionForm.inDecision(field);
        if (inner.matches("set(\\..*)?")) {
            String path = inner.replaceFirst("set\\.?", "");
            return changes.map(found -> found.box(path)).orElse(path);
        }
        return inner.equals(field) ? field : OWN + "." + inner;
    }

    @Override
    public List<FormPart> parts(Form form) {
        return layout.parts(form, OWN, remade ? "The remaking" : "The correction");
    }
}
