package org.regledger.app.sheets.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.FieldPath.Described;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.layout.RulebookCells;
import org.regledger.app.sheets.template.TemplateCell.Look;
import org.regledger.decision.DecisionType;
import org.regledger.input.Limits;
import org.regledger.input.Names;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.Members;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.StandardLines;
import org.springframework.util.StringUtils;

/** Lays out the sheets of a template for one rulebook. */
final class RulebookForms {
    private static final int EARLIER_YEARS = 5;
    private static final int UNNAMED_MEMBERS = 3;
    private static final int MOST_COLUMNS = 200;
    private static final List<Integer> WIDTHS = List.of(52, 22, 14);

    private static final List<String> GUIDE = List.of(
            "Fill in the shaded cells that apply. An input with a default may be left empty.",
            "Give the firm's details once. When the firm is in the ledger, its id is enough.",
            "The year headings are the determination's period: type over them, and add or delete columns to fit.",
            "Put one value for all years under Value, or one figure under each year. A dash is nil.",
            "Write rates with a percent sign, and amounts in the firm's unit. Formulas are read by their results.",
            "A member's name follows a colon. Type over it, copy the row for more members, or remove it for one value for all.",
            "Balances brought forward are needed only where the period before is not in the ledger. Add columns for more years.",
            "An update replaces inputs from a year to the end of the period. Copy its form for another.",
            "Each year's actuals are one row, with the type actuals.",
            "A row, column or sheet whose label starts with # is left out.",
            "See the figures with regledger preview FILE, and record them with regledger record FILE.");

    private final TemplateRules rules;
    private final RulebookLabels labels;
    private final Forms period;
    private final int firstYear;
    private final Members known;

    RulebookForms(TemplateRules rules, int firstYear, int years) {
        this.rules = rules;
        this.labels = RulebookCells.labels(rules.rulebook());
        this.period = new Forms(firstYear, years);
        this.firstYear = firstYear;
        Members ofRulebook = PeriodRulebook.of(rules.rulebook(), Map.of(), Map.of(), firstYear, years)
                .members();
        Map<String, List<String>> members = new HashMap<>(ofRulebook.byDimension());
        members.putAll(rules.members());
        rules.rulebook()
                .all()
                .flatMap(definition -> definition.by().stream())
                .forEach(dimension -> members.putIfAbsent(
                        dimension,
                        IntStream.rangeClosed(1, UNNAMED_MEMBERS)
                                .mapToObj(number -> dimension + " " + number)
                                .toList()));
        this.known = new Members(members);
    }

    List<TemplateForm> all() {
        return List.of(Forms.guide(GUIDE), Forms.firm(), determination(), update(), actuals());
    }

    private TemplateForm determination() {
        List<List<TemplateCell>> rows = head(
                DecisionType.DETERMINATION,
                "id",
                "decided",
                "starts",
                "months",
                "volume_unit",
                "tolerance",
                "inputs",
                "source",
                "note");
        rows.add(3, List.of(TemplateCell.of("Rules", Look.LABEL), TemplateCell.of(rules.name(), Look.WORDS)));
        // A rulebook's own customers or volume stand in for the determination's.
        keys(DecisionType.DETERMINATION, "customers", "volume").stream()
                .filter(key -> rules.rulebook().find(key.field().name()).isEmpty())
                .forEach(key -> rows.add(period.item(key)));
        rows.addAll(inputs(true));
        rows.add(List.of());
        rules.rulebook().definitions().values().stream()
                .filter(line -> line.kind() != Definition.Kind.INPUT
                        && line.by().isEmpty()
                        && StandardLines.ALL.contains(line.name()))
                .forEach(line -> rows.addAll(rowsOf(
                        RulebookLabels.PUBLISHED,
                        line,
                        period.years().size(),
                        "Optional: as the regulator printed it.")));
        List<Definition> earlier = rules.rulebook().broughtForward();
        if (!earlier.isEmpty()) {
            rows.add(List.of());
            rows.add(tableHead(new Forms(firstYear - EARLIER_YEARS, EARLIER_YEARS)));
            earlier.forEach(line -> rows.addAll(rowsOf(
                    RulebookLabels.BROUGHT_FORWARD,
                    line,
                    EARLIER_YEARS,
                    "Up to " + (firstYear - 1) + ". That year alone can go under Value.")));
        }
        return new TemplateForm("Determination", WIDTHS, rows);
    }

    private TemplateForm update() {
        List<List<TemplateCell>> rows = head(DecisionType.UPDATE, "id", "decided", "from_year", "source", "note");
        rows.addAll(inputs(false));
        return new TemplateForm("Update", WIDTHS, rows);
    }

    private TemplateForm actuals() {
        List<TemplateCell> blanks = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        for (Described key : keys(DecisionType.ACTUALS, "id", "type", "decided", "year", "revenue")) {
            headings.add(Forms.label(key.field()));
            blanks.add(TemplateCell.input(key.field()));
        }
        rules.rulebook().inputs().stream()
                .flatMap(input -> labelsOf(RulebookLabels.VALUES, input))
                .limit(MOST_COLUMNS)
                .forEach(label -> {
                    headings.add(label);
                    blanks.add(TemplateCell.of("", Look.FIGURE));
                });
        List<List<TemplateCell>> rows = new ArrayList<>(List.of(Forms.headings(headings.toArray(String[]::new))));
        rows.addAll(Collections.nCopies(Forms.DECISION_ROWS, blanks));
        return new TemplateForm("Actuals", List.of(16, 18), rows);
    }

    private static List<Described> keys(DecisionType type, String... names) {
        return FieldPath.leaves(type.shape().keys()).stream()
                .filter(key -> List.of(names).contains(key.field().name()))
                .toList();
    }

    private static List<TemplateCell> tableHead(Forms years) {
        return Forms.row(Forms.headings("Item", "Value"), years.years(), Forms.headings("Notes"));
    }

    private List<List<TemplateCell>> head(DecisionType type, String... names) {
        List<List<TemplateCell>> rows = new ArrayList<>(List.of(tableHead(period)));
        keys(type, names).forEach(key -> rows.add(period.item(key)));
        rows.add(2, List.of(TemplateCell.of("Type", Look.LABEL), TemplateCell.of(Names.of(type), Look.LABEL)));
        return rows;
    }

    private List<List<TemplateCell>> inputs(boolean withDefaults) {
        List<List<TemplateCell>> rows = new ArrayList<>();
        rules.rulebook().inputs().stream()
                .collect(Collectors.groupingBy(
                        input -> input.rule().caption().section(), LinkedHashMap::new, Collectors.toList()))
                .forEach((section, inputs) -> {
                    rows.add(List.of());
                    rows.add(List.of(TemplateCell.of("# " + (section.isEmpty() ? "Inputs" : section), Look.SECTION)));
                    inputs.forEach(input -> rows.addAll(rowsOf(
                            RulebookLabels.VALUES,
                            input,
                            period.years().size(),
                            withDefaults ? defaultOf(input) : "")));
                });
        return rows;
    }

    private static String defaultOf(Definition input) {
        return input.defaults()
                .map(defaults -> defaults.byMember().entrySet().stream()
                        .map(each -> String.join(" ", each.getKey()) + " "
                                + each.getValue().values().stream()
                                        .map(Object::toString)
                                        .collect(Collectors.joining(", ")))
                        .map(String::strip)
                        .collect(Collectors.joining("; ", "Default: ", ".")))
                .orElse("Needed.");
    }

    // The note starts with #, so that no word of the rulebook's is taken for the unit of the figures beside it.
    private List<List<TemplateCell>> rowsOf(String holder, Definition definition, int years, String remark) {
        String unit = switch (RulebookLabels.unit(definition)) {
            case MONEY -> "Money.";
            case RATE -> "A rate.";
            default -> "A number.";
        };
        String note = Stream.of(
                        "#",
                        unit,
                        remark,
                        definition.rule().caption().about(),
                        definition.rule().caption().source())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" "));
        return labelsOf(holder, definition)
                .map(label -> Forms.row(
                        List.of(TemplateCell.of(label, definition.by().isEmpty() ? Look.LABEL : Look.WORDS)),
                        Collections.nCopies(1 + years, TemplateCell.of("", Look.FIGURE)),
                        List.of(TemplateCell.of(StringUtils.truncate(note, 500), Look.NOTE))))
                .toList();
    }

    private Stream<String> labelsOf(String holder, Definition definition) {
        double count = definition.by().stream()
                .mapToDouble(dimension -> known.of(dimension).size())
                .reduce(1, (a, b) -> a * b);
        List<List<String>> members = count > Limits.MEMBERS ? List.of(List.of()) : known.of(definition.by());
        return members.stream().map(member -> label(holder, definition, member));
    }

    /** The most readable label that reads back as this figure and no other. */
    private String label(String holder, Definition definition, List<String> member) {
        List<String> steps =
                labels.field(holder, definition.name(), member, true).steps();
        String prefix = Forms.label(List.of(holder)) + ": ";
        List<String> names = List.of(
                definition.rule().caption().label(), Forms.label(List.of(definition.name())), definition.name());
        List<String> candidates = new ArrayList<>();
        for (String before : holder.equals(RulebookLabels.VALUES) ? List.of("", prefix) : List.of(prefix)) {
            for (String quote : List.of("", "\"")) {
                String after =
                        member.stream().map(name -> ": " + quote + name + quote).collect(Collectors.joining());
                names.forEach(name -> candidates.add(before + name + after));
            }
        }
        return candidates.stream()
                .filter(text ->
                        text.matches("\\p{L}.*") && !SheetLabel.of(text).words().equals("revenue"))
                .filter(text -> labels.find(DecisionType.DETERMINATION, SheetLabel.of(text))
                        .map(FieldPath::steps)
                        .equals(Optional.of(steps)))
                .findFirst()
                .orElse(candidates.get(candidates.size() - 1));
    }
}
