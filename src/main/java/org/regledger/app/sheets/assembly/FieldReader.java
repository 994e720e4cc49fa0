package org.regledger.app.sheets.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.decision.DecisionType;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Reading;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;

/** Builds the document of one firm or decision from its fields. */
final class FieldReader {

    private final FieldBinding binding;
    private final CellValues values;
    private final Reading reading;
    private final DocumentTree tree;
    private Optional<YearSpan> span = Optional.empty();

    FieldReader(FieldBinding binding, CellValues values, Reading reading) {
        this.binding = binding;
        this.values = values;
        this.reading = reading;
        this.tree = new DocumentTree(binding.place());
    }

    Optional<YearSpan> span() {
        return span;
    }

    /** @param corrected the years of the determination that this one corrects, if that is in the file */
    Mapping read(Optional<YearSpan> corrected) {
        Predicate<FieldFacts> placesInTime = facts -> facts.field().steps().size() == 1
                && !facts.field().isFigure()
                && !facts.field().isYearly();
        binding.fields().values().stream().filter(placesInTime).forEach(facts -> put(facts, false));
        Optional<YearSpan> own = YearSpan.settle(binding, tree, reading);
        Optional<YearSpan> kept =
                corrected.filter(years -> !binding.mentions("years") && !binding.mentions("first_year"));
        span = kept.or(() -> own);
        boolean strict = binding.is(DecisionType.DETERMINATION) || kept.isPresent();
        binding.fields().values().stream().filter(placesInTime.negate()).forEach(facts -> put(facts, strict));
        VolumeUnits.put(binding, tree, reading);
        return tree.mapping();
    }

    private void put(FieldFacts facts, boolean strict) {
        FieldPath field = facts.field();
        Reading at = reading.at(field.name());
        List<LabelledCell> given = facts.values();
        if (given.isEmpty()) {
            facts.facts().stream()
                    .filter(LabelledCell::total)
                    .findFirst()
                    .ifPresent(total -> total.cell()
                            .refuse(at, "there is a total, but no figure for any year", "Give each year's figure."));
            return;
        }
        if (given.stream().allMatch(fact -> isLeftOut(field, fact.cell()))) {
            return;
        }
        boolean dated = given.stream().anyMatch(fact -> fact.year().isPresent());
        Node node;
        if (field.isList() && !CellValues.isWhole(given.get(0).cell())) {
            node = listed(facts, given.stream().flatMap(FieldReader::split).toList(), at);
        } else if (dated && field.isWithin(RulebookLabels.BROUGHT_FORWARD)) {
            node = new YearlyRow(facts, values, at).readBefore(span);
        } else if (field.isYearly()
                && dated
                && !isOneForAll(given)
                && !(given.size() == 1 && CellValues.isNull(given.get(0).cell()))) {
            node = span.map(years -> new YearlyRow(facts, values, at).read(years, strict))
                    .orElse(new Scalar("", Scalar.Type.INVALID, binding.place()));
            RowSums.checkTotal(facts, node, values, at);
        } else if (field.isYearly() && given.size() > 1 && isOneRow(given)) {
            node = undated(facts, given, at);
        } else {
            node = single(facts, given, at);
        }
        boolean less = facts.label().deducts() && field.named().isEmpty();
        tree.put(field.steps(), less ? Deductions.ofRowLabelledLess(node, at) : node, at);
        if (Vocabulary.isUntaxedLine(field)) {
            tree.put(
                    List.of(field.steps().get(0), field.steps().get(1), "taxed"),
                    facts.label().cell().node("false"),
                    at);
        }
    }

    // A dash is nil only where there is a figure to be nil. Land has no life, which is not a life of 0.
    private static boolean isLeftOut(FieldPath field, SheetCell cell) {
        return (!field.isFigure()
                        || (field.key().endsWith("_life") && field.named().isEmpty()))
                && (Numeral.isNil(cell) || CellValues.isNotApplicable(cell));
    }

    // A reset or update that is entered under one year runs on to the end of its period.
    private boolean isOneForAll(List<LabelledCell> given) {
        return given.size() == 1
                && binding.corrected()
                        .or(binding::type)
                        .filter(type -> type == DecisionType.RATE_RESET || type == DecisionType.UPDATE)
                        .isPresent()
                && binding.fields().values().stream()
                        .flatMap(field -> field.facts().stream())
                        .flatMap(fact -> fact.year().stream())
                        .allMatch(year -> span.filter(years -> years.yearOf(year) == years.first())
                                .isPresent());
    }

    private static boolean isOneRow(List<LabelledCell> given) {
        return given.stream()
                        .map(fact -> fact.label().cell().place())
                        .distinct()
                        .count()
                == 1;
    }

    private static Stream<LabelledCell> split(LabelledCell fact) {
        SheetCell cell = fact.cell();
        // A comma before a digit may be a decimal one.
        return cell.content() != SheetCell.Content.TEXT
                ? Stream.of(fact)
                : Arrays.stream(cell.text().split(" *+(;|,(?!\\d)) *+", -1))
                        .map(part -> new LabelledCell(
                                fact.label(), cell.withText(part), fact.year(), fact.assetClass(), false));
    }

    private Node undated(FieldFacts facts, List<LabelledCell> given, Reading at) {
        boolean hasTable = binding.fields().values().stream()
                .flatMap(field -> field.facts().stream())
                .anyMatch(fact -> fact.year().isPresent());
        return hasTable
                ? given.get(1)
                        .cell()
                        .refuse(
                                at,
                                "this second figure has no year above it",
                                "Move the row below the years. In CSV, put a number that holds a comma in quotes.")
                : listed(facts, given, at);
    }

    private Node listed(FieldFacts facts, List<LabelledCell> given, Reading at) {
        return new Sequence(
                given.stream().map(fact -> values.read(facts.field(), fact, at)).toList(),
                facts.label().cell().place());
    }

    private Node single(FieldFacts facts, List<LabelledCell> given, Reading at) {
        FieldPath field = facts.field();
        if (binding.is(DecisionType.DETERMINATION) && span.isPresent() && OpeningRow.isOne(facts, span.get())) {
            return OpeningRow.read(facts, span.get(), values, tree, at);
        }
        LabelledCell first = given.get(0);
        for (LabelledCell fact : given) {
            Optional<Integer> year = span.flatMap(years -> fact.year().map(years::yearOf));
            if (binding.type().flatMap(Vocabulary::yearKey).isPresent()
                    && !binding.is(DecisionType.DETERMINATION)
                    && year.filter(number -> number != span.orElseThrow().first())
                            .isPresent()) {
                return fact.cell()
                        .refuse(
                                at,
                                "this is for " + year.get() + ", but the decision is for "
                                        + span.orElseThrow().first(),
                                "Give each year a decision of its own, with its own id and date.");
            } else if (!repeats(field, first, fact)) {
                return fact.cell()
                        .refuse(
                                at,
                                "this is given twice, here and in "
                                        + first.cell().place().cell(),
                                "Remove one of them."
                                        + (field.isFigure()
                                                ? " In CSV, put a number that holds a comma in quotes."
                                                : ""));
            }
        }
        if (field.item().kind() == Shape.Kind.RATE
                && Numeral.isNil(first.cell())
                && !binding.is(DecisionType.DETERMINATION)) {
            return first.cell()
                    .refuse(at, "a dash here can mean 0% or no change", "Write 0%, or leave the cell empty.");
        }
        return values.read(field, first, at);
    }

    // Two like figures may be two things to add, unless one table repeats them on each of its rows.
    private static boolean repeats(FieldPath field, LabelledCell first, LabelledCell other) {
        return first.cell().place().equals(other.cell().place())
                || (first.cell().plain().equalsIgnoreCase(other.cell().plain())
                        && (!field.isFigure()
                                || (first.label().cell().equals(other.label().cell())
                                        && (other.year().isPresent()
                                                || first.cell().column()
                                                        == other.cell().column()))));
    }
}
