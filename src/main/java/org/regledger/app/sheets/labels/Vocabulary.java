package org.regledger.app.sheets.labels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.CellBudget;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.formula.Unit;
import org.regledger.input.Key;
import org.regledger.input.Names;
import org.regledger.input.Shape;

/** The labels that firms and decisions have. One serves a single file, and remembers what it has looked up. */
public final class Vocabulary {
    private static final String ASSETS = "assets";
    private static final String SET = "set";
    private static final String FIRM = "firm";
    private static final String NAMED_LINE_AMOUNT = "amount";
    private static final Pattern SET_BEFORE = Pattern.compile("(?i)^set[ :]++");

    private static final Pattern UNTAXED = Pattern.compile("(?i) *+\\((un|not )taxed\\)");

    private record Question(DecisionType type, List<String> spellings, String section, boolean inClass) {}

    private final Map<Question, List<FieldPath>> answers = new HashMap<>();
    private final Map<String, SheetLabel> labels = new HashMap<>();
    private final Map<List<String>, Optional<FieldPath>> firmFields = new HashMap<>();
    private final Map<List<String>, List<FieldPath>> meanings = new HashMap<>();
    private final Map<String, List<String>> ofActuals = new HashMap<>();
    private final Map<String, List<String>> ofForecasts = new HashMap<>();

    private final Map<String, RulebookLabels> rulebooks = new LinkedHashMap<>();
    private final Map<String, List<FieldPath>> namedMeanings = new HashMap<>();

    /** Adds the labels of the rulebook that cells with this text name. */
    public void learn(String cellText, RulebookLabels labels) {
        rulebooks.put(cellText, labels);
        namedMeanings.clear();
    }

    public Optional<RulebookLabels> rulebook(SheetCell cell) {
        return Optional.ofNullable(rulebooks.get(cell.text()));
    }

    /** Those that the file names, and then any that is only in the ledger. */
    public Stream<RulebookLabels> rulebooks() {
        return Stream.concat(rulebooks.values().stream(), Stream.of(RulebookLabels.UNKNOWN));
    }

    public SheetLabel label(SheetCell cell) {
        if (!SheetLabel.mayBeOne(cell)) {
            return SheetLabel.of(cell);
        }
        if (labels.size() > CellBudget.LABELS) {
            throw CellBudget.pastLimit(cell.place(), CellBudget.LABELS + " different labels and ids");
        }
        SheetLabel known = labels.computeIfAbsent(cell.text(), text -> SheetLabel.of(cell));
        return new SheetLabel(cell, known.spellings(), known.section(), known.measure());
    }

    /** The firm's field, such as "Currency" or "Firm name". A plain "Id" is a decision's. */
    public Optional<FieldPath> ofFirm(SheetLabel label) {
        return firmFields.computeIfAbsent(
                label.spellings(),
                spellings -> words(spellings, false)
                        .filter(words -> !words.equals(Firm.ID.name()))
                        .flatMap(words -> KeyMatcher.find(Firm.SHAPE.keys(), words.replaceFirst("^" + FIRM, "")))
                        .findFirst());
    }

    /**
     * The field of a decision of this type.
     *
     * @param assetClass the class that the label stands in, or empty
     * @param whole whether the cell holds a whole group of keys, and not a single value
     */
    public Optional<FieldPath> of(DecisionType type, SheetLabel label, String assetClass, boolean whole) {
        return fields(type, label, !assetClass.isEmpty()).stream()
                .filter(field -> whole || !field.isGroup())
                .findFirst()
                .map(field -> inClass(field, assetClass))
                .or(() -> namedLine(type, label));
    }

    // "Opex: labour" is a line of opex.
    private Optional<FieldPath> namedLine(DecisionType type, SheetLabel label) {
        String[] parts = label.cell().text().split(":", 2);
        if (parts.length < 2 || !SheetLabel.mayBeOne(label.cell())) {
            return Optional.empty();
        }
        SheetLabel head = SheetLabel.of(label.cell().withText(parts[0]));
        Optional<FieldPath> whole = fields(type, head, false).stream()
                .filter(field -> head.spellings().size() == 1
                        && field.isYearly()
                        && field.shape().named().isPresent())
                .findFirst();
        Matcher untaxed = UNTAXED.matcher(parts[1]);
        List<String> last = untaxed.find() ? List.of(NAMED_LINE_AMOUNT) : List.of();
        return whole.flatMap(field -> MemberNames.of(List.of(untaxed.replaceAll("")))
                .map(line -> new FieldPath(
                        Stream.of(field.steps(), line.names(), last)
                                .flatMap(List::stream)
                                .toList(),
                        field.shape(),
                        Optional.of(new FieldPath.Named(
                                field.key(),
                                field.key(),
                                Optional.of(Unit.MONEY),
                                line.ownWords().and(Measure.ofUnit("untaxed; not taxed")))))));
    }

    /** The field of a correction that sets one named figure by its path, and so leaves those beside it alone. */
    public static FieldPath byPath(FieldPath field) {
        int end = isUntaxedLine(field) ? 2 : field.steps().size();
        return new FieldPath(
                Stream.concat(
                                Stream.of(SET, String.join(".", field.steps().subList(0, end))),
                                field.steps().stream().skip(end))
                        .toList(),
                field.shape(),
                field.named());
    }

    /** Whether it is the amount of a named line that brings no tax allowance. */
    public static boolean isUntaxedLine(FieldPath field) {
        return field.named().filter(line -> line.holder().equals(line.name())).isPresent()
                && field.steps().size() == 3
                && field.steps().get(2).equals(NAMED_LINE_AMOUNT);
    }

    /** The label of a correction, without any "Set" before it. */
    public static SheetLabel withoutSet(SheetLabel label) {
        Matcher set = SET_BEFORE.matcher(label.cell().text());
        return set.find() ? SheetLabel.of(label.cell().withText(set.replaceFirst(""))) : label;
    }

    /** The field of a correction that sets this field of the decision that it corrects. */
    public Optional<FieldPath> replacing(DecisionType corrected, SheetLabel label, String assetClass, boolean whole) {
        List<String> spellings = label.spellings().stream()
                .flatMap(words -> Stream.of(words, words.replaceFirst("^" + SET, "")))
                .toList();
        return of(
                        corrected,
                        new SheetLabel(label.cell(), spellings, label.section(), label.measure()),
                        assetClass,
                        whole)
                .or(() -> namedLine(corrected, withoutSet(label)))
                .map(field -> field.named().isPresent() ? byPath(field) : field.below(SET));
    }

    private static FieldPath inClass(FieldPath field, String assetClass) {
        String item = FieldPath.ITEM + assetClass.toLowerCase(Locale.ROOT);
        return new FieldPath(
                field.steps().stream()
                        .map(step -> step.equals(FieldPath.ITEM) ? item : step)
                        .toList(),
                field.shape());
    }

    private List<FieldPath> fields(DecisionType type, SheetLabel label, boolean inClass) {
        return answers.computeIfAbsent(new Question(type, label.spellings(), label.section(), inClass), question -> {
            List<Key<?>> keys = type.shape().keys();
            List<Key<?>> classKeys = inClass ? classKeys(type) : List.of();
            List<String> own =
                    words(label.spellings(), type == DecisionType.ACTUALS).toList();
            Stream<String> inSection = label.section().isEmpty()
                    ? Stream.empty()
                    : words(List.of(label.section()), false)
                            .flatMap(section -> own.stream().map(words -> section + words));
            return Stream.concat(inSection, own.stream())
                    .flatMap(words -> Stream.concat(
                            KeyMatcher.find(classKeys, words.equals("asset") ? "name" : words)
                                    .map(field -> field.below(ASSETS, FieldPath.ITEM)),
                            KeyMatcher.find(
                                    keys,
                                    words.equals("year")
                                            ? SheetLabel.compact(yearKey(type).orElse(words))
                                            : words)))
                    .toList();
        });
    }

    private Stream<String> words(List<String> spellings, boolean actuals) {
        return spellings.stream()
                .flatMap(words -> (actuals ? ofActuals : ofForecasts)
                        .computeIfAbsent(words, typed -> Synonyms.of(typed, actuals)).stream());
    }

    /** The key that places a decision of this type in time, such as {@code from_year}. */
    public static Optional<String> yearKey(DecisionType type) {
        return type.shape().keys().stream()
                .filter(key -> key.required() && key.shape().kind() == Shape.Kind.YEAR)
                .map(Key::name)
                .findFirst();
    }

    public static List<Key<?>> classKeys(DecisionType type) {
        return type.shape().keys().stream()
                .filter(key -> key.name().equals(ASSETS))
                .flatMap(key -> key.shape().parts().get(0).keys().stream())
                .toList();
    }

    // What the label can mean before the decision's type is known.
    private List<FieldPath> meanings(SheetLabel label) {
        List<FieldPath> named = namedMeanings(label);
        return named.isEmpty()
                ? keyMeanings(label)
                : Stream.concat(keyMeanings(label).stream(), named.stream()).toList();
    }

    private List<FieldPath> namedMeanings(SheetLabel label) {
        String text = label.cell().text();
        if ((rulebooks.isEmpty() && text.indexOf(':') < 0 && text.indexOf('.') < 0)
                || label.words().isEmpty()) {
            return List.of();
        }
        return namedMeanings.computeIfAbsent(
                text,
                none -> Stream.of(label.under(""), withoutSet(label).under(""))
                        .distinct()
                        .flatMap(alone -> Stream.concat(
                                namedLine(DecisionType.DETERMINATION, alone).stream(),
                                rulebooks()
                                        .flatMap(book -> book
                                                .find(
                                                        DecisionType.DETERMINATION,
                                                        book.names(alone)
                                                                ? alone.under(RulebookLabels.PUBLISHED)
                                                                : alone)
                                                .stream())))
                        .toList());
    }

    /** Whether a row is a footnote, such as "Opex: excludes pensions", and only looks like that of a named line. */
    public boolean isSentence(SheetLabel label, List<SheetCell> beside) {
        return label.cell().text().contains(":")
                && keyMeanings(label).isEmpty()
                && beside.stream().allMatch(cell -> cell.text().matches("(?s)\\p{L}.* .*") && !Numeral.isFigure(cell));
    }

    private List<FieldPath> keyMeanings(SheetLabel label) {
        return meanings.computeIfAbsent(label.spellings(), spellings -> {
            // Most cells are ids, names and notes, which their first letters rule out.
            if (Stream.concat(words(spellings, true), words(spellings, false))
                    .noneMatch(words -> KeyMatcher.mayLead(words) || words.startsWith(SET))) {
                return List.of();
            }
            SheetLabel alone = new SheetLabel(label.cell().withText(""), spellings, "", Measure.NONE);
            return Arrays.stream(DecisionType.values())
                    .filter(type -> !type.isReviewStage())
                    .flatMap(type -> Stream.concat(
                            fields(type, alone, true).stream(), replacing(type, alone, "any", false).stream()))
                    .distinct()
                    .toList();
        });
    }

    public boolean knows(SheetLabel label) {
        return ofFirm(label).isPresent() || !meanings(label).isEmpty();
    }

    /** Whether it is this key of a decision itself, such as {@code id}. */
    public boolean is(SheetLabel label, String key) {
        for (FieldPath field : meanings(label)) {
            if (field.steps().size() == 1 && field.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    public boolean isFigure(SheetLabel label) {
        return meanings(label).stream().anyMatch(field -> (field.isFigure() || field.isYearly()) && !field.isList());
    }

    public boolean isMoney(SheetLabel label) {
        return meanings(label).stream().anyMatch(FieldPath::isMoney);
    }

    public boolean isList(SheetLabel label) {
        return meanings(label).stream().anyMatch(field -> field.isList() && !field.isGroup());
    }

    /** Whether it can head other labels, as "Tax" does. */
    public boolean isHeading(SheetLabel label) {
        return meanings(label).stream()
                .anyMatch(field -> field.isGroup() || field.shape().kind() == Shape.Kind.EITHER);
    }

    /** Whether asset classes have it for each year, as they have capex. */
    public boolean isYearlyByClass(SheetLabel label) {
        return meanings(label).stream().anyMatch(field -> field.isYearly() && field.isWithin(ASSETS));
    }

    /** Whether the label means something of its own under this heading. */
    public boolean belongsUnder(String heading, SheetLabel label) {
        SheetLabel joined = new SheetLabel(
                label.cell(),
                words(List.of(heading), false)
                        .flatMap(section -> words(label.spellings(), false).map(words -> section + words))
                        .toList(),
                "",
                label.measure());
        return ofFirm(joined).isPresent()
                || !keyMeanings(joined).isEmpty()
                || (RulebookLabels.isHolder(heading) && rulebooks().anyMatch(book -> book.names(label)));
    }

    /** What to do about a label that a decision of this type does not have. */
    public String remedy(DecisionType type, SheetLabel label) {
        if (type == DecisionType.DETERMINATION && belongsUnder("published", label)) {
            return "The ledger works this out. To check against it, put Published before the label.";
        }
        List<String> known = Stream.concat(
                        Firm.SHAPE.keys().stream().map(Key::name),
                        FieldPath.leaves(type.shape().keys()).stream()
                                .flatMap(leaf -> Stream.of(
                                        String.join("_", leaf.field().steps()),
                                        leaf.field().key())))
                .toList();
        return (knows(label) ? "" : nearest(label, known))
                + "Use a label from the template, or put # before this one to leave it out.";
    }

    /** Offers a name only for a slip of typing. "RAV depreciation" is two letters from tax_depreciation, and is not it. */
    static String nearest(SheetLabel label, List<String> known) {
        String typed = Names.plain(label.cell().text().replaceFirst(" *[(\\[].*", ""));
        List<String> alike = known.stream()
                .filter(name -> initials(name).equals(initials(typed)) && Math.abs(name.length() - typed.length()) <= 1)
                .toList();
        String suggestion = Names.suggest(typed, alike);
        return suggestion.startsWith("Did") ? suggestion + " " : "";
    }

    private static String initials(String name) {
        return name.replaceAll("([^_])[^_]*+_?", "$1");
    }
}
