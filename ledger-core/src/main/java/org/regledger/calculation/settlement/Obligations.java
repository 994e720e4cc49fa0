package org.regledger.calculation.settlement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regledger.calculation.period.Factors;
import org.regledger.calculation.period.Forecast;
import org.regledger.calculation.period.Origin;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.PeriodSource;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.decision.Determination;
import org.regledger.decision.RabAdjustment;
import org.regledger.decision.Settles;
import org.regledger.decision.Settles.Via;
import org.regledger.decision.internal.Interest;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;
import org.regledger.formula.internal.Branches;
import org.regledger.formula.internal.Part;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.Settlement;
import org.regledger.history.Step;
import org.regledger.history.Timeline;
import org.regledger.quantity.Amount;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/** All that was owed at one time, and what had been paid towards it. */
public final class Obligations {
    private final PeriodSource source;
    private final Function<Cut, Obligations> earlier;
    private final Scope scope;
    private final List<PeriodModel> periods;
    private final PeriodVersions versions;
    private final Map<Integer, AmountsOwed> arisen = new HashMap<>();
    private final Map<String, List<Flow>> flows = new HashMap<>();
    private final Cut cut;
    private final List<Payment> payments = new ArrayList<>();
    private final Map<Settlement, Balance> discharged = new HashMap<>();
    private final TimeValue timeValue;
    private @Nullable List<Owed> owed;
    private @Nullable List<Settlement> groundless;

    /** @param period the one that it falls in */
    private record Payment(Settlement settlement, Term amount, PeriodModel period) {
        Flow flow() {
            return new Flow(settlement.when(), settlement.via(), amount);
        }
    }

    public Obligations(PeriodSource source, Cut cut) {
        this(source, cut, time -> new Obligations(source, time));
    }

    /** @param earlier the same at an earlier time, which is what each settlement was worked out from */
    public Obligations(PeriodSource source, Cut cut, Function<Cut, Obligations> earlier) {
        this.source = source;
        this.earlier = earlier;
        this.scope = source.scope("", cut);
        this.periods = source.periods(cut);
        this.versions = new PeriodVersions(source, cut);
        this.timeValue = TimeValue.of(periods);
        this.cut = cut;
        periods.forEach(period -> period.model()
                .settled()
                .forEach((settlement, amount) -> payments.add(new Payment(settlement, amount, period))));
    }

    private Optional<PeriodModel> next(int index) {
        return index + 1 < periods.size() && periods.get(index + 1).follows(periods.get(index))
                ? Optional.of(periods.get(index + 1))
                : Optional.empty();
    }

    private AmountsOwed arisen(int index) {
        return arisen.computeIfAbsent(
                index, key -> new AmountsOwed(source, versions, cut, periods.get(index), next(index)));
    }

    private Stream<AmountsOwed> arisen() {
        return IntStream.range(0, periods.size()).mapToObj(this::arisen);
    }

    private Stream<AmountsOwed> mayHold(String name) {
        return IntStream.range(0, periods.size())
                .filter(i -> AmountsOwed.mayHold(name, source.timeline(), periods.get(i), next(i)))
                .mapToObj(this::arisen);
    }

    private List<Flow> flowsOf(String name) {
        // Not computeIfAbsent: working one item out can ask for another.
        List<Flow> known = flows.get(name);
        if (known == null) {
            known = mayHold(name)
                    .flatMap(amounts -> amounts.item(name).stream())
                    .flatMap(item -> item.flows().stream())
                    .toList();
            flows.put(name, known);
        }
        return known;
    }

    /** The item that a settlement pays. One that was named after a determination passes to its substitute. */
    private String itemOf(Settlement settlement) {
        Timeline timeline = source.timeline();
        Optional<Step> subject = timeline.step(settlement.subject());
        if (subject.isPresent()
                && subject.get().entry().decision() instanceof Determination revoked
                && timeline.inForce(revoked.id(), cut).isEmpty()
                && flowsOf(settlement.item()).isEmpty()) {
            return timeline.covering(revoked.yearId(revoked.firstYear()), cut)
                    .map(substitute -> (settlement.isOfAccount() ? Settles.ACCOUNT : "") + substitute.id())
                    .orElse(settlement.item());
        }
        return settlement.item();
    }

    /** The amounts that would be owed, had they not come out as nothing. */
    public List<Negligible> negligible() {
        return arisen().flatMap(amounts -> amounts.negligible().stream())
                .filter(amount -> amount.flow().amount().exists())
                .toList();
    }

    /** What a settlement made next pays: its typed amount, or all that is outstanding, at the end of its year. */
    public Term amountOf(Settlement settlement, TimeValue ownFactors) {
        return settlement.amount().isPresent()
                ? typed(settlement)
                : settlementValue(settlement, ownFactors).inFull();
    }

    /** The same, given the allowed factors of whole years. */
    public Term amountOf(Settlement settlement, Map<Integer, Factors> ownFactors) {
        return amountOf(settlement, new TimeValue(ownFactors));
    }

    /** The part of such a settlement's amount that pays owed revenue. */
    public Term revenueIn(Settlement settlement, TimeValue ownFactors, Term amount) {
        return settlementValue(settlement, ownFactors).revenueIn(amount);
    }

    /** Whether any part of it can. */
    public boolean paysRevenue(Settlement settlement) {
        return settlement.isOfAccount()
                || flowsOf(itemOf(settlement)).stream().anyMatch(flow -> flow.via() == Via.REVENUE);
    }

    private SettlementValue settlementValue(Settlement settlement, TimeValue ownFactors) {
        Balance outstanding = Balance.of(flowsOf(itemOf(settlement)));
        for (Payment payment : paidBefore(settlement)) {
            outstanding = outstanding.less(discharged(payment));
        }
        for (Settlement sibling : listedBefore(settlement)) {
            outstanding = outstanding.less(
                    settlementValue(sibling, outstanding, ownFactors).discharged(typed(sibling)));
        }
        return settlementValue(settlement, outstanding, ownFactors);
    }

    private SettlementValue settlementValue(Settlement settlement, Balance outstanding, TimeValue ownFactors) {
        TimeValue time = timeValue.with(ownFactors);
        Interest interest = settlement.interest().orElse(null);
        return new SettlementValue(
                settlement,
                outstanding,
                interest instanceof Interest.AllowedRealRate ? time.atActualInflation(periods) : time,
                interest instanceof Interest.Stated stated
                        ? Optional.of(
                                source.inputs().of(settlement.by()).one(settlement.interestField(), stated.rate()))
                        : Optional.empty(),
                scope.part(Part.owed("owed on " + settlement.item() + " for "
                        + settlement.by().id())));
    }

    // A remade decision or a substitute takes the place of what stood, and does not add to it.
    private List<Payment> paidBefore(Settlement settlement) {
        InForce by = settlement.by();
        Predicate<InForce> replaced = other -> other.id().equals(by.id())
                || (other.decision() instanceof Determination old
                        && by.decision() instanceof Determination made
                        && old.overlaps(made, source.yearEnd()));
        String item = itemOf(settlement);
        return Lists.filter(
                payments,
                payment -> itemOf(payment.settlement).equals(item) && !replaced.test(payment.settlement.by()));
    }

    private List<Settlement> listedBefore(Settlement settlement) {
        return source.timeline().placed(settlement.by()).stream()
                .takeWhile(sibling -> !sibling.field().equals(settlement.field()))
                .filter(sibling -> sibling.item().equals(settlement.item()))
                .toList();
    }

    private Balance discharged(Payment payment) {
        Balance known = discharged.get(payment.settlement);
        if (known == null) {
            known = earlier.apply(payment.settlement.time().justBefore())
                    .settlementValue(payment.settlement, TimeValue.of(List.of(payment.period)))
                    .discharged(payment.amount);
            discharged.put(payment.settlement, known);
        }
        return known;
    }

    /** What a payment counts as at the allowed rates. */
    private List<Flow> credited(Payment payment) {
        return payment.settlement.interest().isEmpty()
                ? List.of(payment.flow())
                : discharged(payment).flows();
    }

    /** Where the item of a settlement made next arose, if it moved one closing RAB. */
    public Optional<Origin> originOf(Settlement settlement) {
        String name = itemOf(settlement);
        List<Flow> flows = flowsOf(name);
        if (flows.stream().filter(flow -> flow.via() == Via.RAB).count() != 1) {
            return Optional.empty();
        }
        boolean first =
                paidBefore(settlement).isEmpty() && listedBefore(settlement).isEmpty();
        return mayHold(name)
                .flatMap(amounts -> amounts.origin(name, flows.size() == 1, first).stream())
                .findFirst();
    }

    private Term typed(Settlement settlement) {
        Forecast forecast = new Forecast(
                settlement.by(),
                source.inputs(),
                source.scope(settlement.by().id(), cut).part(Part.owed("settling")));
        Term amount = forecast.nominal(
                settlement.field(),
                forecast.source().one(settlement.field(), settlement.amount().orElseThrow()),
                settlement.isBeforePeriod() ? -1 : settlement.year() - forecast.year(0));
        // It is typed in the prices of its determination, and falls in the period before.
        return source.timeline()
                .predecessor(settlement.by())
                .filter(previous -> settlement.isBeforePeriod())
                .map(previous -> amount.over(new PriceLinks(source.inputs()).between(previous, settlement.by())))
                .orElse(amount);
    }

    /** Each item with its settlements, valued at the end of the last year that has been determined. */
    public List<Owed> owed() {
        if (owed == null) {
            Map<String, Item> byName = new LinkedHashMap<>();
            arisen().flatMap(amounts -> amounts.items().stream())
                    .forEach(item -> byName.computeIfAbsent(
                            item.name(),
                            name -> new Item(
                                    name, item.kind(), item.period(), item.arose(), flowsOf(name), item.dust())));
            payments.stream()
                    .filter(payment -> Branches.isBeyond(
                            payment.amount, AmountsOwed.roundingError(periodOf(payment.settlement.when()))))
                    .forEach(payment -> byName.computeIfAbsent(
                            itemOf(payment.settlement), name -> overpaid(name, payment.settlement)));
            Map<String, List<Payment>> paid =
                    payments.stream().collect(Collectors.groupingBy(payment -> itemOf(payment.settlement)));
            List<Owed> valued = new ArrayList<>();
            List<Term> tolerances = new ArrayList<>();
            for (Item item : byName.values()) {
                List<Payment> own = paid.getOrDefault(item.name(), List.of());
                Term tolerance = timeValue.valueOf(rounding(item, own), lastYear(), Via.RAB, scopeOf(item));
                tolerances.add(tolerance);
                valued.add(valued(item, own, tolerance));
            }
            owed = Offsets.among(valued, tolerances, scope);
        }
        return owed;
    }

    private PeriodModel periodOf(YearId year) {
        return periods.stream()
                .filter(period -> period.determination().covers(year))
                .findFirst()
                .orElseThrow();
    }

    /** An item on which nothing is owed, so that what was paid on it is owed back. */
    private Item overpaid(String name, Settlement settlement) {
        PeriodModel period = periodOf(settlement.when());
        Item.Kind kind = settlement.isOfAccount() ? Item.Kind.OVERS_AND_UNDERS : Item.Kind.TRUE_UP;
        return new Item(
                name,
                kind,
                period.terms().id(),
                settlement.time().date(),
                List.of(),
                AmountsOwed.roundingError(period).value());
    }

    private YearId lastYear() {
        Determination last = periods.get(periods.size() - 1).determination();
        return last.yearId(last.lastYear());
    }

    private Scope scopeOf(Item item) {
        return scope.part(Part.owed("owed on " + item.name()));
    }

    private Owed valued(Item item, List<Payment> paid, Term tolerance) {
        YearId year = lastYear();
        Scope part = scopeOf(item);
        Term due = part.total("owed", Unit.MONEY, timeValue.valueOf(item.flows(), year, Via.RAB, part));
        List<Flow> credits = Lists.flatMap(paid, this::credited);
        Term made = part.total("settled", Unit.MONEY, timeValue.valueOf(credits, year, Via.RAB, part.part("settled")));
        Term outstanding = part.total("outstanding", Unit.MONEY, due.minus(made));
        boolean settled = Branches.isWithin(outstanding, tolerance);
        Term share = Term.ONE;
        if (!settled) {
            share = paid.isEmpty() || Branches.isZero(due)
                    ? Term.ZERO
                    : part.total("settled_share", Unit.RATE, made.over(due));
        }
        return new Owed(
                item,
                year.name(),
                due,
                made,
                outstanding,
                Lists.map(paid, Payment::settlement),
                tolerance.value(),
                settled,
                share);
    }

    /** How far the item and each typed payment may be out, as at their own times. */
    private List<Flow> rounding(Item item, List<Payment> paid) {
        Flow first = item.flows().isEmpty() ? paid.get(0).flow() : item.flows().get(0);
        double stated = periodOf(first.when())
                .determination()
                .checks()
                .tolerance()
                .map(Amount::value)
                .orElse(0.0);
        Term own = mayHold(item.name())
                .flatMap(amounts -> amounts.rounding(item.name()).stream())
                .findFirst()
                .orElseGet(() -> AmountsOwed.roundingError(periods.stream()
                        .filter(period -> period.terms().id().equals(item.period()))
                        .findFirst()
                        .orElseThrow()));
        List<Flow> rounding = new ArrayList<>(List.of(first.of(own.atLeast(Term.of(stated)))));
        for (Payment payment : paid) {
            Settlement settlement = payment.settlement;
            if (settlement.amount().isPresent() && settlement.by().decision() instanceof RabAdjustment) {
                // A what-if can retype this one, with other digits.
                Branches.fix(payment.amount);
            }
            settlement
                    .amount()
                    .ifPresent(typed ->
                            rounding.add(new Flow(settlement.when(), settlement.via(), Term.of(typed.halfUnit()))));
        }
        return rounding;
    }

    /** What the chosen settlements paid, and when. */
    public List<Flow> paidFlows(Predicate<Settlement> chosen) {
        return payments.stream()
                .filter(payment -> chosen.test(payment.settlement))
                .map(Payment::flow)
                .toList();
    }

    /** What the chosen settlements paid beyond the allowed rates, by stating interest of their own. */
    public List<Flow> statedInterest(Predicate<Settlement> chosen) {
        List<Flow> flows = new ArrayList<>();
        for (Payment payment : payments) {
            Settlement settlement = payment.settlement;
            if (settlement.interest().isPresent() && chosen.test(settlement)) {
                Scope part = scope.part(
                        Part.owed("interest stated by " + settlement.by().id() + " on " + settlement.item()));
                Term atAllowedRates = timeValue.valueOf(credited(payment), settlement.when(), settlement.via(), part);
                flows.add(new Flow(
                        settlement.when(),
                        settlement.via(),
                        part.money("beyond_allowed_rates", settlement.year(), payment.amount.minus(atAllowedRates))));
            }
        }
        return flows;
    }

    /** Settlements that name something on which nothing is owed. */
    public List<Settlement> groundless() {
        if (groundless == null) {
            groundless = Lists.filter(
                    Lists.map(payments, Payment::settlement),
                    settlement -> flowsOf(itemOf(settlement)).isEmpty());
        }
        return groundless;
    }

    /** The overs-and-unders account, from the first year with actual revenue. */
    public List<AccountYear> account() {
        return AccountYear.of(periods, this::arisen, this, timeValue);
    }
}
