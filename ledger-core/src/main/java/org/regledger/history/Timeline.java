package org.regledger.history;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.regledger.decision.Amendment;
import org.regledger.decision.Determination;
import org.regledger.decision.Firm;
import org.regledger.decision.RabPath;
import org.regledger.formula.internal.Budget;
import org.regledger.history.internal.EffectiveDates;
import org.regledger.quantity.YearEnd;
import org.regledger.quantity.internal.Lists;
import org.regledger.quantity.internal.YearId;

/**
 * Which decisions stood at each time. Part of a file can be asked about too, so a decision that lacks what it depends
 * on is left out rather than refused. It caches as it goes: use it from one thread.
 */
public final class Timeline {
    private static final int MANY_CHANGES = 100;
    /** The time that a decision adds to each version of its period. */
    private static final long TERMS_TO_A_DECISION = 30;

    private final YearEnd yearEnd;
    private final Map<InForce, RevisedPeriod> revised = new HashMap<>();
    private final Map<String, Step> steps = new HashMap<>();
    private final Map<String, DecisionVersions> lineageOf = new HashMap<>();
    private final TreeMap<Cut, Step> dated = new TreeMap<>();
    private final List<DecisionVersions> determinations = new ArrayList<>();
    private final List<DecisionVersions> amendments = new ArrayList<>();
    private final Map<InForce, Optional<InForce>> predecessors = new HashMap<>();
    private final Map<InForce, YearId> years = new HashMap<>();
    private final Map<InForce, Boolean> classed = new HashMap<>();
    private final Map<InForce, Optional<DecisionConflict>> lacking = new HashMap<>();

    private final Map<Integer, List<DecisionVersions>> byYear = new HashMap<>();
    private final Map<Integer, List<DecisionVersions>> determiningByYear = new HashMap<>();
    private final Map<Span, PeriodHistory> spanHistories = new HashMap<>();
    private final IdentityHashMap<Determination, PeriodHistory> periodHistories = new IdentityHashMap<>();

    private record Span(int firstYear, int years, LocalDate firstDay, LocalDate lastDay) {}

    public Timeline(FirmHistory history) {
        this(history.entries(), history.firm().map(Firm::yearEnd).orElseGet(() -> new YearEnd(MonthDay.of(12, 31))));
    }

    /** @param entries whole lineages, in the order recorded */
    Timeline(List<Entry> entries, YearEnd yearEnd) {
        this.yearEnd = yearEnd;
        EffectiveDates dates = new EffectiveDates();
        entries.forEach(dates::add);
        entries.forEach(entry -> add(new Step(entry, dates.timeOf(entry))));
        determinations.sort(Comparator.comparing(lineage -> lineage.original().time()));
        amendments.sort(Comparator.comparing(lineage -> lineage.original().time()));
    }

    private void add(Step step) {
        steps.put(step.id(), step);

        Optional<String> target = step.entry().target();
        DecisionVersions lineage = target.map(this::lineage).orElseGet(() -> new DecisionVersions(step));
        lineageOf.put(step.id(), lineage);
        boolean movesFigures = !lineage.original().entry().type().isReviewStage();
        if (movesFigures) {
            dated.putIfAbsent(step.time(), step);
        }
        if (target.isPresent()) {
            lineage.add(step);
        } else if (movesFigures) {
            (step.entry().decision() instanceof Determination ? determinations : amendments).add(lineage);
        }
    }

    YearEnd yearEnd() {
        return yearEnd;
    }

    DecisionVersions lineage(String id) {
        return Objects.requireNonNull(lineageOf.get(id));
    }

    public Optional<Step> step(String id) {
        return Optional.ofNullable(steps.get(id));
    }

    /** The decision that this one is, corrects or revokes, however indirectly. */
    public Step original(String id) {
        return lineage(id).original();
    }

    /** Every decision that has a date of its own, in the order in which they apply. Proposals and their outcomes are left out. */
    public Collection<Step> dated() {
        return Collections.unmodifiableCollection(dated.values());
    }

    /** The last decision at or before the cut. */
    public Optional<Step> lastAt(Cut cut) {
        return Optional.ofNullable(dated.floorEntry(cut)).map(Map.Entry::getValue);
    }

    /** The decision that this id belongs to, itself or as one of its corrections, as it stood. */
    public Optional<InForce> inForce(String id, Cut cut) {
        return Optional.ofNullable(lineageOf.get(id)).flatMap(lineage -> lineage.at(cut));
    }

    /** The determinations that stood, by first year. */
    public List<InForce> determinations(Cut cut) {
        return determinations(cut, fault -> {});
    }

    List<InForce> determinations(Cut cut, Consumer<DecisionConflict> faults) {
        TreeMap<LocalDate, InForce> standing = new TreeMap<>();
        for (DecisionVersions lineage : determinations) {
            lineage.at(cut).ifPresent(candidate -> {
                Optional<DecisionConflict> fault =
                        PeriodRules.overlap(candidate, standing, yearEnd).or(() -> lacking(candidate));
                fault.ifPresentOrElse(
                        faults, () -> standing.put(candidate.determination().firstDay(0, yearEnd), candidate));
            });
        }
        return List.copyOf(standing.values());
    }

    /** The determinations that had been made and not revoked, whether or not they can stand together. */
    List<InForce> made(Cut cut) {
        List<InForce> made = new ArrayList<>();
        determinations.forEach(lineage -> lineage.at(cut).ifPresent(made::add));
        return made;
    }

    /** The determination of this year. While a substitute waits for the revocation of the first, it is the first. */
    public Optional<InForce> covering(YearId year, Cut cut) {
        for (DecisionVersions lineage : determining(year.name())) {
            Optional<InForce> opened = lineage.at(cut);
            if (opened.isPresent() && opened.get().determination().covers(year) && hasAllItNeeds(opened.get())) {
                return opened;
            }
        }
        return Optional.empty();
    }

    /** Whether all that a determination leaves out is there to carry over. */
    private boolean hasAllItNeeds(InForce opened) {
        return lacking(opened).isEmpty();
    }

    private Optional<DecisionConflict> lacking(InForce opened) {
        Optional<DecisionConflict> known = lacking.get(opened);
        if (known == null) {
            known = PeriodRules.carryOver(opened, this);
            lacking.put(opened, known);
        }
        return known;
    }

    /** The determination that first covered this year. */
    Optional<InForce> asFirstMade(YearId year) {
        return determining(year.name()).stream()
                .flatMap(lineage -> covering(year, lineage.original().time()).stream())
                .findFirst();
    }

    /** The last time, up to the cut, at which this year had a determination. */
    public Optional<Cut> lastDetermined(YearId year, Cut cut) {
        if (covering(year, cut).isPresent()) {
            return Optional.of(cut);
        }
        return determining(year.name()).stream()
                .flatMap(lineage -> lineage.changes().headSet(cut, true).stream())
                .map(Cut::justBefore)
                .filter(time -> covering(year, time).isPresent())
                .max(Comparator.naturalOrder());
    }

    /** The year of a decision within a period. Of two with its name, it is that of the determination it names, or else the one that stood on its date. */
    YearId yearOf(InForce amendment) {
        int name = ((Amendment) amendment.decision()).year();
        YearId whole = new YearId(name, false);
        Optional<DecisionVersions> named =
                amendment.stored().text(AmendmentRules.IN_PERIOD).map(lineageOf::get);
        if (named.isPresent()
                && named.get()
                                .at(amendment.time())
                                .map(InForce::decision)
                                .orElse(named.get().original().entry().decision())
                        instanceof Determination period) {
            return period.yearId(name);
        }
        Cut day = Cut.endOf(amendment.date());
        YearId stub = new YearId(name, true);
        return covering(stub, day).isPresent() && covering(whole, day).isEmpty() ? stub : whole;
    }

    /** Whether a decision is one within this period. */
    boolean amends(InForce decision, Determination period) {
        return decision.decision() instanceof Amendment amendment
                && period.covers(amendment.year())
                && period.covers(years.computeIfAbsent(decision, this::yearOf));
    }

    private List<DecisionVersions> determining(int year) {
        return determiningByYear.computeIfAbsent(
                year,
                key -> Lists.filter(
                        byYear().getOrDefault(year, List.of()),
                        lineage -> lineage.original().entry().decision() instanceof Determination));
    }

    /** The determination of the years just before this one's, as it stood on this one's date. */
    public Optional<InForce> predecessor(InForce later) {
        Optional<InForce> known = predecessors.get(later);
        if (known == null) {
            Cut cut = Cut.endOf(later.date());
            known = determinations.stream()
                    .flatMap(lineage -> lineage.at(cut).stream())
                    .filter(earlier -> later.determination().follows(earlier.determination(), yearEnd))
                    .filter(this::hasAllItNeeds)
                    .findFirst();
            predecessors.put(later, known);
        }
        return known;
    }

    /** Whether this period, or one that it carries its classes from, keeps tax values by class. */
    boolean hasTaxByClass(InForce opened) {
        Boolean known = classed.get(opened);
        if (known == null) {
            Determination own = opened.determination();
            known = own.path() instanceof RabPath.Assets
                    && (own.assets().stream().anyMatch(listed -> listed.tax().isPresent())
                            || predecessor(opened).filter(this::hasTaxByClass).isPresent());
            classed.put(opened, known);
        }
        return known;
    }

    /** What stood for the period that this determination opened. Of many actuals, those that later ones wholly replace are left out. */
    public PeriodTerms period(InForce opened, Cut cut) {
        return historyOf(opened.determination()).changes().size() > MANY_CHANGES
                ? revised.computeIfAbsent(opened, key -> new RevisedPeriod(this, opened))
                        .at(cut)
                : period(opened, cut, fault -> {});
    }

    /** Terms that give the same figures. Of many resets, those that later ones replace are left out too. */
    public PeriodTerms periodInEffect(InForce opened, Cut cut) {
        return historyOf(opened.determination()).changes().size() > MANY_CHANGES
                ? revised.computeIfAbsent(opened, key -> new RevisedPeriod(this, opened))
                        .inEffectAt(cut)
                : period(opened, cut);
    }

    /** The last time, up to the cut, at which anything was made, remade or withdrawn for these years. */
    public Optional<Cut> lastChange(Determination period, Cut upTo) {
        return Optional.ofNullable(historyOf(period).changes().floorKey(upTo));
    }

    PeriodTerms period(InForce opened, Cut cut, Consumer<DecisionConflict> faults) {
        Determination determination = opened.determination();
        List<InForce> kept = new ArrayList<>();
        List<Settlement> settlements = new ArrayList<>(Settlement.in(opened));
        List<DecisionVersions> lineages = historyOf(determination).lineages();
        Budget.pass(TERMS_TO_A_DECISION * lineages.size());

        for (DecisionVersions lineage : lineages) {
            InForce amendment = lineage.at(cut).orElse(null);
            if (amendment != null && amends(amendment, determination)) {
                List<DecisionConflict> found = AmendmentRules.check(amendment, opened, this);
                found.forEach(faults);
                if (found.isEmpty()) {
                    kept.add(amendment);
                    settlements.addAll(Settlement.in(amendment));
                }
            }
        }
        settlements.removeIf(settlement -> !determination.covers(settlement.year()));
        settlements.replaceAll(settlement -> settlement.placed(determination.yearId(settlement.year())));
        for (DecisionVersions next : lineages) {
            next.at(cut)
                    .filter(later -> later.decision() instanceof Determination following
                            && following.follows(determination, yearEnd))
                    .ifPresent(later -> Settlement.in(later).stream()
                            .filter(settlement ->
                                    settlement.year() < later.determination().firstYear())
                            .forEach(settlement -> settlements.add(
                                    settlement.placed(determination.yearId(determination.lastYear())))));
        }
        if (determination
                .rules()
                .filter(rules -> rules.rulebook().usesPreviously())
                .isPresent()) {
            RulebookAmendmentRules.chainOfUpdates(kept).ifPresent(faults);
        }
        settlements.sort(Comparator.comparing(Settlement::time));
        return new PeriodTerms(opened, List.copyOf(kept), List.copyOf(settlements));
    }

    /** A determination's settlements, each in its year of the period that takes it; or the one of a RAB adjustment. */
    public List<Settlement> placed(InForce decision) {
        if (!(decision.decision() instanceof Determination own)) {
            return Settlement.in(decision);
        }
        YearId before = predecessor(decision)
                .map(InForce::determination)
                .map(earlier -> earlier.yearId(earlier.lastYear()))
                .orElse(new YearId(own.firstYear() - 1, false));
        return Lists.map(
                Settlement.in(decision),
                settlement ->
                        settlement.placed(own.covers(settlement.year()) ? own.yearId(settlement.year()) : before));
    }

    List<InForce> amendments(Cut cut) {
        List<InForce> standing = new ArrayList<>();
        for (DecisionVersions lineage : amendments) {
            if (lineage.original().time().isAfter(cut)) {
                break;
            }
            lineage.at(cut).ifPresent(standing::add);
        }
        return standing;
    }

    /** The decisions in {@code (after, upTo]} that made, remade or withdrew anything for these years, in order. */
    public List<Step> changes(Determination period, Cut after, Cut upTo) {
        return upTo.isAfter(after)
                ? List.copyOf(historyOf(period)
                        .changes()
                        .subMap(after, false, upTo, true)
                        .values())
                : List.of();
    }

    /** Whether this decision ever made, remade or withdrew anything for these years. */
    public boolean changes(Determination period, String id) {
        Step step = steps.get(id);
        return step != null && historyOf(period).changes().containsKey(step.time());
    }

    PeriodHistory historyOf(Determination period) {
        return periodHistories.computeIfAbsent(period, this::historyOfSpan);
    }

    private PeriodHistory historyOfSpan(Determination period) {
        return spanHistories.computeIfAbsent(
                new Span(period.firstYear(), period.years(), period.firstDay(0, yearEnd), period.lastDay(yearEnd)),
                key -> PeriodHistory.on(period, yearEnd, byYear(), dated));
    }

    private Map<Integer, List<DecisionVersions>> byYear() {
        if (byYear.isEmpty()) {
            Stream.concat(determinations.stream(), amendments.stream())
                    .forEach(lineage -> lineage.years()
                            .forEach(year -> byYear.computeIfAbsent(year, key -> new ArrayList<>())
                                    .add(lineage)));
        }
        return byYear;
    }
}
