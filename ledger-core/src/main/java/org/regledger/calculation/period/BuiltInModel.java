package org.regledger.calculation.period;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.regledger.calculation.assets.Pool;
import org.regledger.calculation.period.internal.DatedCashFlows;
import org.regledger.calculation.period.internal.FlowTiming;
import org.regledger.calculation.period.internal.LineSeries;
import org.regledger.calculation.period.internal.Model;
import org.regledger.calculation.period.internal.OpeningBalance;
import org.regledger.decision.Allowance;
import org.regledger.decision.Conventions;
import org.regledger.decision.Determination;
import org.regledger.decision.Settles;
import org.regledger.decision.TaxTerms;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.LineRule;
import org.regledger.formula.internal.Part;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;
import org.regledger.quantity.Amount;
import org.regledger.rulebook.internal.EarlierYears;
import org.regledger.rulebook.internal.StandardLines;

/** The built-in building block, as the seam shows it. */
final class BuiltInModel implements Model {
    private final PeriodTerms terms;
    private final AllowedBasis basis;
    private final Surroundings surroundings;
    private final Scope scope;
    private final Forecast forecast;
    private final Determination determination;
    private final BuiltInLines lines;
    private final Map<Basis, DatedCashFlows> cashFlows = new EnumMap<>(Basis.class);
    private @Nullable Actual actual;
    private @Nullable TaxBase carriedTaxBase;
    private @Nullable Stakes stakes;

    BuiltInModel(PeriodTerms terms, AllowedBasis basis, Surroundings surroundings, Scope scope) {
        this.terms = terms;
        this.basis = basis;
        this.surroundings = surroundings;
        this.scope = scope;
        this.forecast = basis.start().forecast();
        this.determination = terms.determination();
        this.lines = new BuiltInLines(basis, this::actual, scope);
    }

    AllowedBasis allowed() {
        return basis;
    }

    Actual actual() {
        if (actual == null) {
            actual = new Actual(
                    basis,
                    new OutTurn(
                            forecast,
                            basis.drivers().spending(),
                            terms.amendments(),
                            surroundings.inputs(),
                            scope.part(Part.ACTUAL)),
                    scope);
        }
        return actual;
    }

    Roll roll(Basis which) {
        return which == Basis.ALLOWED ? basis.roll() : actual().roll();
    }

    @Override
    public Forecast forecast() {
        return forecast;
    }

    @Override
    public Term line(Basis which, String name, int index) {
        return which == Basis.ALLOWED ? lines.allowed(name, index) : lines.actual(name, index);
    }

    @Override
    public Optional<Term> line(Basis which, String name, List<String> member, int index) {
        if (member.isEmpty()) {
            return StandardLines.unit(name).map(unit -> line(which, name, index));
        }
        return assetClasses(which).stream()
                .filter(assets -> member.equals(List.of(assets.name())))
                .findFirst()
                .flatMap(assets -> assets.years().get(index).line(name));
    }

    /** Those that hold anything. The asset classes have a report of their own. */
    @Override
    public List<LineSeries> lines(Basis which) {
        List<LineSeries> held = new ArrayList<>();
        for (String name : which == Basis.ALLOWED ? BuiltInLines.ALLOWED : BuiltInLines.WITH_ACTUALS) {
            List<Term> years = forecast.each(i -> line(which, name, i));
            if (holdsAnything(years)) {
                held.add(new LineSeries(
                        name, List.of(), StandardLines.unit(name).orElseThrow(), LineRule.Caption.NONE, years));
            }
        }
        return held;
    }

    private static boolean holdsAnything(List<Term> figures) {
        for (Term figure : figures) {
            if (figure.exists() && figure != Term.ZERO) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Term statedRate(int index) {
        return basis.rates().get(index).rate();
    }

    @Override
    public boolean defines(String name) {
        return StandardLines.TAX.contains(name) ? determination.tax().isPresent() : StandardLines.ALL.contains(name);
    }

    @Override
    public PriceLevel prices(Basis which) {
        return which == Basis.ALLOWED ? forecast.prices() : actual().prices();
    }

    @Override
    public DatedCashFlows cashFlows(Basis which) {
        return cashFlows.computeIfAbsent(which, key -> dated(roll(which), i -> line(which, "cash_flow", i)));
    }

    private DatedCashFlows dated(Roll roll, IntFunction<Term> cashFlow) {
        return new DatedCashFlows(forecast.each(i -> new DatedCashFlows.Year(
                roll.years().get(i).opening(),
                flow(cashFlow.apply(i), i),
                flow(
                        basis.requirement()
                                .get(i)
                                .adjustments()
                                .plus(basis.requirement().get(i).fdpsPremium()),
                        i),
                roll.years().get(i).closing())));
    }

    private List<DatedCashFlows.Flow> flow(Term amount, int index) {
        return List.of(new DatedCashFlows.Flow(amount, revenueTiming(index)));
    }

    @Override
    public Optional<DatedCashFlows> cashFlowsWithTimingGap() {
        if (determination.conventions().timing() != Conventions.Timing.AVERAGE_RAB) {
            return Optional.empty();
        }
        DatedCashFlows required = dated(
                basis.roll(),
                i -> basis.requirement()
                        .get(i)
                        .cashFlowFrom(
                                basis.requirement().get(i).total(),
                                basis.roll().years().get(i)));
        return Optional.of(new DatedCashFlows(forecast.each(i -> required.years()
                .get(i)
                .plus(
                        Term.sum(cashFlows(Basis.ALLOWED).years().get(i).intended(), DatedCashFlows.Flow::amount)
                                .negated(),
                        revenueTiming(i)))));
    }

    @Override
    public FlowTiming revenueTiming(int index) {
        return basis.start().timings().get(index);
    }

    @Override
    public Map<Integer, Factors> factors() {
        return basis.factors();
    }

    @Override
    public Discounting discounting() {
        return basis.discounting();
    }

    @Override
    public List<DatedCashFlows.Flow> incentives(int index) {
        return flow(
                basis.requirement()
                        .get(index)
                        .incentives()
                        .plus(basis.requirement().get(index).fdpsPremium()),
                index);
    }

    @Override
    public Map<Settlement, Term> settled() {
        return basis.adjustments().settled();
    }

    @Override
    public PeriodTerms unadjusted() {
        return basis.adjustments().changeRab()
                ? terms.withoutAdjustments(settlement -> settlement.via() == Settles.Via.REVENUE)
                : terms;
    }

    @Override
    public Model atRate(Term rate, Scope trial) {
        return new BuiltInModel(
                terms,
                AllowedBasis.of(terms.withoutOutTurn(), surroundings, trial, Optional.of(rate)),
                surroundings,
                trial);
    }

    @Override
    public boolean isSmoothed() {
        return determination.allowance().smoothing().isPresent();
    }

    // Smoothing leaves the years that have begun as they were.
    @Override
    public boolean looksAhead() {
        return false;
    }

    @Override
    public boolean revenueFollowsOutTurn() {
        return RevenueCap.firstIndexed(determination) < determination.years();
    }

    @Override
    public boolean hasActuals(int index) {
        return actual().isRecorded(index);
    }

    @Override
    public Optional<Term> revenueCollected(int index) {
        return actual().revenue(index);
    }

    @Override
    public Map<String, Term> returnCauses(int index) {
        Actual.Causes causes = actual().causes(index);
        return Map.of(
                "allowance",
                causes.allowance(),
                "revenue",
                causes.revenue(),
                "opex",
                causes.opex(),
                "tax",
                causes.tax(),
                "capex",
                causes.capex(),
                "inflation",
                causes.inflation());
    }

    @Override
    public List<ClassRoll> assetClasses(Basis which) {
        return roll(which).classes();
    }

    @Override
    public Optional<Stakes> stakes() {
        if (stakes == null) {
            stakes = Financing.stakes(
                            basis, CashFlows.of(cashFlows(Basis.ALLOWED)).orElseThrow(), scope)
                    .orElse(null);
        }
        return Optional.ofNullable(stakes);
    }

    @Override
    public Term closingTaxAssets(String pool) {
        return carriedTaxBase().carried(pool).map(Pool::value).orElse(Term.ZERO);
    }

    /** The tax asset base on actual spending, with the late spending of earlier periods that is settled in this one. */
    private TaxBase carriedTaxBase() {
        if (carriedTaxBase == null) {
            BiFunction<String, Integer, Term> late = (pool, year) -> Term.sum(
                    terms.settlements(),
                    settlement -> settlement.year() == year
                            ? surroundings
                                    .origin(settlement)
                                    .map(origin -> origin.taxAssets(pool))
                                    .orElse(Term.ZERO)
                            : Term.ZERO);
            carriedTaxBase = basis.start().taxBase(actual().drivers().spending(), late, scope.part(Part.CARRIED));
        }
        return carriedTaxBase;
    }

    @Override
    public CarryOver carryOver() {
        TaxBase taxBase = carriedTaxBase();
        int last = forecast.years() - 1;
        Term priceLevel = actual().drivers().indexation().at(last);
        List<ClassState> carried = actual().roll().classes().stream()
                .filter(rolled -> !rolled.isUnused())
                .map(rolled -> new ClassState(
                        rolled.name(),
                        rolled.vintages().closing(forecast.year(last), priceLevel),
                        taxBase.carried(rolled.name())))
                .toList();
        Term loss = basis.requirement().get(last).tax().closingLoss();
        return new CarryOver(
                actual().roll().closing(),
                carried,
                taxBase.carriedWhole(),
                loss.exists() ? loss : Term.ZERO,
                basis.debtRates());
    }

    @Override
    public EarlierYears asEarlierYears() {
        EarlierYears before = surroundings
                .previous()
                .map(previous -> previous.asEarlierYearsOf(terms.opened()))
                .orElse(EarlierYears.NONE);
        int years = forecast.years();
        int reach = years + before.reach();
        return new EarlierYears() {
            @Override
            public Optional<Term> value(String name, List<String> member, int yearsBack) {
                return yearsBack > years
                        ? before.value(name, member, yearsBack - years)
                        : line(Basis.ACTUAL, name, member, years - yearsBack).filter(Term::exists);
            }

            @Override
            public int reach() {
                return reach;
            }
        };
    }

    @Override
    public List<OpeningBalance> openingBalances() {
        Optional<Amount> typed = determination.tax().flatMap(TaxTerms::openingLoss);
        InForce opened = terms.opened();
        String key = "tax.opening_loss";
        Cut taken = Cut.endOf(typed.isPresent() ? opened.supplier(key).time().date() : opened.date());
        return List.of(new OpeningBalance(
                "opening_loss",
                "closing_loss",
                List.of(),
                1,
                lines.allowed("opening_loss", 0),
                typed.map(Amount::halfUnit).orElse(0.0),
                Optional.of(taken),
                true,
                key));
    }

    @Override
    public double openingRounding() {
        List<Amount> typed = determination.assets().isEmpty()
                ? determination.openingRab().stream().toList()
                : determination.assets().stream()
                        .flatMap(listed -> listed.openingRab().stream())
                        .toList();
        double halfUnits = 0;
        for (Amount amount : typed) {
            // A new class that opens empty has not been rounded.
            halfUnits += amount.value() == 0 && !determination.statesOpening() ? 0 : amount.halfUnit();
        }
        return halfUnits;
    }

    @Override
    public Optional<List<Term>> allowanceRounding() {
        Allowance allowance = determination.allowance();
        String field = allowance.cashFlow().isPresent() ? "allowed_cash_flow" : "allowed_revenue";
        return allowance
                .cashFlow()
                .or(allowance::revenue)
                .map(typed -> forecast.each(i -> forecast.underConstruction(i)
                        ? Term.ZERO
                        : forecast.scaleToNominal(field, i).times(typed.at(i).halfUnit())));
    }
}
