package org.regledger.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.regledger.calculation.period.AllowedBasis;
import org.regledger.calculation.period.CarryOver;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.Inputs;
import org.regledger.calculation.period.Origin;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.PeriodSource;
import org.regledger.calculation.period.PeriodStart;
import org.regledger.calculation.period.Surroundings;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.calculation.rules.internal.AllowedLines;
import org.regledger.calculation.rules.internal.RulebookModel;
import org.regledger.calculation.settlement.Obligations;
import org.regledger.calculation.settlement.TimeValue;
import org.regledger.decision.Settles;
import org.regledger.decision.TaxTerms;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Budget;
import org.regledger.formula.internal.Version;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.history.Settlement;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.quantity.YearEnd;

/** Works out each period once for each set of terms that it has had. */
final class PeriodCalculations implements PeriodSource {
    /**
     * @param carried the time at which the previous period is read
     * @param forTax whether owed revenue that was settled into the RAB is left out, as it already holds its tax
     */
    private record Working(PeriodTerms terms, Cut carried, boolean forTax) {
        Working allowed() {
            return new Working(terms.withoutOutTurn(), carried, forTax);
        }

        Start start() {
            return new Start(terms.opened(), carried, forTax);
        }
    }

    private record Start(InForce opened, Cut carried, boolean forTax) {}

    private record Asked(InForce opened, Cut cut) {}

    private final Timeline timeline;
    private final YearEnd yearEnd;
    private final Cut reported;
    private final Inputs inputs = new Inputs();
    private final Map<Working, PeriodModel> workings = new HashMap<>();
    private final Map<Working, AllowedBasis> allowed = new HashMap<>();
    private final Map<Working, AllowedLines> allowedLines = new HashMap<>();
    private final Map<Start, PeriodStart> starts = new HashMap<>();
    private final Map<Asked, Boolean> holdsOwedRevenue = new HashMap<>();
    private final Map<InForce, Optional<Working>> asReported = new HashMap<>();
    private final Map<Asked, PeriodModel> answers = new HashMap<>();
    private final Map<PeriodModel, CarryOver> carryOvers = new HashMap<>();
    private final Map<Cut, Obligations> obligations = new HashMap<>();

    PeriodCalculations(Timeline timeline, YearEnd yearEnd, Cut reported) {
        this.timeline = timeline;
        this.yearEnd = yearEnd;
        this.reported = reported;
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public YearEnd yearEnd() {
        return yearEnd;
    }

    @Override
    public PeriodModel period(InForce opened, Cut cut) {
        return remembered(
                answers,
                new Asked(opened, unchangedSince(opened, cut)),
                () -> period(working(opened, cut), () -> scope(opened.id(), cut)));
    }

    /** The earliest time at which the period, and all that it takes from the one before, stood as at the cut. */
    private Cut unchangedSince(InForce opened, Cut cut) {
        Cut carried = cut.orEarlier(Cut.endOf(opened.date()));
        return timeline.lastChange(opened.determination(), cut)
                .filter(last -> last.isAfter(carried))
                .orElse(carried);
    }

    private Working working(InForce opened, Cut cut) {
        // The checks read each decision of the period that is reported, even one that was replaced.
        boolean asItStands = unchangedSince(opened, cut).equals(unchangedSince(opened, reported));
        PeriodTerms terms = asItStands ? timeline.period(opened, cut) : timeline.periodInEffect(opened, cut);
        // Each version of a period keeps lists of its decisions.
        Budget.spend(terms.amendments().size() / 8);

        return new Working(terms, cut.orEarlier(Cut.endOf(opened.date())), false);
    }

    private PeriodModel period(Working working, Supplier<Scope> asked) {
        return remembered(workings, working, () -> {
            Scope scope = scope(working, Function.identity(), asked.get());
            Around around = new Around(working, scope);
            Working bare = working.allowed();
            Supplier<Scope> shared = () -> scope(working, Working::allowed, scope);
            PeriodTerms terms = working.terms();

            if (terms.determination().rules().isPresent()) {
                AllowedLines lines = remembered(
                        allowedLines,
                        bare,
                        () -> new AllowedLines(bare.terms(), new Around(bare, scope), shared.get()));
                return new PeriodModel(terms, new RulebookModel(terms, lines, around, scope), around, scope);
            }
            return new PeriodModel(
                    terms,
                    remembered(allowed, bare, () -> AllowedBasis.of(bare.terms(), around, shared.get())),
                    around,
                    scope);
        });
    }

    /** A part that is the same as in the reported period has its plain name, whichever version came to it first. */
    private Scope scope(Working working, Function<Working, ?> part, Scope otherwise) {
        InForce opened = working.terms().opened();
        boolean same = otherwise.versions().isEmpty()
                || remembered(
                                asReported,
                                opened,
                                () -> timeline.inForce(opened.id(), reported).map(now -> working(now, reported)))
                        .filter(now -> part.apply(now).equals(part.apply(working)))
                        .isPresent();
        return same ? Scope.of(opened.id()) : otherwise;
    }

    @Override
    public String version(Cut cut) {
        return scope("", cut).version();
    }

    @Override
    public Scope scope(String period, Cut cut) {
        if (cut.equals(reported)) {
            return Scope.of(period);
        }
        Optional<Step> last = timeline.lastAt(cut);
        boolean wholeDay = last.equals(timeline.lastAt(Cut.endOf(cut.date())));
        return Scope.of(period)
                .version(
                        wholeDay || last.isEmpty()
                                ? Version.on(cut.date())
                                : Version.justAfter(last.get().id()));
    }

    Obligations obligations(Cut cut) {
        return remembered(obligations, cut, () -> new Obligations(this, cut, this::obligations));
    }

    private Obligations before(Settlement settlement) {
        return obligations(settlement.time().justBefore());
    }

    /** Whether owed revenue has been settled into the RAB, in this period or in one that it follows. */
    private boolean holdsOwedRevenue(Working working) {
        if (working.terms().determination().rules().isPresent()) {
            return false;
        }
        return working.terms().settlements().stream()
                        .anyMatch(settlement -> settlement.via() == Settles.Via.RAB
                                && before(settlement).paysRevenue(settlement))
                || inheritsOwedRevenue(working);
    }

    private boolean inheritsOwedRevenue(Working working) {
        return timeline.predecessor(working.terms().opened())
                .filter(previous -> remembered(
                        holdsOwedRevenue,
                        new Asked(previous, unchangedSince(previous, working.carried())),
                        () -> holdsOwedRevenue(working(previous, working.carried()))))
                .isPresent();
    }

    private PeriodModel forTax(Working working, Scope scope) {
        return period(
                new Working(working.terms(), working.carried(), true),
                () -> scope.version("for tax, without revenue that was settled into the RAB"));
    }

    // Not computeIfAbsent: working one value out asks for others.
    private static <K, V> V remembered(Map<K, V> known, K key, Supplier<V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.get();
            known.put(key, value);
        }
        return value;
    }

    private final class Around implements Surroundings {
        private final Working working;
        private final Scope scope;

        Around(Working working, Scope scope) {
            this.working = working;
            this.scope = scope;
        }

        @Override
        public PeriodStart start() {
            return remembered(
                    starts,
                    working.start(),
                    () -> new PeriodStart(
                            working.terms().opened(),
                            inputs,
                            this::carryOver,
                            owedRevenueCarried(),
                            scope(working, Working::start, scope)));
        }

        private Term owedRevenueCarried() {
            return working.forTax() && inheritsOwedRevenue(working)
                    ? carryOver(false).rab().minus(carryOver(true).rab())
                    : Term.ZERO;
        }

        @Override
        public Inputs inputs() {
            return inputs;
        }

        @Override
        public YearEnd yearEnd() {
            return yearEnd;
        }

        @Override
        public CarryOver carryOver() {
            return carryOver(working.forTax() && inheritsOwedRevenue(working));
        }

        private CarryOver carryOver(boolean forTax) {
            return timeline.predecessor(working.terms().opened())
                    .map(previous -> forTax
                            ? PeriodCalculations.this.forTax(
                                    working(previous, working.carried()),
                                    PeriodCalculations.this.scope(previous.id(), working.carried()))
                            : period(previous, working.carried()))
                    .map(previous -> remembered(carryOvers, previous, previous::carryOver)
                            .inPricesTimes(link()))
                    .orElse(CarryOver.NOTHING);
        }

        @Override
        public Term link() {
            InForce opened = working.terms().opened();
            return timeline.predecessor(opened)
                    .map(previous -> new PriceLinks(inputs).between(previous, opened))
                    .orElse(Term.ONE);
        }

        @Override
        public PeriodModel variant(PeriodTerms terms, Scope name) {
            return period(new Working(terms, working.carried(), working.forTax()), () -> name);
        }

        @Override
        public Term amount(Settlement settlement, Map<Integer, Factors> factors) {
            return before(settlement)
                    .amountOf(settlement, TimeValue.of(working.terms().determination(), factors, link()));
        }

        @Override
        public Term owedRevenue(Settlement settlement, Map<Integer, Factors> factors, Term amount) {
            return before(settlement)
                    .revenueIn(settlement, TimeValue.of(working.terms().determination(), factors, link()), amount);
        }

        @Override
        public Optional<PeriodModel> forTax() {
            boolean worksOutTax = working.terms()
                    .determination()
                    .tax()
                    .flatMap(TaxTerms::rate)
                    .isPresent();
            return worksOutTax && !working.forTax() && holdsOwedRevenue(working)
                    ? Optional.of(PeriodCalculations.this.forTax(working.allowed(), scope))
                    : Optional.empty();
        }

        @Override
        public Optional<PeriodModel> previous() {
            return timeline.predecessor(working.terms().opened()).map(previous -> period(previous, working.carried()));
        }

        @Override
        public boolean isForTax() {
            return working.forTax();
        }

        @Override
        public Optional<Origin> origin(Settlement settlement) {
            return before(settlement).originOf(settlement);
        }
    }
}
