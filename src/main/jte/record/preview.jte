@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.firm.FirmReports
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.FirmPreview
@import org.regledger.app.web.record.Preview
@import org.regledger.input.Limits
@param PageRequest visit
@param Preview page
!{String count = Labels.count(page.receipt().recorded(), "decision");}
@template.layout.page(visit = visit, title = "Preview", part = "Record", content = @`
  <h1>Preview</h1>
  @if(page.overtaken())
    <p class="notice warn" role="alert">Nothing was recorded, because a firm here changed after your last preview. This one is up to date: check it, and confirm again.</p>
  @endif
  @if(page.firms().isEmpty())
    <p class="notice">There is nothing new in ${page.origin()}: the ledger already holds all that it says.</p>
    <p><a class="button" href="${page.edit()}">Go back</a></p>
  @else
    <p>
      Not yet recorded: ${count} from ${page.origin()}.
      @if(page.receipt().unchanged() > 0)Already in the ledger, and left alone: ${page.receipt().unchanged()}.@endif
    </p>
    @template.record.warnings(page.warnings())
    @if(page.waits())<p class="notice">Sign-off is on: no figure moves until another person approves this.</p>@endif
    @template.record.present(visit)
    @if(page.sources().isPresent())
      <form class="inline options" method="post" action="${visit.to("/record/source").href()}" enctype="multipart/form-data">
        @template.layout.csrf(visit.csrf())
        <input type="hidden" name="draft" value="${page.draft()}">
        <label>Source document, if any <input name="file" type="file" required data-most-bytes="${Limits.FILE_BYTES}"></label>
        <button>Attach</button>
        @if(!page.sources().get().isEmpty())<span>Attached: <strong>${String.join(", ", page.sources().get())}</strong></span>@endif
      </form>
    @endif
    @for(FirmPreview firm : page.firms())
      <section>
        <h2 class="chapter">${firm.firm().name()}</h2>
        @if(firm.isNew())
          <p>A <strong>new firm</strong>, with the id ${firm.firm().id()}, amounts in ${FirmReports.units(firm.firm())} and years that end on ${FirmReports.yearEnd(firm.firm())}. These cannot be changed later.</p>
        @endif
        <ul class="steps">
          @for(FirmPreview.Listed decision : firm.decisions())
            <li>
              <details open="${page.receipt().recorded() == 1}">
                <summary class="step"><span>${decision.date()}</span><span class="what"><strong>${decision.id()}</strong> ${decision.summary()}</span></summary>
                @template.layout.blocks(visit, decision.terms())
              </details>
            </li>
          @endfor
        </ul>
        @if(firm.decisionsLeftOut() > 0)<p class="quiet">And ${firm.decisionsLeftOut()} more, whose effects are included below.</p>@endif
        @template.layout.blocks(visit, firm.effects())
      </section>
    @endfor
    @if(page.firmsLeftOut() > 0)<p class="notice warn">${Labels.count(page.firmsLeftOut(), "more firm")} will be recorded, but there is no room to show them here.</p>@endif
    @if(page.canBeProposed())
      <form class="inline options" method="post" action="/record/propose" aria-label="Record it as a proposal">
        @template.layout.csrf(visit.csrf())
        <input type="hidden" name="draft" value="${page.draft()}">
        <strong>Not yet decided?</strong>
        <label>Name <input name="proposal" required maxlength="${Limits.NAME_CHARACTERS}" placeholder="company, draft or final" autocomplete="off"></label>
        <label>Whose <input name="author" maxlength="${Limits.NAME_CHARACTERS}" autocomplete="off"></label>
        <button>Make it a proposal</button>
      </form>
    @endif
    <form class="actions confirm" method="post" action="/record/confirm">
      @template.layout.csrf(visit.csrf())
      <input type="hidden" name="draft" value="${page.draft()}">
      <input type="hidden" name="previewed" value="${page.receipt().position()}">
      <button class="primary">Confirm: @if(page.waits())send ${count} for sign-off@else${"record " + count}@endif</button>
      <a class="button" href="${page.edit()}">Go back and change it</a>
      <span class="quiet">What is recorded can be corrected or revoked, but never removed.</span>
    </form>
  @endif
`)
