package org.regledger.calculation.period;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regledger.calculation.period.internal.Model;
import org.regledger.calculation.period.internal.PriceLinks;
import org.regledger.decision.Determination;
import org.regledger.decision.Settles;
import org.regledger.formula.Scope;
import org.regledger.formula.Term;
import org.regledger.formula.internal.Branches;
import org.regledger.history.InForce;
import org.regledger.history.PeriodTerms;
import org.regledger.rulebook.internal.EarlierYears;

/**
 * One version of one period, with its figures. {@link #line} and the methods before it hold for any model. Those from {@link
 * #timings} on give the built-in model's own workings, and throw {@link IllegalStateException} for a period that has a rulebook.
 */
public final class PeriodModel {
    private final PeriodTerms terms;
    private final Surroundings surroundings;
    private final Scope scope;
    private final Model model;
    private @Nullable Term largestRab;
    private @Nullable PeriodModel withoutRabAdjustments;

    public PeriodModel(PeriodTerms terms, AllowedBasis basis, Surroundings surroundings, Scope scope) {
        this(terms, new BuiltInModel(terms, basis, surroundings, scope), surroundings, scope);
    }

    public PeriodModel(PeriodTerms terms, Model model, Surroundings surroundings, Scope scope) {
        this.terms = terms;
        this.surroundings = surroundings;
        this.scope = scope;
        this.model = model;
    }

    public PeriodTerms terms() {
        return terms;
    }

    public Determination determination() {
        return terms.determination();
    }

    public Scope scope() {
        return scope;
    }

    public Model model() {
        return model;
    }

    public Forecast forecast() {
        return model.forecast();
    }

    /** Whether it starts on the day after the other ends. */
    public boolean follows(PeriodModel earlier) {
        return determination().follows(earlier.determination(), surroundings.yearEnd());
    }

    /** The allowed factors, by year. */
    public Map<Integer, Factors> factors() {
        return model.factors();
    }

    /** At the allowed rates. */
    public Discounting discounting() {
        return model.discounting();
    }

    public PriceLevel prices(Basis which) {
        return model.prices(which);
    }

    public Term openingRab() {
        return line(Basis.ALLOWED, "opening_rab", 0);
    }

    public Term closingRab(Basis which) {
        return line(which, "closing_rab", determination().years() - 1);
    }

    /** The largest RAB, by which rounding error is judged. */
    public double scale() {
        return largestRab().value();
    }

    /** The same, as a limit for {@link Branches}. */
    public Term largestRab() {
        if (largestRab == null) {
            largestRab = Branches.largest(Stream.concat(
                            Stream.of(openingRab()),
                            Stream.of("closing_rab", "rate_base")
                                    .flatMap(name -> forecast().each(i -> line(Basis.ALLOWED, name, i)).stream()))
                    .filter(Term::exists)
                    .toList());
        }
        return largestRab;
    }

    /** What the firm may collect in a year, given the out-turn. */
    public Term entitlement(int index) {
        return line(model.revenueFollowsOutTurn() ? Basis.ACTUAL : Basis.ALLOWED, "allowed_revenue", index);
    }

    /** The settlements that a year takes in this way. */
    public Term settled(Settles.Via via, int index) {
        return Term.sum(
                List.copyOf(model.settled().entrySet()),
                entry -> entry.getKey().via() == via
                                && entry.getKey().year() == forecast().year(index)
                        ? entry.getValue()
                        : Term.ZERO);
    }

    /** The year's allowed rate. With component rates it is the combined one: the return on capital over A. */
    public Term allowedRate(int index) {
        return line(Basis.ALLOWED, "allowed_rate", index);
    }

    /** The one rate at which the year's C and B are worth A. */
    public Term impliedRate(int index) {
        return line(Basis.ALLOWED, "implied_rate", index);
    }

    /** The same decisions, with these actuals in place of its own. */
    public PeriodModel withOutTurn(List<InForce> actuals) {
        return surroundings.variant(terms.withOutTurn(actuals), scope.version("with later actuals"));
    }

    /** Other terms in its place, which carry over what it does from the period before. */
    public PeriodModel withTerms(PeriodTerms other) {
        return surroundings.variant(other, scope.version("on other terms"));
    }

    /** The period with one flat rate in place of its return, and each year's requirement as its revenue. */
    public PeriodModel atRate(Term rate) {
        Scope trial = scope.version("at the break-even rate");
        return new PeriodModel(terms, model.atRate(rate, trial), surroundings, trial);
    }

    public PeriodModel withoutRabAdjustments() {
        if (withoutRabAdjustments == null) {
            PeriodTerms unadjusted = model.unadjusted();
            withoutRabAdjustments = unadjusted.equals(terms)
                    ? this
                    : surroundings.variant(unadjusted, scope.version("without RAB adjustments"));
        }
        return withoutRabAdjustments;
    }

    Optional<Stakes> stakes() {
        return model.stakes();
    }

    /** What the next period carries over. */
    public CarryOver carryOver() {
        return model.carryOver();
    }

    /** A named line, such as {@code closing_rab}, in the year with this index. It does not exist if the model has no such line. */
    public Term line(Basis which, String name, int index) {
        return model.line(which, name, index);
    }

    public List<YearTiming> timings() {
        return builtIn().allowed().start().timings();
    }

    public List<YearRates> rates() {
        return builtIn().allowed().rates();
    }

    public Adjustments adjustments() {
        return builtIn().allowed().adjustments();
    }

    public List<Requirement> requirement() {
        return builtIn().allowed().requirement();
    }

    public List<Allowed> allowed() {
        return builtIn().allowed().allowed();
    }

    public Roll roll(Basis which) {
        return builtIn().roll(which);
    }

    public Actual actual() {
        return builtIn().actual();
    }

    public CashFlows cashFlows() {
        return CashFlows.of(builtIn().cashFlows(Basis.ALLOWED)).orElseThrow();
    }

    private BuiltInModel builtIn() {
        if (model instanceof BuiltInModel builtIn) {
            return builtIn;
        }
        throw new IllegalStateException(
                terms.id() + " has a rulebook. Read its figures with line, or from the reports.");
    }

    /** What 1 at its end is in the prices of a later period. */
    public Term linkTo(InForce later) {
        return new PriceLinks(surroundings.inputs()).between(terms.opened(), later);
    }

    /** What 1 at the end of the previous period, as that stood on this one's date, is in this one's prices. */
    public Term link() {
        return surroundings.link();
    }

    /** Its years and those before, as a later period sees them. */
    public EarlierYears asEarlierYearsOf(InForce later) {
        return new PriceLinks(surroundings.inputs()).earlierYears(terms.opened(), model.asEarlierYears(), later);
    }
}
