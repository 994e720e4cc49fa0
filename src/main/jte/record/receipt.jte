@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.RecordedDecisions
@param PageRequest visit
@param RecordedDecisions page
@template.layout.page(visit = visit, title = "Recorded", part = "Record", content = @`
  <h1>Recorded</h1>
  <p class="notice pass" role="status"><span class="status pass">${Labels.count(page.receipt().recorded(), "decision")} recorded.</span> That brought the ledger to position ${page.receipt().position()}.</p>
  @if(page.waiting().isPresent())<p class="notice warn">${page.waiting().get()}</p>@endif
  @template.record.warnings(page.warnings())
  <ul class="catalogue">
    @for(var firm : page.byFirm().entrySet())
      <li>
        <a href="/firms/${firm.getKey()}">${firm.getKey()}</a>
        <p>${page.ids(firm.getKey())}</p>
        <p>@if(page.proposal(firm.getKey()).isPresent())<a href="${page.proposal(firm.getKey()).get()}">What it would move</a>@else<a href="${page.effect(firm.getKey())}">What moved</a>@endif · <a href="/firms/${firm.getKey()}/record">Record another</a></p>
      </li>
    @endfor
  </ul>
`)
