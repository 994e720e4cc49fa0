@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.log.DecisionPage
@import org.regledger.app.web.log.LogLines
@import org.regledger.app.web.page.PageRequest
@import org.regledger.decision.Header
@import org.regledger.input.Names
@import org.regledger.logbook.LogEntry
@param PageRequest visit
@param DecisionPage page
!{LogEntry entry = page.entry();}
@template.firm.frame(firm = page.firm(), tab = "Decisions", title = entry.id(), content = @`
  <section>
    <div class="title">
      <h2>${entry.id()} ${entry.summary()}</h2>
      <div class="actions">
        @if(!entry.entry().type().isReviewStage())<a class="button" href="${page.effect()}">What it moved</a>@endif
        @if(visit.mayRecord() && page.canChange())
          <a class="button" href="${page.change("correction")}">Correct a typing error</a>
          <a class="button" href="${page.change("remake")}">Record a remaking</a>
          <a class="button" href="${page.change("revocation")}">Revoke</a>
        @endif
      </div>
    </div>
    <dl class="facts">
      <dt>Type</dt><dd>${Labels.of(entry.type())}</dd>
      <dt>Status</dt><dd class="status ${Names.of(entry.status())}">${Labels.of(Names.of(entry.status()))}</dd>
      <dt>Counts from</dt><dd>${entry.effective().toString()}</dd>
      <dt>Recorded</dt><dd>${LogLines.time(entry.event().recordedAt())} by ${entry.event().actor()}, at position ${entry.event().position()}, from ${entry.event().origin()}</dd>
      @if(entry.signOff().isPresent())
        <dt>Review</dt><dd><a href="${page.firm().links().page("/proposal").with("id", entry.signOff().get().proposal()).href()}">${entry.signOff().get().words()}</a></dd>
      @endif
      @for(Header.Document document : entry.header().documents())
        <dt>Document</dt>
        <dd>
          @if(page.held().contains(document.sha256()))
            <a href="${page.firm().links().page("/documents/" + document.sha256()).href()}">${document.name()}</a>
          @else
            ${document.name()} (cited, but not held in the ledger)
          @endif
          <code class="quiet">SHA-256 ${document.sha256()}</code>
        </dd>
      @endfor
    </dl>
  </section>
  @if(!page.related().isEmpty())
    <section>
      <div class="heading"><h2>Read it with</h2><p>The terms below are this decision's own, as they were recorded.</p></div>
      <ul class="verdicts">@for(LogEntry other : page.related())@template.firm.cited(page.firm().links(), other)@endfor</ul>
    </section>
  @endif
  @template.layout.blocks(visit, page.terms())
`)
