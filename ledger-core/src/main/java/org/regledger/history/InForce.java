package org.regledger.history;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.regledger.decision.Correction;
import org.regledger.decision.Decision;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.internal.DottedPaths;
import org.regledger.input.internal.YearPath;

/** A decision with the corrections that stood at some time. Each such version exists once, and is compared by identity. */
public final class InForce {
    private final Step original;
    private final String id;
    private final Decision decision;
    private final Mapping stored;
    private final Map<String, Step> correctedBy;

    /** As it was made. */
    InForce(Step original) {
        this.original = original;
        this.id = original.id();
        this.stored = original.entry().stored();
        this.decision = original.entry().decision();
        this.correctedBy = Collections.emptyMap();
    }

    /** An earlier version, with the corrections that have come since. */
    InForce(InForce earlier, List<Step> corrections) {
        Mapping merged = merge(earlier.stored, corrections);
        Map<String, Step> suppliers = new LinkedHashMap<>(earlier.correctedBy);
        for (Step step : corrections) {
            Correction correction = (Correction) step.entry().decision();
            correction.set().entries().keySet().forEach(path -> {
                // In the order in which they were last set.
                suppliers.remove(path);
                suppliers.put(path, step);
            });
        }
        this.original = earlier.original;
        this.id = earlier.id;
        this.stored = merged;
        this.decision = corrections.isEmpty() ? earlier.decision : DecisionType.read(merged);
        this.correctedBy = suppliers;
    }

    static Mapping merge(Mapping original, List<Step> corrections) {
        if (corrections.isEmpty()) {
            return original;
        }
        Map<String, Node> merged = new LinkedHashMap<>(original.entries());
        corrections.forEach(step -> ((Correction) step.entry().decision()).applyTo(merged));
        return Mapping.of(merged);
    }

    public String id() {
        return id;
    }

    public Decision decision() {
        return decision;
    }

    /** The decision, which the caller knows to be a determination. */
    public Determination determination() {
        return (Determination) decision;
    }

    public Mapping stored() {
        return stored;
    }

    /** Its place in the order, which corrections do not move. */
    public Cut time() {
        return original.time();
    }

    public LocalDate date() {
        return original.time().date();
    }

    /** The decision or correction that last set this key or path, or anything within it. */
    public Step supplier(String key) {
        return supplier(key, OptionalInt.empty());
    }

    /** The same for one year's value, which a correction of another year leaves alone. */
    public Step supplier(String key, OptionalInt year) {
        Step supplier = original;
        for (Map.Entry<String, Step> set : correctedBy.entrySet()) {
            Optional<YearPath> cell = YearPath.in(stored, set.getKey());
            String path = cell.map(YearPath::quantity).orElse(set.getKey());
            boolean ofOtherYear =
                    cell.isPresent() && year.isPresent() && cell.get().year() != year.getAsInt();
            if (!ofOtherYear && (DottedPaths.isWithin(key, path) || DottedPaths.isWithin(path, key))) {
                supplier = set.getValue();
            }
        }
        return supplier;
    }
}
