/** Formulas that the calculators and the ledger share, and that are no part of the public interface. */
@NullMarked
package org.regledger.finance.internal;

import org.jspecify.annotations.NullMarked;
