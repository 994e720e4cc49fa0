package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.input.Place;

/**
 * Follows which figures the titles, headings and footnotes speak for. A firm has one scale and one currency, so those
 * hold for all of its figures. A price base holds from its heading down to the next, or from its footnote up to the last.
 */
final class Notes {
    private static final Kind[] PRICE_BASE = {Kind.PRICE_BASE, Kind.BASE_MONTH};

    private final Vocabulary vocabulary;
    private final Drafts drafts;
    private final Map<Place, Measure> byCell = new HashMap<>();
    private final List<Place> sinceFootnote = new ArrayList<>();
    private Measure ofAllFirms = Measure.NONE;
    private Measure heading = Measure.NONE;
    private Measure footnote = Measure.NONE;

    /** What has been said since the last amount, and so has not yet met one. */
    private Measure pending = Measure.NONE;

    private boolean sheetHasFigures;

    Notes(Vocabulary vocabulary, Drafts drafts) {
        this.vocabulary = vocabulary;
        this.drafts = drafts;
    }

    void startSheet(String name) {
        heading = Measure.NONE;
        pending = Measure.ofProse(name).citing("the sheet's name");
        sheetHasFigures = false;
    }

    void addHeading(Measure measure) {
        pending = pending.and(measure);
    }

    void addFootnote(Measure measure) {
        if (sheetHasFigures) {
            drafts.firm().note(measure.without(PRICE_BASE));
            footnote = footnote.and(measure.only(PRICE_BASE));
        }
        // "Note: the amounts below ..." looks like a footnote too.
        addHeading(sheetHasFigures ? measure.only(PRICE_BASE) : measure);
    }

    void addForAllFirms(Measure measure) {
        ofAllFirms = ofAllFirms.and(measure);
    }

    /** Takes the figures of one row, and what the remarks beside them say. */
    void addFigures(List<LabelledCell> figures, Measure remarks) {
        if (!footnote.isEmpty()) {
            applyFootnote();
        }
        Measure above = pending.replacing(heading);
        if (figures.stream().anyMatch(fact -> vocabulary.isMoney(fact.label()))) {
            drafts.firm().note(pending.without(PRICE_BASE));
            heading = above;
            pending = Measure.NONE;
        }
        Measure measure = remarks.and(above);
        for (LabelledCell figure : figures) {
            sinceFootnote.add(figure.cell().place());
            add(figure.cell().place(), measure);
        }
        sheetHasFigures = true;
    }

    private void add(Place cell, Measure measure) {
        if (!measure.isEmpty()) {
            byCell.merge(cell, measure, Measure::and);
        }
    }

    private void applyFootnote() {
        sinceFootnote.forEach(cell -> add(cell, footnote));
        sinceFootnote.clear();
        footnote = Measure.NONE;
    }

    /** What no amount has followed speaks for those above it, or on a sheet without any, for the firm's other sheets. */
    void endSheet() {
        if (sheetHasFigures) {
            addFootnote(pending);
        } else {
            drafts.firm().note(pending);
        }
        applyFootnote();
    }

    List<FirmDraft> applied(List<FirmDraft> firms) {
        for (FirmDraft firm : firms) {
            firm.firm().note(ofAllFirms);
            Measure general = firm.firm().notes();
            firm.decisions()
                    .forEach(decision -> decision.facts()
                            .replaceAll(fact -> fact.measuredIn(
                                            byCell.getOrDefault(fact.cell().place(), Measure.NONE))
                                    .measuredIn(general)));
        }
        return firms;
    }
}
