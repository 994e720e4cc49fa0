package org.regledger.calculation.period;

import java.util.List;
import org.regledger.formula.Scope;
import org.regledger.history.Cut;
import org.regledger.history.InForce;
import org.regledger.history.Timeline;
import org.regledger.quantity.YearEnd;
import org.regledger.quantity.internal.Lists;

/** A firm's periods as they stood at any time. */
public interface PeriodSource {
    Timeline timeline();

    Inputs inputs();

    YearEnd yearEnd();

    /** The period that this determination opened, with what had been decided by the cut. */
    PeriodModel period(InForce opened, Cut cut);

    /** The periods that stood, in order. */
    default List<PeriodModel> periods(Cut cut) {
        return Lists.map(timeline().determinations(cut), opened -> period(opened, cut));
    }

    /** What to call the figures that stood at this cut: nothing for the cut that is reported. */
    String version(Cut cut);

    /** Where those figures belong, for one period or, with no id, for the firm. */
    default Scope scope(String period, Cut cut) {
        return new Scope(period, version(cut), "");
    }
}
