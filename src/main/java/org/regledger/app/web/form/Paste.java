package org.regledger.app.web.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.sheets.assembly.Deductions;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.SheetLabel;
import org.regledger.app.sheets.labels.Totals;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Numeral;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.app.sheets.notation.YearLabel;
import org.regledger.app.web.exhibit.Labels;
import org.regledger.decision.DecisionType;
import org.regledger.input.Mapping;
import org.regledger.input.Problem;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Schemas;
import org.regledger.input.Sequence;
import org.regledger.quantity.Unreadable;

/**
 * Tells the grid's script where a pasted block goes: each row to the item, member or asset class that its label names, and each
 * column to the year or key that its heading names. What has no label or heading goes by its position.
 */
public final class Paste {
    /** The box that holds the clipboard's text. With none, only the grid's years are asked for. */
    public static final String TEXT = "_paste";

    /** The name of the field that it was pasted on. */
    private static final String ON = "_on";

    /** Holds {@code name} if it was pasted on the name of a member. */
    private static final String MEMBER = "_member";

    private static final Pattern ITEM = Pattern.compile("(\\w++)\\[\\d++]\\.(.++)");
    private static final Set<String> SINGLE = Set.of("value", "values", "allyears", "amount", "actual", "actuals");

    private final Form form;
    private final DecisionType type;
    private final FormValues typed;
    private final Vocabulary vocabulary = new Vocabulary();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> filled = new HashSet<>();
    private final CellReader reader = new CellReader(List.of(), List.of());

    /** The keys of an item, if it was pasted in a list, and otherwise the items of the grid. */
    private final List<Field> fields;

    private final boolean inList;
    private final Optional<Field> on;

    public Paste(Form form, DecisionType type, FormValues typed) {
        this.form = form;
        this.type = type;
        this.typed = typed;
        Matcher item = ITEM.matcher(typed.text(ON));
        this.inList = item.matches();
        boolean earlier = typed.text(ON).startsWith("brought_forward.");
        this.fields = inList
                ? form.controls(item.group(1)::equals).stream()
                        .flatMap(list -> list instanceof Section items
                                ? items.blankItem().fields()
                                : Stream.empty())
                        .toList()
                : form.controls().stream()
                        .flatMap(Control::fields)
                        .filter(field -> field.isFigure()
                                && !field.name().contains("[")
                                && earlier == (field.span() == Field.Span.EARLIER))
                        .toList();
        this.on = named(inList ? item.group(2) : typed.text(ON));
    }

    private String key(Field field) {
        return inList ? field.name().replaceFirst(".*?]\\.", "") : field.name();
    }

    private Optional<Field> named(String key) {
        return fields.stream().filter(field -> key(field).equals(key)).findFirst();
    }

    /** As JSON, with a {@code problem} if nothing is to be pasted. */
    public Mapping answer(Mapping firm) {
        Mapping answer = Mapping.EMPTY.with("years", form.years().json());
        if (typed.text(TEXT).isEmpty()) {
            return answer;
        }
        try {
            boolean onName = typed.text(MEMBER).equals("name")
                    || (inList
                            && on.filter(field -> field.equals(fields.get(0))).isPresent());
            PastedTable table = PastedTable.of(
                    typed.text(TEXT), onName, cell -> item(cell.text()).isPresent());
            List<Mapping> columns = table.headings().stream()
                    .map(heading -> column(heading, table))
                    .toList();
            boolean areNames = areNames(table);
            List<Mapping> rows = table.rows().stream()
                    .flatMap(row -> row(row, areNames, table, columns).stream())
                    .toList();
            reader.checkUnits(firm, type, form.readLoosely(), form.years());
            reader.finish();
            return answer.with("columns", Sequence.of(columns))
                    .with("rows", Sequence.of(rows))
                    .with("notes", Schemas.words(notes));
        } catch (Refusal refusal) {
            Problem first = refusal.problems().get(0);
            return answer.with(
                    "problem",
                    (first.field().isEmpty() ? "" : first.field() + ": ") + Control.spoken(Labels.message(first)));
        }
    }

    /** The field that a label names: in the form's own words, or in any that a spreadsheet may use. */
    private Optional<Field> item(String text) {
        SheetLabel label = SheetLabel.of(text);
        Predicate<String> says = words -> !words.isEmpty()
                && (label.spellings().contains(SheetLabel.compact(words))
                        || SheetLabel.compact(text).equals(SheetLabel.compact(words)));
        return fields.stream()
                .filter(field -> says.test(key(field))
                        || says.test(form.title(field))
                        || (field.definition().isPresent()
                                && says.test(field.key().name())))
                .findFirst()
                .or(() -> vocabulary
                        .of(type, label, inList ? "any" : "", false)
                        .filter(path -> path.named().isEmpty())
                        .flatMap(path -> named(path.name().replaceFirst("^assets\\[any]\\.", ""))));
    }

    private Mapping column(SheetCell heading, PastedTable table) {
        Optional<YearLabel> year = YearLabel.of(heading);
        if (year.isPresent()) {
            Mapping column = Mapping.EMPTY.with(
                    year.get().isCount() ? "count" : "year",
                    Scalar.of(year.get().number()));
            Optional<Field> yearly = item(table.corner().text())
                    .filter(Field::isFigure)
                    .or(() -> on.filter(Field::isYearly))
                    .or(() -> named("capex"));
            return inList && yearly.isPresent() ? column.with("key", key(yearly.get())) : column;
        }
        Optional<Field> key = inList ? item(heading.text()) : Optional.empty();
        if (key.isPresent()) {
            return Mapping.EMPTY.with("key", key(key.get())).with("single", Scalar.of(true));
        }
        if (!inList && (table.headings().size() == 1 || SINGLE.contains(SheetLabel.compact(heading.text())))) {
            return Mapping.EMPTY.with("single", Scalar.of(true));
        }
        if (!heading.isBlank()) {
            notes.add("The column " + heading.quoted() + " was left out.");
        }
        return Mapping.EMPTY;
    }

    /** Whether its labels are the user's own names, and not the form's items. */
    private boolean areNames(PastedTable table) {
        return inList
                || typed.text(MEMBER).equals("name")
                || (on.filter(field -> !field.dimensions().isEmpty()).isPresent()
                        && table.rows().stream()
                                .noneMatch(row ->
                                        item(row.label().split(":", 2)[0]).isPresent()));
    }

    private Optional<Mapping> row(PastedTable.Row row, boolean areNames, PastedTable table, List<Mapping> columns) {
        if (table.rows().stream().allMatch(each -> each.label().isEmpty())) {
            return Optional.of(cells(row, on, table, columns));
        }
        if (!row.cells().isEmpty()
                && row.cells().stream().allMatch(SheetCell::isBlank)
                && (!areNames || row.label().isEmpty())) {
            return Optional.empty();
        }
        if (areNames) {
            return row.label().isEmpty()
                            || (inList && item(row.label()).isPresent())
                            || Totals.isNamed(row.label())
                            || Totals.isPlain(SheetLabel.of(row.label()))
                    ? leftOut(row)
                    : Optional.of(cells(row, on, table, columns).with("names", Schemas.words(List.of(row.label()))));
        }
        // "Opex: labour" is a line of opex.
        List<String> parts =
                Arrays.stream(row.label().split(":", -1)).map(String::strip).toList();
        Optional<Field> whole = item(row.label());
        Optional<Field> field = whole.or(
                () -> item(parts.get(0)).filter(own -> !own.dimensions().isEmpty()));
        if (field.isEmpty()) {
            return leftOut(row);
        }
        List<String> names = whole.isPresent() ? List.of() : parts.subList(1, parts.size());
        if (!filled.add(field.get().name() + names)) {
            reader.refuse(row.label(), "another row is also for " + form.title(field.get()), "Paste only one of them.");
        }
        return Optional.of(cells(row, field, table, columns)
                .with("field", field.get().name())
                .with("names", Schemas.words(names)));
    }

    private Optional<Mapping> leftOut(PastedTable.Row row) {
        notes.add(
                row.label().isEmpty()
                        ? "A row with no label was left out."
                        : "The row " + Unreadable.quote(row.label()) + " was left out.");
        return Optional.empty();
    }

    /** Each as it was pasted, unless its label changes what it says. */
    private Mapping cells(PastedTable.Row row, Optional<Field> field, PastedTable table, List<Mapping> columns) {
        boolean isItem = !inList && item(row.label()).isPresent();
        // A name of the user's own may hold any word, so only a unit in brackets counts.
        Measure said = isItem
                ? SheetLabel.of(row.label()).measure()
                : SheetLabel.of(row.label()).measure().without(Qualifier.Kind.UNKNOWN);
        Measure corner = table.corner().isBlank() ? Measure.NONE : Measure.ofHeading(table.corner());
        List<String> texts = new ArrayList<>();
        for (SheetCell cell : row.cells()) {
            Optional<Mapping> column = columns.stream().skip(texts.size()).findFirst();
            Optional<Field> keyed = column.flatMap(own -> own.text("key")).flatMap(this::named);
            boolean single = column.flatMap(own -> own.find("single")).isPresent();
            Measure heading =
                    single ? SheetLabel.of(table.headings().get(texts.size())).measure() : Measure.NONE;
            SheetLabel label = SheetLabel.of("")
                    .measuredIn(said.and(row.unit()).and(heading).and(corner));
            Optional<Field> target = keyed.or(() -> field).filter(Field::isFigure);
            boolean counts = !cell.isBlank()
                    && target.isPresent()
                    && !label.measure().isEmpty()
                    && !column.equals(Optional.of(Mapping.EMPTY));
            texts.add(counts ? withUnit(target.get(), row.label(), cell, label) : cell.text());
        }
        return Mapping.EMPTY.with(
                "cells", Schemas.words(isItem ? signed(row.label(), field.orElseThrow(), texts) : texts));
    }

    private String withUnit(Field field, String name, SheetCell cell, SheetLabel label) {
        if (!label.measure().has(Qualifier.Kind.PROPORTION)) {
            reader.noteUnit(field, name, cell.text(), label);
            return cell.text();
        }
        reader.see(field, cell.text(), label);
        return reader.read(field, name, cell.text(), label) instanceof Scalar rate
                        && rate.text().endsWith("%")
                ? rate.text()
                : cell.text();
    }

    /** The ledger holds what is taken from the RAB as positive, and printed tables often do not. */
    private List<String> signed(String label, Field field, List<String> texts) {
        Set<Boolean> negative = texts.stream()
                .flatMap(text -> Numeral.of(CellReader.cell(text, "")).stream())
                .filter(numeral -> numeral.readings().values().stream().anyMatch(digits -> digits.matches(".*[1-9].*")))
                .map(Numeral::negative)
                .collect(Collectors.toSet());
        if (!Deductions.KEYS.contains(field.key().name()) || !negative.contains(true)) {
            return texts;
        }
        if (SheetLabel.of(label).deducts() && negative.size() == 1) {
            return texts.stream()
                    .map(text -> CellReader.isDash(text)
                            ? text
                            : CellReader.cell(text, "").plain().replaceAll("(?<![eE])-|[()]", ""))
                    .toList();
        }
        notes.add(form.title(field)
                + " has negative figures, which add to the RAB. Drop their signs if they are deductions.");
        return texts;
    }
}
