@import java.util.Optional
@import org.regledger.app.web.firm.FirmReports
@param FirmReports firm
<label>Prices
  <select name="base_year">
    <option value="">${firm.decidedPrices().kind().equals("nominal") ? "Nominal" : "As decided"}</option>
    @for(int year : firm.baseYears())
      <option value="${year}" selected="${firm.options().baseYear().equals(Optional.of(year))}">Real, ${year}</option>
    @endfor
  </select>
</label>
