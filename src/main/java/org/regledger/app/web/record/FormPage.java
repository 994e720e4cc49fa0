package org.regledger.app.web.record;

import java.util.List;
import java.util.Optional;
import org.regledger.app.web.firm.FirmReports;
import org.regledger.app.web.form.Form;
import org.regledger.app.web.page.PageAddress;

/**
 * A form for a decision.
 *
 * @param firm as it stands now; empty for a new one
 * @param target the id of the decision that it corrects or revokes, if any
 * @param action where it is sent
 * @param models those that the form can be made for
 */
public record FormPage(
        Optional<FirmReports> firm,
        FormKind kind,
        String target,
        PageAddress action,
        Form form,
        List<FormPart> parts,
        List<ModelChoice> models) {
    /** Whether its decision has a value a year, and not one year's alone. */
    public boolean hasYears() {
        return !form.controls(name -> name.equals("first_year") || name.equals("from_year"))
                .isEmpty();
    }

    public String title() {
        return firm.isEmpty()
                ? "A new firm and its first determination"
                : kind.title() + (target.isEmpty() ? "" : ": " + target);
    }
}
