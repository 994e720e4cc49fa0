package org.regledger.app.web.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.regledger.app.web.form.FormValues;
import org.regledger.app.web.page.Html;
import org.regledger.decision.Amendment;
import org.regledger.decision.DecisionType;
import org.regledger.decision.Determination;
import org.regledger.decision.Firm;
import org.regledger.finance.Methods;
import org.regledger.history.PeriodTerms;
import org.regledger.input.Mapping;
import org.regledger.input.Node;
import org.regledger.input.Scalar;
import org.regledger.quantity.Unreadable;
import org.regledger.rulebook.internal.Rulebook;
import org.regledger.rulebook.internal.RulebookShape;
import org.regledger.rulebook.internal.ShippedRulebooks;

/**
 * A model that a form can be made for.
 *
 * @param key names it in the form's address
 * @param rules as a determination would give them; empty for the built-in model
 * @param period the one that it is the model of, if any
 */
public record ModelChoice(String key, String title, Optional<Node> rules, Optional<Determination> period) {
    /** The key in an address. */
    public static final String MODEL = "model";

    private static final ModelChoice BUILT_IN =
            new ModelChoice("built-in", "The built-in building block", Optional.empty(), Optional.empty());

    /** Those that suit a type of decision, with the likeliest first. It is empty where a form has no choice to offer. */
    static List<ModelChoice> of(DecisionType type, List<PeriodTerms> periods) {
        List<PeriodTerms> latestFirst = new ArrayList<>(periods);
        Collections.reverse(latestFirst);
        List<PeriodTerms> ruled = latestFirst.stream()
                .filter(period -> period.determination().rules().isPresent())
                .toList();
        return switch (type) {
            case DETERMINATION -> forDetermination(latestFirst, ruled);
            case UPDATE -> ruled.stream().map(period -> of(period, "")).toList();
            case ACTUALS ->
                ruled.isEmpty()
                        ? List.of()
                        : periods.stream()
                                .sorted(Comparator.comparing(ModelChoice::hasLastActuals))
                                .map(period -> of(period, ""))
                                .toList();
            default -> List.of();
        };
    }

    private static boolean hasLastActuals(PeriodTerms period) {
        return period.actuals().stream()
                .anyMatch(actuals -> ((Amendment) actuals.decision()).year()
                        == period.determination().lastYear());
    }

    private static List<ModelChoice> forDetermination(List<PeriodTerms> latestFirst, List<PeriodTerms> ruled) {
        List<ModelChoice> choices = new ArrayList<>();
        ruled.forEach(period -> choices.add(of(period, "The rulebook of ")));
        boolean lastWasRuled = !ruled.isEmpty() && ruled.get(0).equals(latestFirst.get(0));
        choices.add(lastWasRuled ? choices.size() : 0, BUILT_IN);
        ShippedRulebooks.NAMES.forEach(name -> choices.add(new ModelChoice(
                "shipped:" + name, "The shipped rulebook " + name, Optional.of(Scalar.of(name)), Optional.empty())));
        return choices;
    }

    private static ModelChoice of(PeriodTerms period, String lead) {
        return new ModelChoice(
                "period:" + period.id(),
                lead + period.id() + " (" + period.determination().span() + ")",
                period.opened().stored().find("rules"),
                Optional.of(period.determination()));
    }

    /** The one with this key, or the first if the key is blank. */
    static ModelChoice chosen(List<ModelChoice> choices, String key) {
        if (key.isEmpty()) {
            return choices.isEmpty() ? BUILT_IN : choices.get(0);
        }
        return choices.stream()
                .filter(choice -> choice.key.equals(key))
                .findFirst()
                .orElseThrow(() -> Html.notFound(
                        "this form has no model " + Unreadable.quote(key), "Open the form again, and choose one."));
    }

    /** A new form, for a firm that has these periods. */
    NewDecision form(Optional<Firm> firm, DecisionType type, List<PeriodTerms> periods) {
        Optional<String> firmId = firm.map(Firm::id);
        Optional<Rulebook> rulebook = rules.map(typed -> RulebookShape.INSTANCE.parse(typed, Methods.RATES));
        if (type == DecisionType.DETERMINATION) {
            FormLayout layout = new FormLayout(type, rulebook);
            Mapping start = periods.isEmpty() ? Mapping.EMPTY : following(periods, firm.orElseThrow());
            return new NewDecision(
                    firmId,
                    layout,
                    rules.map(typed -> Mapping.EMPTY.with("rules", typed)).orElse(Mapping.EMPTY),
                    FormValues.of(layout.keys(Mapping.EMPTY), start.without("rules")));
        }
        FormValues start = period.flatMap(Determination::rules)
                .map(own -> new RulebookBoxes(own.rulebook(), type).withMembers(own.members()))
                .orElse(FormValues.NOTHING);
        Optional<Determination> ambiguous = period.filter(own -> periods.stream()
                .map(PeriodTerms::determination)
                .anyMatch(other -> !other.id().equals(own.id())
                        && (other.covers(own.firstYear()) || other.covers(own.lastYear()))));
        return new NewDecision(
                firmId,
                new FormLayout(type, rulebook),
                Mapping.EMPTY,
                ambiguous.map(own -> start.with("in_period", own.id())).orElse(start));
    }

    /** The terms of the last period that had this model, in the years after the last of all. */
    private Mapping following(List<PeriodTerms> periods, Firm firm) {
        Map<String, Node> start = new LinkedHashMap<>();
        periods.stream()
                .filter(each -> period.map(own -> own.id().equals(each.id()))
                        .orElse(rules.isEmpty() && each.determination().rules().isEmpty()))
                .reduce((earlier, later) -> later)
                .ifPresent(last ->
                        start.putAll(NextDetermination.termsOf(last.opened()).entries()));
        Mapping years =
                NextDetermination.yearsAfter(periods.get(periods.size() - 1).determination(), firm.yearEnd());
        years.entries().forEach(start::putIfAbsent);
        start.putAll(years.without("years").entries());
        return Mapping.of(start);
    }
}
