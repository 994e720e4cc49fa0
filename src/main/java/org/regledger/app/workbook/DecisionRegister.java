package org.regledger.app.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.regledger.decision.Actuals;
import org.regledger.decision.Amendment;
import org.regledger.decision.Decision;
import org.regledger.decision.Determination;
import org.regledger.decision.Prices;
import org.regledger.decision.RabAdjustment;
import org.regledger.formula.Input;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.history.Cut;
import org.regledger.history.FirmHistory;
import org.regledger.history.InForce;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.input.Mapping;
import org.regledger.input.Names;
import org.regledger.input.RateMethods;
import org.regledger.input.internal.DottedPaths;

/** What the workbook says about the decisions that had been made by its date. */
record DecisionRegister(FirmHistory history, Timeline timeline, Cut cut) {
    /** In the order in which they apply. */
    List<Step> steps() {
        return history.entries().stream()
                .map(entry -> timeline.step(entry.id()).orElseThrow())
                .filter(step -> !step.time().isAfter(cut))
                .sorted(Comparator.comparing(Step::time))
                .toList();
    }

    /** Such as "rate reset" or "correction of d2017". */
    String kind(Step step) {
        return Names.of(step.entry().decision().header().type()).replace('_', ' ')
                + step.entry().target().map(target -> " of " + target).orElse("");
    }

    String title(Step step) {
        boolean dated = step.entry().decision().header().decided().isPresent();
        return step.id() + ": " + kind(step) + years(step.entry().decision())
                + (dated ? ", decided " : ", counted from ") + step.time().date();
    }

    private static String years(Decision decision) {
        if (decision instanceof Determination made) {
            return " for " + made.firstYear() + (made.years() == 1 ? "" : " to " + made.lastYear());
        }

        return decision instanceof Amendment amendment
                ? (amendment.isUpdate() ? " from " : " for ") + amendment.year()
                : "";
    }

    /** Such as "2016 prices"; empty for a nominal amount, and for what is not money. */
    String priceBase(Step step, Input input) {
        String field = input.origin().field();
        return using(step, input.origin())
                .filter(made -> input.unit() == Unit.MONEY)
                .map(InForce::decision)
                .flatMap(DecisionRegister::real)
                .filter(real -> real.covers(topKey(field)))
                .map(real -> real.baseYear() + " prices")
                .orElse("");
    }

    private static Optional<Prices.Real> real(Decision decision) {
        if (decision instanceof Determination determination) {
            return determination.real();
        }
        if (decision instanceof Actuals actuals) {
            return actuals.prices().flatMap(Prices::real);
        }
        return decision instanceof RabAdjustment adjustment
                ? adjustment.prices().flatMap(Prices::real)
                : Optional.empty();
    }

    /** The decision that the step made or corrected, as it left it. */
    Decision decision(Step step) {
        return timeline.inForce(step.id(), step.time())
                .map(InForce::decision)
                .orElse(step.entry().decision());
    }

    /** Whether the number was later replaced or withdrawn. */
    boolean isSuperseded(Step step, Input.Origin origin) {
        return timeline.inForce(step.id(), cut)
                .filter(standing ->
                        standing.supplier(origin.field(), origin.year()).id().equals(step.id()))
                .isEmpty();
    }

    /** Such as "by capm", if a method gave the number. */
    Optional<String> method(Step step, Input.Origin origin) {
        return using(step, origin)
                .flatMap(made -> DottedPaths.find(made.stored(), origin.field()))
                .filter(RateMethods::isMethod)
                .map(Mapping.class::cast)
                .stream()
                .flatMap(method -> method.entries().keySet().stream())
                .filter(key -> !key.equals(RateMethods.RESULT))
                .map(method -> "by " + method)
                .findFirst();
    }

    /** The order of the keys in the decision, with those of asset classes last. */
    Comparator<Input.Origin> fieldOrder(Step step) {
        List<String> keys = timeline.inForce(step.id(), step.time())
                .map(made -> List.copyOf(made.stored().entries().keySet()))
                .orElse(List.of());
        Predicate<Input.Origin> ofAsset =
                origin -> origin.members().stream().anyMatch(part -> part.kind() == Part.Kind.ASSET);
        return Comparator.<Input.Origin, Boolean>comparing(ofAsset::test)
                .thenComparing(origin -> ofAsset.test(origin) && origin.name().startsWith("tax."))
                .thenComparingInt(origin -> keys.indexOf(topKey(origin.field())));
    }

    /** The decision as it stands if it still takes this field from the step, or else as the step left it. */
    private Optional<InForce> using(Step step, Input.Origin origin) {
        return timeline.inForce(step.id(), cut)
                .filter(standing ->
                        standing.supplier(origin.field(), origin.year()).id().equals(step.id()))
                .or(() -> timeline.inForce(step.id(), step.time()));
    }

    private static String topKey(String field) {
        return field.split("\\.", 2)[0];
    }
}
