package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.decision.Header;
import org.regledger.input.Place;

/** The facts of one firm or one decision, before they are read. */
public final class DecisionDraft {
    private final List<LabelledCell> facts = new ArrayList<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private String id = "";
    private Measure notes = Measure.NONE;

    public List<LabelledCell> facts() {
        return facts;
    }

    /** As typed, or empty. */
    public String id() {
        return id;
    }

    /** Of a firm, what titles and footnotes say of all its figures. */
    Measure notes() {
        return notes;
    }

    void note(Measure measure) {
        notes = notes.and(measure);
    }

    /** Where its id is, or else its first label. */
    public Place place() {
        return facts.stream()
                .filter(fact -> !id.isEmpty() && fact.cell().text().equals(id))
                .map(LabelledCell::cell)
                .findFirst()
                .orElseGet(() -> facts.get(0).label().cell())
                .place();
    }

    /** Adds a fact under a key that can start a draft. */
    void add(String key, LabelledCell fact) {
        keys.add(key);
        id = key.equals(Header.ID.name()) ? fact.cell().text() : id;
        if (!fact.cell().isBlank()) {
            facts.add(fact);
        }
    }

    void add(LabelledCell fact) {
        facts.add(fact);
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    /** Whether this key came first, and the id has followed: the same key again then starts the next draft. */
    boolean openedWith(String key) {
        return has(Header.ID.name()) && keys.iterator().next().equals(key);
    }

    void takeOver(DecisionDraft later) {
        facts.addAll(later.facts);
        note(later.notes);
    }
}
