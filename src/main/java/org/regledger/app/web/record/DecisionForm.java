package org.regledger.app.web.record;

import java.util.List;
import java.util.Set;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.form.FormValues;
import org.regledger.decision.DecisionType;
import org.regledger.input.Key;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Sequence;

/** How the boxes of one form become a decision file, and its problems find their way back. */
interface DecisionForm {
    /** The keys that the form, and not the user, fills in. */
    Set<String> IMPLIED = Set.of("type", "documents", "corrects", "revokes", "set");

    List<Key<?>> keys();

    /** The type of decision whose keys it has. */
    DecisionType type();

    /** What the boxes hold before anything is typed. */
    FormValues start();

    /** The file that the form's values make, or a {@link Refusal}. */
    Mapping file(Mapping values);

    /** The name in this form of a problem's field in that file. */
    String control(String field);

    List<FormPart> parts(Form form);

    static List<Key<?>> without(List<Key<?>> keys, Set<String> names) {
        return keys.stream().filter(key -> !names.contains(key.name())).toList();
    }

    static Mapping file(Node firm, Mapping decision) {
        return Mapping.EMPTY.with("firm", firm).with("decisions", Sequence.of(List.of(decision)));
    }

    static String inDecision(String field) {
        return field.replaceFirst("^decisions\\[0]\\.?", "");
    }
}
