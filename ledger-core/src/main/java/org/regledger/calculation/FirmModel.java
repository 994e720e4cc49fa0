package org.regledger.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.regledger.calculation.period.PeriodModel;
import org.regledger.calculation.period.PeriodSource;
import org.regledger.calculation.settlement.Obligations;
import org.regledger.calculation.valuation.Life;
import org.regledger.calculation.valuation.Valuation;
import org.regledger.decision.Firm;
import org.regledger.formula.internal.Budget;
import org.regledger.history.Cut;
import org.regledger.history.FirmHistory;
import org.regledger.history.Timeline;
import org.regledger.quantity.internal.Lists;

/** A firm's figures as they stood on a date. It works them out as they are asked for: use it from one thread. */
public final class FirmModel {
    private final Firm firm;
    private final Cut cut;
    private final PeriodCalculations source;
    private final List<PeriodModel> periods;
    private final List<Valuation> valuations;
    private @Nullable Life life;

    private FirmModel(FirmHistory history, Cut cut) {
        this.firm = history.firm().orElseThrow(() -> new IllegalArgumentException("a history starts with its firm"));
        Budget.restart();
        this.cut = cut;
        this.source = new PeriodCalculations(new Timeline(history), firm.yearEnd(), cut);
        this.periods = source.periods(cut);
        this.valuations = Lists.map(periods, Valuation::new);
    }

    /** The figures from the decisions made on or before a date, or from all of them. */
    public static FirmModel of(FirmHistory history, Optional<LocalDate> asOf) {
        return new FirmModel(history, Cut.asOf(asOf));
    }

    public Firm firm() {
        return firm;
    }

    /** The time that is reported. */
    public Cut cut() {
        return cut;
    }

    public PeriodSource source() {
        return source;
    }

    /** The periods, in order. */
    public List<PeriodModel> periods() {
        return periods;
    }

    public List<Valuation> valuations() {
        return valuations;
    }

    public Obligations obligations() {
        return source.obligations(cut);
    }

    public Life life() {
        if (life == null) {
            life = new Life(valuations, obligations());
        }
        return life;
    }
}
