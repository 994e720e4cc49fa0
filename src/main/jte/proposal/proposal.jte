@import org.regledger.app.signoff.Ruling
@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.log.LogLines
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.proposal.ProposalPage
@import org.regledger.input.Names
@import org.regledger.input.Problem
@param PageRequest visit
@param ProposalPage page
!{String id = page.proposal().id();}
@template.firm.frame(firm = page.firm(), tab = "", title = id, content = @`
  <section>
    <div class="title">
      <h2>${id} ${page.entry().summary()}</h2>
      <div class="actions"><a class="button" href="${page.figures()}">The firm's figures under it</a></div>
    </div>
    <dl class="facts">
      <dt>Status</dt><dd>${Labels.of(Names.of(page.trail().state()))}@if(page.trail().endedBy().isPresent()) by ${page.trail().decidedBy().get()}, in <a href="${page.firm().links().decision(page.trail().endedBy().get())}">${page.trail().endedBy().get()}</a>@endif</dd>
      <dt>Proposed</dt><dd>by ${page.trail().proposedBy()}, ${LogLines.time(page.entry().event().recordedAt())}, from ${page.entry().event().origin()}</dd>
    </dl>
  </section>
  @if(!page.obstacles().isEmpty())
    <div class="notice fail" role="alert">
      <p>It could not be adopted on ${page.date().toString()}, as the ledger now stands:</p>
      <ul>@for(Problem problem : page.obstacles())<li>${Labels.message(problem)}</li>@endfor</ul>
    </div>
  @endif
  @if(!page.rulings().isEmpty())
    <form class="inline options" method="post" action="${visit.address().path()}" aria-label="Decide">
      @template.layout.csrf(visit.csrf())
      <input type="hidden" name="id" value="${id}">
      <label>Date <input class="date" name="decided" value="${page.date().toString()}" required autocomplete="off"></label>
      <label>Reason <input class="wide" name="reason" required autocomplete="off"></label>
      @for(Ruling ruling : page.rulings())
        <button name="ruling" value="${Names.of(ruling)}" class="${ruling == Ruling.ADOPT ? "primary" : null}">${Labels.of(Names.of(ruling))}</button>
      @endfor
      <span class="quiet">@if(page.rulings().contains(Ruling.ADOPT))You will be asked to confirm.@else Another person must approve it.@endif</span>
    </form>
  @endif
  @if(page.warnings().isPresent())@template.record.warnings(page.warnings().get())@endif
  @template.layout.blocks(visit, page.terms())
  @if(page.effect().isPresent())
    <h2 class="chapter">What will move if it is adopted on ${page.date().toString()}</h2>
    @template.layout.blocks(visit, page.effect().get().effects())
  @endif
`)
