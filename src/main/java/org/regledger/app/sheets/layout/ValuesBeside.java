package org.regledger.app.sheets.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.grid.SheetRow;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.input.Reading;

/** Tells a label's values from the units and remarks beside them, where no headings do. */
final class ValuesBeside {
    // A word that a shape takes for a figure, a method in braces, or a figure that was mistyped.
    private static final Pattern IN_PLACE_OF_FIGURE =
            Pattern.compile("(?is)solve|n/?a|null|tb[acd]|[{=].*+|[(+-]?\\d\\S*+");

    private final Vocabulary vocabulary;
    private final SheetSurvey survey;
    private final Reading reading;

    ValuesBeside(Vocabulary vocabulary, SheetSurvey survey, Reading reading) {
        this.vocabulary = vocabulary;
        this.survey = survey;
        this.reading = reading;
    }

    /**
     * The facts among these cells. A label for words gives a blank one if it has none, since it may start a decision.
     *
     * @param figure whether the label is for amounts or rates
     */
    List<LabelledCell> facts(SheetRow row, SheetLabel typed, List<SheetCell> cells, boolean figure) {
        int next = typed.cell().column() + 1;
        SheetLabel label = typed;
        List<SheetCell> values = new ArrayList<>();
        for (SheetCell cell : cells) {
            if (figure && Measure.isOne(cell.plain()) && !Numeral.isFigure(cell)) {
                label = label.measuredIn(Measure.ofUnit(cell.plain()).in(cell));
            } else if (!CellRole.isComment(cell) || cell.column() == next) {
                values.add(cell);
            }
        }
        if (values.isEmpty()) {
            return figure
                    ? List.of()
                    : List.of(new LabelledCell(label, row.at(next).withText("")));
        }
        List<LabelledCell> facts = new ArrayList<>(List.of(new LabelledCell(label, values.get(0))));
        for (int i = 1; i < values.size(); i++) {
            SheetCell extra = values.get(i);
            boolean adjacent = extra.column() == values.get(i - 1).column() + 1;
            if (Numeral.isFigure(extra) || (figure && adjacent && standsForFigure(extra)) || isListed(label, extra)) {
                facts.add(new LabelledCell(label, extra));
                if (figure && !adjacent) {
                    extra.refuse(
                            reading,
                            "this figure stands apart from its row",
                            "Close the gap, or put a row of years above.");
                }
            } else if (i + 1 < values.size() && vocabulary.knows(vocabulary.label(extra))) {
                extra.refuse(
                        reading,
                        "the label " + extra.quoted() + " stands beside another",
                        "Give each label a row of its own.");
                break;
            } else if (i == 1 && adjacent && survey.mayBeSplit(label, extra)) {
                extra.refuse(
                        reading,
                        extra.quoted() + " may be the rest of the text before it",
                        "Put text that holds the separator in quotes, or put # before a remark.");
            }
        }
        return facts;
    }

    private static boolean standsForFigure(SheetCell extra) {
        return Numeral.isNil(extra) || IN_PLACE_OF_FIGURE.matcher(extra.text()).matches();
    }

    // A single word after a list is an item, since a mistyped one would otherwise pass for a remark.
    private boolean isListed(SheetLabel label, SheetCell extra) {
        return vocabulary.isList(label) && (!extra.text().contains(" ") || vocabulary.knows(vocabulary.label(extra)));
    }
}
