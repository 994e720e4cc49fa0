package org.regledger.app.workbook;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.regledger.decision.Firm;
import org.regledger.formula.Figure;
import org.regledger.formula.Unit;

/** A firm's workbook while it is laid out: its pages, and the cell in which each figure is worked out. */
final class WorkbookLayout {
    /** The row of each sheet's column headings. Above it are the title, the purpose and the state of the model. */
    static final int HEADINGS = 4;

    /** A cell whose formula can be written once every figure has its home. */
    record Slot(SheetAddress address, GraphNode node, Style style) {}

    private final Graph graph;
    private final Firm firm;
    private final double largestAmount;
    private final Map<Tab, Page> pages = new EnumMap<>(Tab.class);
    private final Map<GraphNode, SheetAddress> homes = new HashMap<>();
    private final Set<SheetAddress> filled = new HashSet<>();
    private final RangeNames rangeNames = new RangeNames();
    private final Queue<Slot> unwritten = new ArrayDeque<>();

    WorkbookLayout(Graph graph, Firm firm) {
        this.graph = graph;
        this.firm = firm;
        this.largestAmount = graph.nodes().stream()
                .flatMap(node -> node.figure().stream())
                .filter(figure -> figure.unit() == Unit.MONEY && figure.exists())
                .mapToDouble(figure -> Math.abs(figure.value()))
                .max()
                .orElse(0);
    }

    Graph graph() {
        return graph;
    }

    /** The sheet, which exists from the first time that it is asked for. */
    Page page(Tab tab) {
        return pages.computeIfAbsent(tab, _tab -> new Page(tab.sheet));
    }

    Map<Tab, Page> pages() {
        return pages;
    }

    void put(SheetAddress address, Content content, Style style) {
        page(address.tab()).put(address.row(), address.column(), content, style);
    }

    /** Shows a node. Unless this is its home, the cell refers to that home or, without one, works it out. */
    void show(SheetAddress address, GraphNode node, Style style) {
        unwritten.add(new Slot(address, node, node.isNil() ? new Style(CellAppearance.NIL, Style.DASH) : style));
        if (!node.isNil()) {
            filled.add(address);
        }
    }

    /** Works a node out in this cell, to which all other formulas then refer. */
    void define(SheetAddress address, GraphNode node, Style style) {
        homes.put(node, address);
        show(address, node, style);
    }

    /** Gives a figure that has no value a cell that says so in words. */
    void defineAsMissing(SheetAddress address, GraphNode node) {
        homes.put(node, address);
        filled.add(address);
        put(address, new Content.Text("none"), Style.of(CellAppearance.NIL));
    }

    /** Defines a figure that has this name and no home yet, and shows anything else. */
    void present(SheetAddress address, GraphNode node, String name, Style style) {
        if (home(node).isEmpty()
                && node.figure().filter(figure -> figure.name().equals(name)).isPresent()) {
            define(address, node, style);
        } else {
            show(address, node, style);
        }
    }

    /** Names these cells after the words, and gives the name, which no other range has. */
    String nameRange(String words, SheetAddress first, SheetAddress last) {
        String name = rangeNames.claim(words);
        page(first.tab())
                .nameRange(name, first.equals(last) ? first.fixedFrom(Tab.COVER) : first.fixedRangeTo(last, Tab.COVER));
        return name;
    }

    Optional<SheetAddress> home(GraphNode node) {
        return Optional.ofNullable(homes.get(node));
    }

    /** Whether a range may pass over this cell: it adds nothing, and is in the same group. */
    boolean isVacant(SheetAddress address) {
        return !filled.contains(address) && page(address.tab()).isItem(address.row());
    }

    Queue<Slot> unwritten() {
        return unwritten;
    }

    Style style(CellAppearance look, Unit unit) {
        return new Style(
                look,
                switch (unit) {
                    case MONEY -> Style.money(largestAmount);
                    case RATE -> Style.RATE;
                    case YEARS -> Style.YEARS;
                    case FACTOR -> Style.FACTOR;
                });
    }

    String currency() {
        return firm.currency();
    }

    /** The unit, as it is written beside a line. */
    String words(Unit unit) {
        return switch (unit) {
            case MONEY -> firm.currency() + " " + firm.unit();
            case RATE -> "%";
            case YEARS -> "years";
            case FACTOR -> "factor";
        };
    }

    String words(Figure figure) {
        return figure.rule().isPresent() ? rulebookWords(figure.unit()) : words(figure.unit());
    }

    /** What is a factor to the ledger is any plain number to a rulebook. */
    String rulebookWords(Unit unit) {
        return unit == Unit.FACTOR ? "number" : words(unit);
    }

    int figureWidth() {
        return Style.moneyWidth(largestAmount);
    }
}
