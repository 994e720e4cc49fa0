package org.regledger.app.web.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.regledger.input.Json;
import org.regledger.input.Key;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Scalar;
import org.regledger.input.Schemas;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;
import org.regledger.input.Shapes;
import org.regledger.quantity.Unreadable;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.RulebookShape;

/**
 * One box of a form, or one item of its grid.
 *
 * @param shape what it takes: that of its key, or the simple form of a key that has two
 */
public record Field(String name, Key<?> key, Shape<?> shape, String text) implements Control {
    /** After the name of a line that brings no tax allowance, as in a spreadsheet. */
    static final String UNTAXED = " (untaxed)";

    /** Which of a grid's years a list must fill. */
    public enum Span {
        ALL,
        /** From the first year until it stops. */
        FIRST,
        /** From where it starts to the last year. */
        LAST,
        /** From where it starts to the year before the period. */
        EARLIER
    }

    @Override
    public boolean isBlank() {
        boolean noLife = key.name().endsWith("_life") && !isSeries() && CellReader.isDash(text);
        return noLife || rows().stream().allMatch(TypedRow::isBlank);
    }

    /** Whether it takes values under names of the user's own, one to a line. */
    public boolean takesNames() {
        return shape.named().isPresent();
    }

    /** Whether it holds a whole rulebook, as YAML. */
    public boolean isDocument() {
        return shape instanceof RulebookShape;
    }

    public boolean isChoice() {
        return shape.kind() == Shape.Kind.CHOICE && !isDocument();
    }

    /** Whether it takes several values, as pasted from a row or column of a spreadsheet. */
    public boolean isSeries() {
        return shape.kind() == Shape.Kind.YEARLY || shape.kind() == Shape.Kind.LIST;
    }

    /** Whether it, or each name in it, takes a value a year. */
    public boolean isYearly() {
        return series().kind() == Shape.Kind.YEARLY;
    }

    private Shape<?> series() {
        return isSeries() ? shape : shape.named().orElse(shape);
    }

    /** What each of its cells takes. */
    Shape<?> item() {
        return isSeries() || isYearly() ? series().parts().get(0) : series();
    }

    public boolean isFigure() {
        return item().kind() == Shape.Kind.AMOUNT || item().kind() == Shape.Kind.RATE;
    }

    public boolean isProse() {
        return shape.equals(Shapes.TEXT);
    }

    public Span span() {
        return switch (name.split("\\.", 2)[0]) {
            case "construction" -> Span.FIRST;
            case "smoothing" -> Span.LAST;
            case "brought_forward" -> Span.EARLIER;
            default -> Span.ALL;
        };
    }

    /** The rulebook's input or line that it is for. */
    public Optional<Definition> definition() {
        return shape instanceof FormShape<?> presented ? presented.definition() : Optional.empty();
    }

    /** The heading that a rulebook puts over it. */
    public String section() {
        return definition()
                .filter(any -> span() != Span.EARLIER)
                .map(own -> own.rule().caption().section())
                .orElse("");
    }

    /** What each of a row's names stands for; none if it takes no names. */
    public List<String> dimensions() {
        if (name.equals("price_index")) {
            return List.of("year");
        }
        return definition().map(Definition::by).orElse(takesNames() ? List.of("line") : List.of());
    }

    /** The form that its value takes, in a few words. */
    public String format() {
        if (shape instanceof FormShape<?> presented) {
            return presented.format();
        }
        return switch (shape.kind()) {
            case DATE -> "YYYY-MM-DD";
            case YEAR -> "year";
            case RATE -> "rate, with %";
            case YEARLY -> (item().kind() == Shape.Kind.RATE ? "one rate" : "one value") + ", or one a year";
            case LIST -> "first; second; …";
            default -> "";
        };
    }

    /** What an empty cell of the grid shows. */
    public String placeholder() {
        if (shape instanceof FormShape || shape.kind() == Shape.Kind.LIST || !isFigure()) {
            return format();
        }
        return item().kind() == Shape.Kind.RATE ? "with %" : "";
    }

    List<TypedRow> rows() {
        if (takesNames() && !isDocument()) {
            return TypedRow.named(text, isSeries());
        }
        return List.of(isSeries() ? TypedRow.series(text) : new TypedRow(List.of(), List.of(text.strip())));
    }

    /** Its rows as JSON, for the grid's script. A list of one value loses its brackets. */
    public String rowsAsJson() {
        return Json.write(Sequence.of(rows().stream()
                .map(row -> Mapping.EMPTY
                        .with("names", Schemas.words(row.names()))
                        .with(
                                "cells",
                                Schemas.words(row.cells().stream()
                                        .map(cell -> cell.replaceFirst("^\\[([^\\[\\]{,]*+)]$", "$1"))
                                        .toList())))
                .toList()));
    }

    @Override
    public Node read(CellReader reader) {
        if (isDocument()) {
            return reader.document(name, text);
        }
        List<TypedRow> rows = rows().stream().filter(row -> !row.isBlank()).toList();
        return rows.isEmpty() ? Scalar.NULL : read(rows, 0, name, reader);
    }

    /** Rows that share their first {@code depth} names. */
    private Node read(List<TypedRow> rows, int depth, String path, CellReader reader) {
        Map<String, List<TypedRow>> byName = new LinkedHashMap<>();
        List<TypedRow> own = new ArrayList<>();
        for (TypedRow row : rows) {
            (row.names().size() == depth
                            ? own
                            : byName.computeIfAbsent(row.names().get(depth), none -> new ArrayList<>()))
                    .add(row);
        }
        if (own.size() > 1 && depth > 0) {
            return reader.refuse(
                    path,
                    Unreadable.quote(own.get(0).names().get(depth - 1)) + " is given twice",
                    "Remove one of them.");
        }
        if (!own.isEmpty() && rows.size() > 1) {
            return reader.refuse(
                    path, "a row with no name stands beside others", "Give it a name of its own, or clear it.");
        }
        if (!own.isEmpty()) {
            return values(own.get(0).cells(), path, reader);
        }
        if (byName.containsKey("") || depth > Limits.DIMENSIONS) {
            return reader.refuse(path, "a row lacks a name, or has too many", "Name it, or remove it.");
        }
        Map<String, Node> members = new LinkedHashMap<>();
        byName.forEach((member, inner) -> {
            boolean untaxed = member.endsWith(UNTAXED) && takesUntaxedLines(shape);
            String plain = untaxed ? member.substring(0, member.length() - UNTAXED.length()) : member;
            Node value = read(inner, depth + 1, path + "." + plain, reader);
            if (members.put(
                            plain,
                            untaxed ? Mapping.EMPTY.with("amount", value).with("taxed", Scalar.of(false)) : value)
                    != null) {
                reader.refuse(path, Unreadable.quote(plain) + " is given twice", "Remove one of them.");
            }
        });
        return Mapping.of(members);
    }

    static boolean takesUntaxedLines(Shape<?> shape) {
        return shape.named().filter(line -> line.kind() == Shape.Kind.EITHER).isPresent();
    }

    private Node values(List<String> cells, String path, CellReader reader) {
        if (cells.size() == 1) {
            Node value = reader.read(this, path, cells.get(0));
            return shape.kind() == Shape.Kind.LIST && !TypedRow.isBracketed(cells.get(0))
                    ? Sequence.of(List.of(value))
                    : value;
        }
        List<String> filled = new ArrayList<>(cells);
        while (span() != Span.ALL
                && filled.get(span() == Span.FIRST ? filled.size() - 1 : 0).isEmpty()) {
            filled.remove(span() == Span.FIRST ? filled.size() - 1 : 0);
        }
        List<Node> items = new ArrayList<>();
        filled.forEach(cell -> items.add(reader.read(this, path + "[" + items.size() + "]", cell)));
        return items.size() == 1 && span() == Span.EARLIER ? items.get(0) : Sequence.of(items);
    }

    @Override
    public Stream<Control> all() {
        return Stream.of(this);
    }
}
