@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@if(visit.isPast())
  <p class="notice warn">You are looking at the past, but whatever you record is added to the ledger as it is now.</p>
@endif
