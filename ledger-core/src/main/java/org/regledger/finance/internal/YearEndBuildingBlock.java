package org.regledger.finance.internal;

import org.regledger.formula.Term;

/** One year with all paid at its end (Lally 2012, section 3; Biggar 2023, eq. 30). A and B are the opening and closing RAB. */
public final class YearEndBuildingBlock {
    private YearEndBuildingBlock() {}

    /** r·A. */
    public static Term returnOnCapital(Term rate, Term opening) {
        return rate.times(opening);
    }

    /** C = (1 + r)·A − B: revenue less opex and capex. */
    public static Term cashFlow(Term rate, Term opening, Term closing) {
        return rate.onePlus().times(opening).minus(closing);
    }

    /** (C + B)/A − 1. It does not exist without an opening RAB. */
    public static Term impliedRate(Term opening, Term cashFlow, Term closing) {
        return cashFlow.plus(closing).over(opening).minus(1);
    }
}
