package org.regledger.calculation.rules.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.regledger.calculation.period.Basis;
import org.regledger.calculation.period.CarryOver;
import org.regledger.calculation.period.Discounting;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.Forecast;
import org.regledger.calculation.period.PriceLevel;
import org.regledger.calculation.period.Surroundings;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.calculation.period.internal.FlowTiming;
import org.regledger.calculation.period.internal.LineSeries;
import org.regledger.calculation.period.internal.Model;
import org.regledger.calculation.period.internal.OpeningBalance;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.calculation.period.internal.RuleCheck;
import org.regledger.decision.Actuals;
import org.regledger.finance.capital.Wacc;
import org.regledger.formula.Figure;
import org.regledger.formula.Input;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Part;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;
import org.regledger.rulebook.internal.Definition;
import org.regledger.rulebook.internal.EarlierYears;
import org.regledger.rulebook.internal.Evaluation;
import org.regledger.rulebook.internal.PeriodRulebook;
import org.regledger.rulebook.internal.SuppliedName;

/** A rulebook, as the seam shows it. */
public final class RulebookModel implements Model {
    private final PeriodTerms terms;
    private final AllowedLines allowed;
    private final Surroundings surroundings;
    private final Scope scope;
    private final PeriodRulebook rules;
    private final Forecast forecast;
    private final Map<Integer, Term> collected = new HashMap<>();
    private final Set<Integer> recorded = new HashSet<>();
    private final Map<Basis, Evaluation> evaluations = new EnumMap<>(Basis.class);
    private final Map<Basis, RulebookCashFlows> cashFlows = new EnumMap<>(Basis.class);
    private final Map<Basis, DatedCashFlows> dated = new EnumMap<>(Basis.class);
    private final Map<Basis, PriceLevel> prices = new EnumMap<>(Basis.class);
    private final Map<Integer, Factors> factors = new HashMap<>();
    private final Map<SuppliedName, Boolean> used = new EnumMap<>(SuppliedName.class);
    private final Discounting discounting;

    public RulebookModel(PeriodTerms terms, AllowedLines allowed, Surroundings surroundings, Scope scope) {
        this.terms = terms;
        this.allowed = allowed;
        this.surroundings = surroundings;
        this.scope = scope;
        this.rules = terms.determination().rules().orElseThrow();
        this.forecast = allowed.forecast();
        for (InForce decision : terms.actuals()) {
            Actuals actuals = (Actuals) decision.decision();
            int index = actuals.year() - forecast.year(0);
            recorded.add(index);
            actuals.revenue()
                    .ifPresent(typed -> collected.put(
                            index,
                            new PriceLinks(surroundings.inputs())
                                    .inPricesOf(
                                            terms.opened(),
                                            decision,
                                            surroundings
                                                    .inputs()
                                                    .of(decision)
                                                    .inYear("revenue", actuals.year(), typed))));
        }
        List<Factors> years = forecast.each(i -> revenueTiming(i).factors(line(Basis.ALLOWED, "allowed_rate", i)));
        for (int i = 0; i < years.size(); i++) {
            factors.put(forecast.year(i), years.get(i));
        }
        this.discounting = new Discounting(years, allowed.scope(), forecast.year(0));
    }

    Evaluation evaluation(Basis basis) {
        return basis == Basis.ALLOWED
                ? allowed.evaluation()
                : evaluations.computeIfAbsent(basis, actual -> allowed.withActuals(terms, scope));
    }

    private RulebookCashFlows declared(Basis basis) {
        return cashFlows.computeIfAbsent(
                basis, key -> new RulebookCashFlows(rules.rulebook(), allowed, evaluation(basis)));
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    /** A line that has members is their total if it is money. */
    @Override
    public Term line(Basis basis, String name, int index) {
        Optional<Definition> found = rules.rulebook().find(name);
        if (found.isEmpty()) {
            return derived(name, index);
        }
        Definition line = found.get();
        if (line.by().isEmpty()) {
            return evaluation(basis).get(line, List.of(), index);
        }
        return line.unit() == Unit.MONEY
                ? scopeOf(basis)
                        .money(
                                name,
                                forecast.year(index),
                                Term.sum(
                                        rules.members().of(line.by()),
                                        member -> evaluation(basis).get(line, member, index)))
                : Term.NONE;
    }

    /** The reports' columns that need no line of the rulebook. */
    private Term derived(String name, int index) {
        int year = forecast.year(index);
        return switch (name) {
            case "adjustment" -> fromOthers(name, SuppliedName.RAB_ADJUSTMENT, year);
            case "settlements" -> fromOthers(name, SuppliedName.SETTLEMENT, year);
            case "implied_rate" ->
                scope.rate(name, year, declared(Basis.ALLOWED).rateOf(cashFlows(Basis.ALLOWED, index)));
            case "realised_rate" ->
                hasActuals(index)
                        ? scopeOf(Basis.ACTUAL)
                                .rate(name, year, declared(Basis.ACTUAL).rateOf(cashFlows(Basis.ACTUAL, index)))
                        : Term.NONE;
            case "realised_return_on_equity" ->
                scopeOf(Basis.ACTUAL)
                        .rate(
                                name,
                                year,
                                Wacc.returnOnEquity(
                                        line(Basis.ACTUAL, "realised_rate", index),
                                        line(Basis.ALLOWED, "gearing", index),
                                        line(Basis.ALLOWED, "cost_of_debt", index)));
            default -> Term.NONE;
        };
    }

    private Term fromOthers(String name, SuppliedName amount, int year) {
        return used.computeIfAbsent(amount, rules.rulebook()::uses)
                ? allowed.scope().money(name, year, allowed.others().amount(amount, year))
                : Term.NONE;
    }

    private Scope scopeOf(Basis basis) {
        return basis == Basis.ALLOWED ? allowed.scope() : scope.part(Part.ACTUAL);
    }

    @Override
    public Optional<Term> line(Basis basis, String name, List<String> member, int index) {
        return member.isEmpty()
                ? Optional.of(line(basis, name, index))
                : rules.rulebook().find(name).map(line -> evaluation(basis).get(line, member, index));
    }

    @Override
    public List<LineSeries> lines(Basis basis) {
        Evaluation evaluation = evaluation(basis);
        return rules.rulebook().definitions().values().stream()
                .flatMap(line -> rules.members().of(line.by()).stream()
                        .map(member -> new LineSeries(
                                line.name(),
                                member,
                                line.unit(),
                                line.rule().caption(),
                                forecast.each(i -> evaluation.get(line, member, i)))))
                .toList();
    }

    @Override
    public boolean defines(String name) {
        return rules.rulebook().find(name).isPresent();
    }

    /** By its line {@code inflation}, which is a yearly rate. Without one, or in constant prices, they stand still. */
    @Override
    public PriceLevel prices(Basis basis) {
        if (basis == Basis.ACTUAL && evaluation(basis) == allowed.evaluation()) {
            return prices(Basis.ALLOWED);
        }
        return prices.computeIfAbsent(
                basis,
                key -> new PriceLevel(
                        forecast.each(i -> {
                            Term yearly = defines("inflation")
                                            && terms.determination()
                                                    .priceBasis()
                                                    .constant()
                                                    .isEmpty()
                                    ? line(basis, "inflation", i)
                                    : Term.ZERO;
                            return allowed.length(i) == Term.ONE || yearly == Term.ZERO
                                    ? yearly
                                    : yearly.onePlus().power(allowed.length(i)).minus(1);
                        }),
                        scopeOf(basis),
                        "price_index",
                        forecast.year(0)));
    }

    @Override
    public DatedCashFlows cashFlows(Basis basis) {
        return dated.computeIfAbsent(basis, key -> new DatedCashFlows(forecast.each(i -> cashFlows(basis, i))));
    }

    // On the actual basis the flows hold what the firm was entitled to, and it may have collected something else.
    private DatedCashFlows.Year cashFlows(Basis basis, int index) {
        DatedCashFlows.Year year = declared(basis).year(index);
        return basis == Basis.ACTUAL && collected.containsKey(index) && defines("allowed_revenue")
                ? year.plus(
                        revenueCollected(index).orElseThrow().minus(line(basis, "allowed_revenue", index)),
                        declared(basis).revenueTiming(index))
                : year;
    }

    @Override
    public Optional<DatedCashFlows> cashFlowsWithTimingGap() {
        return declared(Basis.ALLOWED).timingGap();
    }

    @Override
    public FlowTiming revenueTiming(int index) {
        return declared(Basis.ALLOWED).revenueTiming(index);
    }

    @Override
    public Map<Integer, Factors> factors() {
        return Collections.unmodifiableMap(factors);
    }

    @Override
    public Discounting discounting() {
        return discounting;
    }

    // Without settlements, which a rulebook may list as intended too.
    @Override
    public List<DatedCashFlows.Flow> incentives(int index) {
        PeriodTerms unadjusted = unadjusted();
        return unadjusted.equals(terms)
                ? declared(Basis.ALLOWED).year(index).intended()
                : surroundings
                        .variant(unadjusted, scope.version("without RAB adjustments"))
                        .model()
                        .incentives(index);
    }

    @Override
    public Map<Settlement, Term> settled() {
        return allowed.others().settled();
    }

    @Override
    public PeriodTerms unadjusted() {
        return terms.withoutAdjustments(settlement -> false);
    }

    @Override
    public Model atRate(Term rate, Scope trial) {
        return new RulebookModel(terms.withoutOutTurn(), allowed.atRate(rate, trial), surroundings, trial);
    }

    @Override
    public boolean isSmoothed() {
        return defines("revenue_requirement") && rules.rulebook().looksAhead("allowed_revenue");
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public boolean revenueFollowsOutTurn() {
        return true;
    }

    @Override
    public boolean hasActuals(int index) {
        return recorded.contains(index);
    }

    @Override
    public Optional<Term> revenueCollected(int index) {
        return Optional.ofNullable(collected.get(index));
    }

    @Override
    public Map<String, Term> returnCauses(int index) {
        Term implied = line(Basis.ALLOWED, "implied_rate", index);
        Term realised = line(Basis.ACTUAL, "realised_rate", index);
        Term withValues = collected.containsKey(index)
                ? scopeOf(Basis.ACTUAL)
                        .rate(
                                "return after actual values",
                                forecast.year(index),
                                declared(Basis.ACTUAL)
                                        .rateOf(declared(Basis.ACTUAL).year(index)))
                : realised;
        return Map.of(
                "allowance", implied.minus(line(Basis.ALLOWED, "allowed_rate", index)),
                "values", withValues.minus(implied),
                "revenue", withValues == realised && realised.exists() ? Term.ZERO : realised.minus(withValues));
    }

    @Override
    public List<RuleCheck> ruleChecks() {
        return new RulebookFindings(rules, forecast, allowed.evaluation(), evaluation(Basis.ACTUAL)).all();
    }

    @Override
    public CarryOver carryOver() {
        int last = forecast.years() - 1;
        Term loss = line(Basis.ALLOWED, "closing_loss", last);
        return new CarryOver(
                line(Basis.ACTUAL, "closing_rab", last),
                List.of(),
                Optional.empty(),
                loss.exists() ? loss : Term.ZERO,
                List.of());
    }

    @Override
    public EarlierYears asEarlierYears() {
        return evaluation(Basis.ACTUAL).asEarlierYears();
    }

    /** One that is typed must agree with the previous period. One that was carried may since have moved there. */
    @Override
    public List<OpeningBalance> openingBalances() {
        Cut taken = Cut.endOf(terms.opened().date());
        return allowed.evaluation().earlierValues().stream()
                .map(earlier -> {
                    Optional<Input> typed = typed(earlier);
                    String name = earlier.line().name();
                    return new OpeningBalance(
                            name,
                            name,
                            earlier.member(),
                            earlier.yearsBack(),
                            earlier.value(),
                            typed.map(input -> input.typed().halfUnit()).orElse(0.0),
                            typed.isPresent() ? Optional.empty() : Optional.of(taken),
                            typed.isPresent(),
                            "brought_forward." + name);
                })
                .toList();
    }

    private static Optional<Input> typed(Evaluation.EarlierValue earlier) {
        return earlier.value().operands().get(0) instanceof Input input
                        && input.origin().name().startsWith("brought_forward.")
                ? Optional.of(input)
                : Optional.empty();
    }

    @Override
    public double openingRounding() {
        Set<Term> used = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Term> waiting = new ArrayDeque<>(List.of(line(Basis.ALLOWED, "opening_rab", 0)));
        double halfUnits = 0;
        while (!waiting.isEmpty()) {
            Term term = waiting.pop();
            if (term instanceof Input input && input.unit() == Unit.MONEY) {
                halfUnits += input.typed().halfUnit();
            } else if (!(term instanceof Figure figure)
                    || figure.scope().period().equals(terms.id())) {
                term.operands().stream().filter(used::add).forEach(waiting::push);
            }
        }
        return halfUnits;
    }
}
