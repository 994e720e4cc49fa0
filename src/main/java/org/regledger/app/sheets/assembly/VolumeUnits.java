package org.regledger.app.sheets.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.regledger.app.sheets.grid.SheetCell;
import org.regledger.app.sheets.labels.FieldPath;
import org.regledger.app.sheets.layout.LabelledCell;
import org.regledger.app.sheets.notation.Measure;
import org.regledger.app.sheets.notation.Qualifier;
import org.regledger.app.sheets.notation.Qualifier.Kind;
import org.regledger.app.sheets.notation.Qualifier.Reach;
import org.regledger.decision.internal.CustomerBase;
import org.regledger.input.Reading;

/** Takes the unit beside a volume, as in "Volume (GWh)", for the decision's {@code volume_unit}. */
final class VolumeUnits {
    private static final String UNIT = CustomerBase.VOLUME_UNIT.name();

    private VolumeUnits() {}

    private static boolean isVolume(FieldPath field) {
        return field.named().isEmpty() && field.key().equals(CustomerBase.VOLUME.name());
    }

    private static Optional<Qualifier> unit(Measure measure) {
        return measure.where(said -> said.reach() == Reach.OWN).first(Kind.VOLUME);
    }

    /** A volume's unit is kept whole, so its words are no scale of money. */
    static Measure leftToCheck(FieldPath field, Measure measure) {
        return unit(measure)
                .filter(unit -> isVolume(field))
                .map(unit -> measure.where(said -> !said.source().equals(unit.source())))
                .orElse(measure);
    }

    static void put(FieldBinding decision, DocumentTree tree, Reading reading) {
        decision.fields().values().stream()
                .filter(facts -> isVolume(facts.field()))
                .forEach(volume ->
                        put(volume, decision, tree, reading.at(volume.field().name())));
    }

    private static void put(FieldFacts volume, FieldBinding decision, DocumentTree tree, Reading reading) {
        List<String> steps = new ArrayList<>(volume.field().steps());
        steps.set(steps.size() - 1, UNIT);
        Optional<String> stated = decision.cell(steps.toArray(String[]::new)).map(SheetCell::text);
        for (LabelledCell fact : volume.values()) {
            Optional<String> own = unit(fact.measure()).map(Qualifier::value);
            if (own.isPresent() && stated.isEmpty()) {
                stated = own;
                tree.put(steps, fact.cell().node(own.get()), reading);
            } else if (own.isPresent() && !own.equals(stated)) {
                fact.cell()
                        .refuse(
                                reading,
                                "this is in " + own.get() + ", but the volume's unit is " + stated.orElseThrow(),
                                "Give every volume in one unit. Nothing is converted.");
                return;
            }
        }
    }
}
