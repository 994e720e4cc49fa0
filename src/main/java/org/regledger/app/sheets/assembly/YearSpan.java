package org.regledger.app.sheets.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.input.Limits;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Shapes;

/** The years that a decision's figures must cover. */
record YearSpan(int first, int last) {
    /**
     * The years that the decision states, or else those of its headings. Keys that it leaves out are filled in.
     *
     * @param tree its values that do not vary by year
     */
    static Optional<YearSpan> settle(FieldBinding decision, DocumentTree tree, Reading reading) {
        Optional<String> key = decision.type().flatMap(Vocabulary::yearKey);
        Optional<Integer> stated = key.flatMap(tree::find).flatMap(Shapes.YEAR::attempt);
        boolean period = decision.is(DecisionType.DETERMINATION);
        // A year with no figure at all is still a year of a period; another decision has only the years it fills.
        List<YearLabel> headings = decision.fields().values().stream()
                .filter(field -> !field.field().isWithin(RulebookLabels.BROUGHT_FORWARD))
                .flatMap(field -> (period ? field.facts() : field.values()).stream())
                .flatMap(fact -> fact.year().stream())
                .distinct()
                .sorted(Comparator.comparingInt(year -> number(year, stated.orElse(1))))
                .toList();
        if (headings.isEmpty()) {
            if (period && decision.fields().values().stream().anyMatch(YearSpan::isLabelledYear)) {
                tree.putIfAbsent("years", new Scalar("1", Scalar.Type.TEXT, decision.place()));
            }
            return stated.map(first -> new YearSpan(first, first + length(tree).orElse(1) - 1));
        }
        YearLabel earliest = headings.get(0);
        YearLabel latest = headings.get(headings.size() - 1);
        if (earliest.isCount() && stated.isEmpty()) {
            earliest.cell()
                    .refuse(
                            reading,
                            "the years are counted, but nothing says which is the first",
                            "Write years such as 2020-21, or add a row for " + key.orElse("first_year") + ".");
            return Optional.empty();
        }
        int first = stated.orElse(earliest.number());
        int last = length(tree).map(years -> first + years - 1).orElse(number(latest, first));
        key.ifPresent(name -> tree.putIfAbsent(name, earliest.cell().node(Integer.toString(first))));
        // The year of a correction is the year of the decision as corrected.
        decision.corrected()
                .filter(type -> type != DecisionType.DETERMINATION)
                .flatMap(Vocabulary::yearKey)
                .filter(name -> !decision.mentions(name))
                .ifPresent(name -> tree.put(
                        List.of(Correction.SET.name(), name), earliest.cell().node(Integer.toString(first)), reading));
        if (period) {
            tree.putIfAbsent("years", latest.cell().node(Integer.toString(last - first + 1)));
        }
        return Optional.of(new YearSpan(first, last));
    }

    // "Year, 2021" heads a table of one year.
    private static boolean isLabelledYear(FieldFacts field) {
        return field.field().key().equals(Determination.FIRST_YEAR.name())
                && field.facts().stream()
                        .anyMatch(fact -> fact.label().spellings().get(0).equals("year"));
    }

    private static Optional<Integer> length(DocumentTree tree) {
        return tree.find("years").flatMap(Shapes.whole(1, Limits.PERIOD_YEARS)::attempt);
    }

    private static int number(YearLabel year, int first) {
        return year.isCount() ? first + year.number() - 1 : year.number();
    }

    int yearOf(YearLabel heading) {
        return number(heading, first);
    }

    boolean covers(int year) {
        return year >= first && year <= last;
    }

    String words() {
        return first >= last ? Integer.toString(first) : first + " to " + last;
    }
}
