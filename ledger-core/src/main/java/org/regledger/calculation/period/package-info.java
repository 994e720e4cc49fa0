/**
 * The building block of one period: rates, RAB, revenue and out-turn. In comments, A is a year's opening RAB, B its
 * closing RAB, C its cash flow and r its allowed rate. A year's index counts from 0 at the period's first year.
 *
 * <p>It reads in one direction: {@code Forecast} and {@code PeriodStart} hold what was decided; {@code AllowedRates}, {@code RollForward},
 * {@code BuildingBlocks} and {@code AllowedRevenue} are the equations, which {@code AllowedBasis} runs in that order; {@code Actual} lays the
 * out-turn over them; and {@code BuiltInModel} shows the result as a {@code Model}. The one way back is {@code PeriodModel}, by which a
 * period reads another period, or another version of itself, once that is worked out.
 */
@NullMarked
package org.regledger.calculation.period;

import org.jspecify.annotations.NullMarked;
