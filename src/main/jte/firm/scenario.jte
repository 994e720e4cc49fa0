@import org.regledger.app.web.firm.FirmReports
@import org.regledger.app.web.page.PageAddress
@param FirmReports firm
@if(!firm.view().shown().scenario().isNone())
  <p class="notice warn scenario" role="status">
    <strong>${String.join(" ", firm.view().shown().notices())}</strong>
    <a class="screen-only" href="${firm.links().visit().address().without(PageAddress.SCENARIO).without(java.util.List.of("step")).href()}">Back to the ledger's own figures</a>
  </p>
@endif
