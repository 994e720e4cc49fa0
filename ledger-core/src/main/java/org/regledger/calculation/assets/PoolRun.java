package org.regledger.calculation.assets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.Unit;

/** A pool through one period, a year at a time. All its amounts are in prices at the period's start. */
public final class PoolRun {
    private final OpeningAssets opening;
    private final Scope scope;
    private final List<Vintage> added = new ArrayList<>();
    private final List<Term> charges = new ArrayList<>();
    private final Optional<PoolRun> chargedAs;
    private final NavigableMap<Integer, DisposedShares> disposed = new TreeMap<>();

    /** Starts a run. Under forecast depreciation, the charges of the allowed run {@code chargedAs} stand in for its own. */
    public PoolRun(OpeningAssets opening, Scope scope, Optional<PoolRun> chargedAs) {
        this.opening = opening;
        this.scope = scope;
        this.chargedAs = chargedAs;
    }

    /** The depreciation of the next year, on the vintages added before it. */
    public Term charge(int year) {
        charges.add(
                chargedAs.isPresent()
                        ? chargedAs.get().charges.get(charges.size())
                        : ownCharge(year).named("real_depreciation"));
        return charges.get(charges.size() - 1);
    }

    private DepreciationCharges ownCharge(int year) {
        DisposedShares soFar = disposedBy(year - 1);
        int opened = opening.vintages().size();
        List<Vintage> left = soFar.kept().isEmpty()
                ? List.copyOf(added)
                : IntStream.range(0, added.size())
                        .mapToObj(i -> added.get(i).times(soFar.kept(opened + i)))
                        .toList();
        // The opening vintages have all been there for every disposal, so they keep the same share.
        return new DepreciationCharges(opening.charge(year).times(soFar.kept(0)), left, year, scope);
    }

    private DisposedShares disposedBy(int year) {
        Map.Entry<Integer, DisposedShares> last = disposed.isEmpty() ? null : disposed.floorEntry(year);
        return last == null ? DisposedShares.NONE : last.getValue();
    }

    /**
     * Takes an amount from the vintages at a year's end, before that year's own is added, in proportion to what is left of
     * each. It gives back whatever is more than they hold.
     */
    public Term take(int year, Term amount, Term index) {
        if (amount == Term.ZERO) {
            return amount;
        }
        List<Vintage> vintages = vintages();
        List<Term> balances = balances(year);
        Term held = scope.money("real_value", year, Term.sum(balances));
        Term asked = amount.over(index);
        Term taken = scope.money("real_taken", year, held.ifPositive(asked.atMost(held), Term.ZERO));
        Term share = scope.factor("share_taken", year, held.ifPositive(taken.over(held), Term.ZERO));
        disposed.put(year, disposedBy(year).after(share, vintages, balances, year, scope));
        return asked.minus(taken).times(index);
    }

    /** What is left of each vintage at a year's end. */
    private List<Term> balances(int year) {
        List<Vintage> vintages = vintages();
        PoolRun charger = chargedAs.orElse(this);
        List<Vintage> asCharged = charger.vintages();
        DisposedShares soFar = disposedBy(year);
        List<Term> balances = new ArrayList<>(vintages.size());
        for (int i = 0; i < vintages.size(); i++) {
            balances.add(
                    vintages.get(i).value().minus(soFar.taken(i)).minus(charger.charged(asCharged.get(i), i, year)));
        }
        return balances;
    }

    /** All of a vintage's depreciation up to a year's end. */
    private Term charged(Vintage vintage, int place, int year) {
        DisposedShares soFar = disposedBy(year);
        Term share = vintage.writeOff().shareWithin(vintage.yearsInServiceBy(year));
        return soFar.kept(place) == Term.ONE
                ? vintage.value().times(share)
                : vintage.value()
                        .minus(soFar.taken(place))
                        .minus(vintage.value().times(soFar.kept(place)).times(share.oneMinus()));
    }

    /** Adds the vintage of a year, whose price level is {@code index}. Every year adds one, even if it is empty. */
    public void add(int year, Term amount, Term index) {
        Term cost = scope.money("added", year, amount);
        added.add(opening.pool()
                .addition(
                        year,
                        cost == Term.ZERO || index == Term.ONE
                                ? cost
                                : scope.money("real_added", year, cost.over(index)),
                        cost));
    }

    private List<Vintage> vintages() {
        List<Vintage> all = new ArrayList<>(opening.vintages());
        all.addAll(added);
        return all;
    }

    /** The cost of all that is fully depreciated by the end of this year. */
    public Term retiredBy(int year) {
        Term retired = disposed.isEmpty()
                ? opening.retiredBy(year).plus(Vintage.costOfEnded(added, year))
                : opening.pool().retired().plus(Vintage.costOfEnded(atCostKept(year), year));
        return scope.money("fully_depreciated", year, retired);
    }

    private List<Vintage> atCostKept(int year) {
        List<Vintage> vintages = vintages();
        for (int i = 0; i < vintages.size() && !disposed.isEmpty(); i++) {
            Vintage whole = vintages.get(i);
            vintages.set(
                    i,
                    new Vintage(
                            whole.label(),
                            whole.value(),
                            whole.cost().times(disposedBy(year).costKept(i)),
                            whole.writeOff(),
                            whole.start()));
        }
        return vintages;
    }

    public boolean depreciates() {
        return depreciates(opening.vintages()) || depreciates(added);
    }

    private static boolean depreciates(List<Vintage> vintages) {
        for (Vintage vintage : vintages) {
            if (vintage.value() != Term.ZERO && !vintage.writeOff().equals(WriteOff.Never.NEVER)) {
                return true;
            }
        }
        return false;
    }

    public int inServiceFrom() {
        return opening.pool().inServiceFrom();
    }

    /** The pool after its last year, in the prices of that year's end. */
    public Pool closing(int lastYear, Term index) {
        List<Vintage> left = new ArrayList<>();
        List<Term> remainders = new ArrayList<>();
        List<Vintage> vintages = atCostKept(lastYear);
        List<Term> balances = balances(lastYear);
        for (int i = 0; i < vintages.size(); i++) {
            Vintage vintage = vintages.get(i);
            int years = vintage.yearsInServiceBy(lastYear);

            Term value = scope.money(
                    vintage.label().carriedValue(), lastYear, balances.get(i).times(index));
            if (vintage.hasEndedBy(lastYear)) {
                remainders.add(value);
            } else if (value != Term.ZERO) {
                WriteOff rest = vintage.writeOff()
                        .after(years, life -> scope.figure(vintage.label().carriedLife(), lastYear, Unit.YEARS, life));
                left.add(new Vintage(vintage.label(), value, vintage.cost(), rest, lastYear + 1));
            }
        }
        // Forecast depreciation can leave a balance on a vintage whose life is over. It is charged in the next year.
        Term remainder = scope.money("carried remainder", lastYear, Term.sum(remainders));
        if (remainder != Term.ZERO) {
            left.add(new Vintage(
                    Vintage.Label.of("remainder " + lastYear),
                    remainder,
                    Term.ZERO,
                    WriteOff.over(Term.ONE),
                    lastYear + 1));
        }
        return new Pool(List.copyOf(left), opening.pool().forNew(), retiredBy(lastYear), inServiceFrom());
    }
}
