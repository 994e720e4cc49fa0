package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.Vocabulary;
import org.regledger.app.sheets.layout.DecisionDraft;
import org.regledger.app.sheets.layout.FirmDraft;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Firm;
import org.regledger.decision.Header;
import org.regledger.finance.Methods;
import org.regledger.input.Limits;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Place;
import org.regledger.input.Problem;
import org.regledger.input.Reading;
import org.regledger.input.Refusal;
import org.regledger.input.Sequence;
import org.regledger.input.Shape;

/** Builds one decision file for each firm of a spreadsheet. */
public final class Assembly {
    /** How the cause ends when a label is refused. */
    public static final String UNKNOWN_LABEL = " is not a known label";

    private record BoundFirm(FieldBinding firm, List<FieldBinding> decisions) {
        Stream<FieldFacts> fields() {
            return Stream.concat(Stream.of(firm), decisions.stream())
                    .flatMap(binding -> binding.fields().values().stream());
        }
    }

    private final Vocabulary vocabulary;
    private final CellValues values;
    private final Reading reading;
    private final List<Mapping> decisions = new ArrayList<>();

    public Assembly(Vocabulary vocabulary, CellValues values, Reading reading) {
        this.vocabulary = vocabulary;
        this.values = values;
        this.reading = reading;
    }

    /**
     * The documents, or a {@link Refusal} with every problem.
     *
     * @param hiddenAllowed whether hidden cells may be recorded
     */
    public List<Mapping> documents(List<FirmDraft> drafts, boolean hiddenAllowed) {
        List<BoundFirm> firms = drafts.stream().map(this::bind).toList();
        firms.stream().flatMap(BoundFirm::fields).forEach(values::see);
        if (!hiddenAllowed) {
            firms.stream().flatMap(BoundFirm::fields).forEach(this::refuseHidden);
        }
        List<Mapping> documents = firms.stream().map(this::document).toList();
        if (reading.problemCount() > 0) {
            throw new Refusal(Refusal.Reason.INVALID, withBadValues());
        }
        return documents;
    }

    private BoundFirm bind(FirmDraft draft) {
        Map<String, DecisionDraft> byId = new LinkedHashMap<>();
        draft.decisions().forEach(decision -> byId.putIfAbsent(decision.id(), decision));
        PeriodRulebooks rulebooks = new PeriodRulebooks(byId, vocabulary);
        Place place = (draft.firm().facts().isEmpty() ? draft.decisions().get(0) : draft.firm()).place();
        return new BoundFirm(
                FieldBinding.ofFirm(draft.firm(), place, vocabulary),
                draft.decisions().stream()
                        .map(decision ->
                                FieldBinding.ofDecision(decision, byId, rulebooks.of(decision), vocabulary, reading))
                        .toList());
    }

    private void refuseHidden(FieldFacts facts) {
        facts.values().stream()
                .map(LabelledCell::cell)
                .filter(SheetCell::hidden)
                .findFirst()
                .ifPresent(cell -> cell.refuse(
                        reading.at(facts.field().name()),
                        "this cell is hidden, so it may not be meant to be recorded",
                        "Show or delete it, or set hidden to read or skip."));
    }

    private Mapping document(BoundFirm bound) {
        Place place = bound.firm().place();
        FirmTerms terms = new FirmTerms(
                new FieldReader(bound.firm(), values, reading.at("firm")).read(Optional.empty()), reading);
        PriceBases bases = new PriceBases(terms, reading);
        Subtotals subtotals = new Subtotals(values, reading);
        if (terms.firm().find(Firm.ID.name()).isEmpty()) {
            reading.at("firm")
                    .refuse(
                            terms.firm(),
                            "nothing says which firm this is for",
                            "Add a row above it with Firm and the firm's id.");
        }
        Map<String, YearSpan> periods = new HashMap<>();
        List<Node> own = new ArrayList<>();
        for (FieldBinding binding : bound.decisions()) {
            subtotals.checkAndRemove(binding);
            FieldReader reader = new FieldReader(binding, values, reading);
            Mapping typed = reader.read(binding.cell(Correction.CORRECTS.name()).map(cell -> periods.get(cell.text())));
            Mapping decision = new Deductions(binding, values, reading).settled(typed);
            if (binding.is(DecisionType.DETERMINATION)) {
                reader.span()
                        .ifPresent(span ->
                                periods.put(decision.text(Header.ID.name()).orElse(""), span));
            } else if (binding.mentions("years") || binding.mentions("first_year")) {
                binding.cell(Correction.CORRECTS.name()).ifPresent(cell -> periods.remove(cell.text()));
            }
            if (!binding.mentions(Header.ID.name())
                    && !binding.mentions(Header.TYPE.name())
                    && !binding.fields().isEmpty()) {
                reading.refuse(
                        decision,
                        "nothing says which decision this belongs to",
                        "Add a row above it with Id. To leave a whole sheet out, start its name with #, or name the others in the setting sheets.");
            }
            terms.check(binding);
            bases.check(binding, decision, reader.span());
            own.add(decision);
            decisions.add(decision);
        }
        return new Mapping(Map.of(), place).with("firm", terms.firm()).with("decisions", new Sequence(own, place));
    }

    // Values that their shapes refuse are reported now too, so that all of a file's errors come at once.
    private List<Problem> withBadValues() {
        Set<Place> blamed = reading.problems().stream().map(Problem::place).collect(Collectors.toSet());
        Reading shapes = new Reading(Methods.RATES);
        for (Mapping decision : decisions.subList(0, Math.min(decisions.size(), Limits.PROBLEMS / 10))) {
            blamed.add(decision.place());
            decision.find(Header.TYPE.name())
                    .flatMap(Header.TYPE.shape()::attempt)
                    .ifPresent(type -> type.shape().keys().stream()
                            .filter(key -> key.shape().kind() != Shape.Kind.GROUP)
                            .forEach(key -> decision.find(key.name())
                                    .filter(Node::valid)
                                    .ifPresent(value -> key.shape().check(value, shapes.at(key.name())))));
        }
        return Stream.concat(
                        reading.problems().stream(),
                        shapes.problems().stream().filter(problem -> !blamed.contains(problem.place())))
                .distinct()
                .sorted(Comparator.comparingInt(problem -> problem.place().line()))
                .toList();
    }
}
