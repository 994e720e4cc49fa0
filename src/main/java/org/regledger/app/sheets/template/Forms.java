package org.regledger.app.sheets.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.FieldPath.Described;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.template.TemplateCell.Look;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.decision.Header;
import org.regledger.explanation.Label;
import org.regledger.input.Names;
import org.regledger.input.Shape;

/** Lays out the template's sheets. */
final class Forms {
    private static final int CLASS_ROWS = 12;
    static final int DECISION_ROWS = 20;

    private static final List<String> GUIDE = List.of(
            "Fill in the shaded cells that apply, and leave the others empty.",
            "Give the firm's details once. When the firm is in the ledger, its id is enough.",
            "The year headings are the determination's period: type over them, and add or delete columns to fit.",
            "Put one value for all years under Value, or one figure under each year. A dash is nil.",
            "Write rates with a percent sign, and amounts in the firm's unit. Formulas are read by their results.",
            "To split opex or revenue adjustments into lines, give each a row such as Opex: labour.",
            "Asset classes are optional. With them, leave the firm's opening RAB, capex and depreciation empty.",
            "For another period, copy the sheets of the determination and its asset classes, and give them a new id.",
            "Every other decision is one row: a rate reset, actuals, an adjustment, a correction and so on.",
            "A row, column or sheet whose label starts with # is left out.",
            "See the figures with regledger preview FILE, and record them with regledger record FILE.");

    private final List<TemplateCell> years;

    Forms(int firstYear, int count) {
        years = IntStream.range(firstYear, firstYear + count)
                .mapToObj(year -> TemplateCell.of(Integer.toString(year), Look.HEADING))
                .toList();
    }

    List<TemplateForm> all() {
        return List.of(guide(GUIDE), firm(), determination(), assetClasses(), laterDecisions());
    }

    static TemplateForm guide(List<String> lines) {
        return new TemplateForm(
                "Read me",
                List.of(110),
                Stream.concat(
                                Stream.of(TemplateCell.of("Decisions for regledger", Look.TITLE)),
                                lines.stream().map(line -> TemplateCell.of(line, Look.NOTE)))
                        .map(List::of)
                        .toList());
    }

    static TemplateForm firm() {
        List<List<TemplateCell>> rows = new ArrayList<>(List.of(headings("Item", "Value", "Notes")));
        for (Described leaf : FieldPath.leaves(Firm.SHAPE.keys())) {
            String label = leaf.field().key().equals(Firm.ID.name()) ? "Firm" : label(leaf.field());
            rows.add(List.of(
                    TemplateCell.of(label, Look.LABEL),
                    TemplateCell.input(leaf.field()),
                    TemplateCell.of(leaf.description(), Look.NOTE)));
        }
        return new TemplateForm("Firm", List.of(16, 32, 70), rows);
    }

    private TemplateForm determination() {
        List<List<TemplateCell>> rows =
                new ArrayList<>(List.of(row(headings("Item", "Value"), years, headings("Notes"))));
        String group = "";
        for (Described leaf :
                FieldPath.leaves(DecisionType.DETERMINATION.shape().keys())) {
            FieldPath field = leaf.field();
            String parent = field.steps().size() > 1 || field.shape().kind() == Shape.Kind.EITHER
                    ? field.steps().get(0)
                    : "";
            if (!parent.equals(group)) {
                rows.add(List.of());
            }
            group = parent;
            if (!Set.of("first_year", "years", "rules", "months").contains(field.key())) {
                rows.add(item(leaf));
            }
        }

        return new TemplateForm("Determination", List.of(36, 18, 14), rows);
    }

    List<TemplateCell> years() {
        return years;
    }

    List<TemplateCell> item(Described leaf) {
        FieldPath field = leaf.field();
        TemplateCell value = field.key().equals(Header.TYPE.name())
                ? TemplateCell.of(Names.of(DecisionType.DETERMINATION), Look.LABEL)
                : TemplateCell.input(field);
        return row(
                List.of(TemplateCell.of(label(field), Look.LABEL), value),
                Collections.nCopies(
                        years.size(), field.isYearly() ? TemplateCell.input(field) : TemplateCell.of("", Look.LABEL)),
                List.of(TemplateCell.of(leaf.description(), Look.NOTE)));
    }

    private TemplateForm assetClasses() {
        Map<Boolean, List<FieldPath>> yearly =
                FieldPath.leaves(Vocabulary.classKeys(DecisionType.DETERMINATION)).stream()
                        .map(Described::field)
                        .collect(Collectors.partitioningBy(FieldPath::isYearly));
        List<List<TemplateCell>> rows = new ArrayList<>(List.of(
                headings("Item", "Value", "Notes"),
                List.of(
                        TemplateCell.of("Id", Look.LABEL),
                        TemplateCell.of("", Look.WORDS),
                        TemplateCell.of("The determination that these classes belong to.", Look.NOTE)),
                List.of()));
        rows.addAll(table(yearly.getOrDefault(false, List.of()), CLASS_ROWS));
        rows.add(List.of());
        rows.add(row(headings("Asset class", "Item"), years, List.of()));
        TemplateCell item = new TemplateCell(
                "",
                Look.WORDS,
                yearly.getOrDefault(true, List.of()).stream().map(Forms::label).toList());
        rows.addAll(Collections.nCopies(
                CLASS_ROWS,
                row(
                        List.of(TemplateCell.of("", Look.WORDS), item),
                        Collections.nCopies(years.size(), TemplateCell.of("", Look.FIGURE)),
                        List.of())));
        return new TemplateForm("Asset classes", List.of(28, 18, 14), rows);
    }

    // One Year column serves whichever key places a decision in time.
    private static TemplateForm laterDecisions() {
        Map<String, FieldPath> fields = new LinkedHashMap<>();
        Arrays.stream(DecisionType.values())
                .filter(type -> !type.isReviewStage())
                .filter(type -> type != DecisionType.DETERMINATION)
                .flatMap(type -> FieldPath.leaves(type.shape().keys()).stream()
                        .map(Described::field)
                        .map(field -> Vocabulary.yearKey(type).equals(Optional.of(field.name()))
                                ? new FieldPath(List.of("year"), field.shape())
                                : field))
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        List<FieldPath> columns = fields.values().stream()
                .sorted(Comparator.comparing(field -> Set.of("source", "note").contains(field.key())))
                .toList();
        return new TemplateForm("Other decisions", List.of(16, 18, 14), table(columns, DECISION_ROWS));
    }

    private static List<List<TemplateCell>> table(List<FieldPath> fields, int blankRows) {
        List<List<TemplateCell>> rows = new ArrayList<>();
        rows.add(headings(fields.stream()
                .map(field -> field.name().equals("name") ? "Asset class" : label(field))
                .toArray(String[]::new)));
        rows.addAll(Collections.nCopies(
                blankRows, fields.stream().map(TemplateCell::input).toList()));
        return rows;
    }

    static String label(FieldPath field) {
        return label(field.steps());
    }

    static String label(List<String> steps) {
        String words = Label.spoken(String.join(" ", steps));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    static List<TemplateCell> headings(String... texts) {
        return Arrays.stream(texts)
                .map(text -> TemplateCell.of(text, Look.HEADING))
                .toList();
    }

    static List<TemplateCell> row(List<TemplateCell> left, List<TemplateCell> middle, List<TemplateCell> right) {
        return Stream.of(left, middle, right).flatMap(List::stream).toList();
    }
}
