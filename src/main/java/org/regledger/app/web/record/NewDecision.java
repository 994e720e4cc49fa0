package org.regledger.app.web.record;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.Node;

/**
 * The form of a decision that stands on its own, or of a revocation.
 *
 * @param firmId empty for a firm that this decision is the first of
 * @param given the keys that are known without asking
 */
record NewDecision(Optional<String> firmId, FormLayout layout, Mapping given, FormValues start)
        implements DecisionForm {
    private static final Key<Firm> FIRM =
            Key.required("firm", Firm.SHAPE, "None of this can be changed once it is recorded.");

    @Override
    public List<Key<?>> keys() {
        List<Key<?>> own = DecisionForm.without(
                DecisionForm.without(layout.keys(Mapping.EMPTY), IMPLIED),
                given.entries().keySet());
        return firmId.isPresent()
                ? own
                : Stream.<Key<?>>concat(Stream.of(FIRM), own.stream()).toList();
    }

    @Override
    public Mapping file(Mapping values) {
        Map<String, Node> decision =
                new LinkedHashMap<>(values.without(FIRM.name()).entries());
        decision.putAll(given.with("type", Names.of(layout.type())).entries());
        Node firm = firmId.<Node>map(id -> Mapping.EMPTY.with("id", id))
                .or(() -> values.find(FIRM.name()))
                .orElse(Mapping.EMPTY);
        return DecisionForm.file(firm, Mapping.of(decision));
    }

    @Override
    public DecisionType type() {
        return layout.type();
    }

    @Override
    public String control(String field) {
        return DecisionForm.inDecision(field);
    }

    @Override
    public List<FormPart> parts(Form form) {
        return layout.parts(form, FIRM.name(), "The firm");
    }
}
