package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.labels.RulebookLabels;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.decision.Correction;
import org.regledger.decision.DecisionType;
import org.regledger.input.Mapping;
import org.regledger.input.Problem;
import org.regledger.input.RateMethods;
import org.regledger.input.Reading;
import org.regledger.input.Shapes;

/** Holds figures that a firm's decisions draw from other files to the same rules of units as a decision sheet's own. */
public final class DrawnUnits {
    private final Reading reading = new Reading(RateMethods.NONE);
    private final FirmTerms terms;
    private final PriceBases bases;
    private final Set<Problem> reported = new HashSet<>();

    public DrawnUnits(Mapping firm) {
        this.terms = new FirmTerms(firm, reading);
        this.bases = new PriceBases(terms, reading);
    }

    /** The firm, with the unit and currency of its figures if it had none: the ledger holds those against its own. */
    public Mapping firm() {
        return terms.firm();
    }

    /**
     * What is wrong with the units of one decision's figures. Every decision is given in turn, whether it draws any or not.
     *
     * @param years its first and last, if they are known
     */
    public List<Problem> check(
            Mapping decision,
            Optional<DecisionType> type,
            List<Integer> years,
            Map<FieldPath, List<LabelledCell>> drawn) {
        FieldBinding binding =
                new FieldBinding(decision.place(), type, Optional.empty(), new LinkedHashMap<>(), new ArrayList<>());
        Stream.of(
                        decision,
                        decision.find(RulebookLabels.VALUES).orElse(decision),
                        decision.find(Correction.SET.name()).orElse(decision))
                .flatMap(keys -> keys instanceof Mapping mapping ? mapping.entries().keySet().stream() : Stream.empty())
                .map(key -> new FieldPath(List.of(key), Shapes.TEXT))
                .forEach(typed -> binding.fields().put(List.of("", typed.key()), new FieldFacts(typed, List.of())));
        drawn.forEach((field, facts) -> facts.forEach(fact -> binding.add(field, fact)));
        terms.check(binding);
        bases.check(
                binding,
                decision,
                years.stream().findFirst().map(first -> new YearSpan(first, years.get(years.size() - 1))));
        List<Problem> found = new ArrayList<>(reading.problems());
        found.removeIf(problem -> !reported.add(problem));
        return found;
    }
}
