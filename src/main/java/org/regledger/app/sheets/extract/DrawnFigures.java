package org.regledger.app.sheets.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.regledger.app.sheets.assembly.DrawnUnits;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.internal.SourceCells;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Problem;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Scalar;
import org.regledger.input.Sequence;
import org.regledger.input.internal.Mappings;
import org.regledger.input.internal.Places;
import org.regledger.quantity.Unreadable;

/** Puts numbers in place of each {@code {from: FILE}} of a decision file, and cites the file with the cells that were read. */
public final class DrawnFigures {
    private record Opening(String path, CellReference.Saved saved) {}

    /** One value, with what its file says of its units. */
    private record Drawn(Node typed, String file, SourceCells cells, FieldPath figure, List<LabelledCell> facts) {}

    private final Function<String, byte[]> files;
    private final Map<Opening, SourceTable> tables = new HashMap<>();
    private final Map<String, byte[]> documents = new HashMap<>();

    /** @param files gives the bytes of the file at a path, or throws a {@link Refusal} */
    public DrawnFigures(Function<String, byte[]> files) {
        this.files = files;
    }

    /** The files that figures have been drawn from, by their hashes. */
    public Map<String, byte[]> documents() {
        return Collections.unmodifiableMap(documents);
    }

    /** The decision file with no reference left. Each that cannot be followed is reported. */
    public Node inline(Node document, Reading reading) {
        Mapping file = FileTerms.withPlainKeys(document);
        if (!(file.entries().get("decisions") instanceof Sequence decisions) || !CellReference.isWithin(decisions)) {
            return document;
        }
        Mapping firm = FileTerms.withPlainKeys(file.find("firm").orElse(file));
        DrawnUnits units = new DrawnUnits(firm);
        FileTerms terms = new FileTerms(withProposed(decisions).toList());
        Sequence inlined = inline(decisions, terms, units, reading);
        Node withFirm = Mappings.changed(
                document,
                "firm",
                typed -> units.firm().equals(firm) ? typed : Places.changed(units.firm(), place -> typed.place()));
        return Mappings.changed(withFirm, "decisions", typed -> inlined);
    }

    private static Stream<Mapping> withProposed(Sequence decisions) {
        return decisions.items().stream()
                .map(FileTerms::withPlainKeys)
                .flatMap(decision -> Stream.concat(
                        Stream.of(decision),
                        decision.entries().get("decisions") instanceof Sequence proposed
                                ? withProposed(proposed)
                                : Stream.empty()));
    }

    private Sequence inline(Sequence decisions, FileTerms terms, DrawnUnits units, Reading reading) {
        List<Node> items = new ArrayList<>();
        for (Node decision : decisions.items()) {
            Reading at = reading.at("decisions").at(items.size());
            Mapping plain = FileTerms.withPlainKeys(decision);
            if (FileTerms.typeOf(plain).equals(Optional.of(DecisionType.PROPOSAL))) {
                plain.find(Correction.SET.name())
                        .filter(CellReference::isWithin)
                        .ifPresent(set -> at.at(Correction.SET.name())
                                .refuse(
                                        set,
                                        "a proposal's set cannot draw figures from a file",
                                        "Give the whole decision under decisions, where it can."));
                items.add(Mappings.changed(
                        decision,
                        "decisions",
                        proposed -> proposed instanceof Sequence list ? inline(list, terms, units, at) : proposed));
            } else {
                items.add(decision instanceof Mapping keys ? inline(keys, terms.next(plain), units, at) : decision);
            }
        }
        return new Sequence(items, decisions.place());
    }

    private Mapping inline(Mapping typed, DecisionTerms terms, DrawnUnits units, Reading reading) {
        Mapping plain = FileTerms.withPlainKeys(typed);
        boolean corrects = plain.find(Correction.SET.name()).isPresent();
        Reading at = corrects ? reading.at(Correction.SET.name()) : reading;
        List<Drawn> drawn = new ArrayList<>();
        ReferenceWalk walk =
                new ReferenceWalk(terms, (reference, field) -> draw(reference, field, drawn, at.at(field.path())));
        Mapping decision = corrects
                ? (Mapping) Mappings.changed(
                        typed, Correction.SET.name(), set -> set instanceof Mapping keys ? walk.within(keys) : set)
                : walk.within(typed);
        Map<FieldPath, List<LabelledCell>> facts = new LinkedHashMap<>();
        drawn.forEach(each -> facts.put(each.figure(), each.facts()));
        units.check(plain, FileTerms.typeOf(plain), terms.span(), facts)
                .forEach(problem -> refuseUnit(problem, drawn, at));
        return drawn.isEmpty() ? decision : citing(decision, drawn);
    }

    private Node draw(Node typed, DrawnField field, List<Drawn> drawn, Reading reading) {
        int before = reading.problemCount();
        Node checked = CellReference.SHAPE.check(typed, reading);
        if (reading.problemCount() > before) {
            return checked;
        }
        CellReference reference = CellReference.SHAPE.read(checked);
        try {
            byte[] bytes = files.apply(reference.file());
            SourceTable table = tables.computeIfAbsent(
                    new Opening(reference.file(), reference.saved()),
                    opening -> new SourceTable(bytes, opening.saved()));
            Lookup.Cells found = new Lookup(table, reference, field).find();
            CellFigures figures = new CellFigures(reference, field, found.each());
            List<Node> numbers = figures.read().stream()
                    .<Node>map(text -> new Scalar(text, Scalar.Type.TEXT, typed.place()))
                    .toList();
            List<String> addresses = found.each().stream()
                    .map(cell -> cell.map(FoundCell::address).orElse(CellFigures.NOT_PRINTED))
                    .toList();
            SourceCells cells = new SourceCells(
                    FilenameUtils.getName(reference.file()),
                    table.sha256(),
                    field.path(),
                    addresses,
                    reference.times(),
                    reference.unit());
            drawn.add(new Drawn(typed, reference.file(), cells, figures.figure(), figures.facts()));
            documents.put(table.sha256(), bytes);
            return found.listed() ? new Sequence(numbers, typed.place()) : numbers.get(0);
        } catch (Unreadable e) {
            return reading.refuse(typed, reference.file() + ": " + e.fault(), e.remedy());
        } catch (Refusal refusal) {
            Problem problem = refusal.problems().get(0);
            String line = problem.place().line() > 0 ? ":" + problem.place().line() : "";
            return reading.refuse(typed, reference.file() + line + ": " + problem.cause(), problem.remedy());
        }
    }

    // The remedies for a decision sheet are to edit it, which is not for a publisher's file.
    private static void refuseUnit(Problem problem, List<Drawn> drawn, Reading reading) {
        Drawn value = drawn.stream()
                .filter(each -> each.figure().name().equals(problem.field())
                        || each.facts().stream()
                                .flatMap(fact -> fact.year().stream())
                                .anyMatch(year -> year.cell().place().equals(problem.place())))
                .findFirst()
                .orElse(drawn.get(0));
        reading.at(value.cells().field())
                .refuse(
                        value.typed(),
                        value.file() + ": " + problem.place().cell() + ": " + problem.cause(),
                        "Check the reference and the terms of the firm and the decision. For another scale add times, such as 0.001."
                                + " If those words are about something else, add unit with what the cells are in.");
    }

    private static Mapping citing(Mapping decision, List<Drawn> drawn) {
        List<Node> cited = new ArrayList<>();
        drawn.stream()
                .map(Drawn::cells)
                .collect(Collectors.groupingBy(SourceCells::sha256, LinkedHashMap::new, Collectors.toList()))
                .forEach((hash, figures) -> cited.add(Places.changed(
                        Mapping.EMPTY
                                .with("name", figures.get(0).document())
                                .with("sha256", hash)
                                .with(
                                        SourceCells.FIGURES.name(),
                                        Sequence.of(figures.stream()
                                                .map(SourceCells::stored)
                                                .toList())),
                        place -> decision.place())));
        if (decision.loosely(SourceCells.DOCUMENTS).isEmpty()) {
            return decision.with(SourceCells.DOCUMENTS, new Sequence(cited, decision.place()));
        }
        return (Mapping) Mappings.changed(
                decision,
                SourceCells.DOCUMENTS,
                own -> own instanceof Sequence list
                        ? new Sequence(
                                Stream.concat(list.items().stream(), cited.stream())
                                        .toList(),
                                own.place())
                        : own);
    }
}
