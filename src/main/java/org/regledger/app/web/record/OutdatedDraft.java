package org.regledger.app.web.record;

import java.util.List;
import org.regledger.input.Problem;

/**
 * Why a draft that passed its dry run is now refused.
 *
 * @param edit the address of the form that it came from, filled in
 */
public record OutdatedDraft(List<Problem> problems, String edit) {}
