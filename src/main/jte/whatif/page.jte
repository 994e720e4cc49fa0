@import java.util.List
@import org.regledger.app.signoff.ProposalFiles
@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.whatif.WhatIfControls
@import org.regledger.app.web.whatif.WhatIfPage
@import org.regledger.input.Problem
@param PageRequest visit
@param WhatIfPage page
@template.firm.frame(firm = page.firm(), tab = "What if", content = @`
  @for(Problem problem : page.problems())<p class="notice fail" role="alert">${Labels.message(problem)}</p>@endfor
  <form class="form screen-only" action="${page.firm().links().page("/what-if/apply").path()}" aria-label="Changes">
    @template.layout.kept(visit.address().without(List.of("with")))
    <p>Each change moves that input in every determination, reset and update that gives it. Nothing is stored, and the other tabs keep the changes.</p>
    <div class="controls what-if">
      @for(WhatIfControls.Box box : page.controls().boxes())
        <div class="field">
          <label for="by-${box.input()}">${box.label()} <span>${box.isRate() ? "± points" : "± per cent"}</span></label>
          <input id="by-${box.input()}" name="${WhatIfControls.BOX + box.input()}" type="number" step="any" value="${box.percent()}" placeholder="0">
        </div>
      @endfor
      <div class="field whole-row">
        <label for="others">Other changes <span>one to a line</span></label>
        <textarea id="others" name="${WhatIfControls.OTHERS}" rows="1" spellcheck="false" aria-describedby="others-hint">${page.controls().others()}</textarea>
        <p class="hint" id="others-hint">Such as <code>d2026.capex*0.9</code> or <code>d2026.opex.2027=70</code>. This firm's inputs: ${String.join(", ", page.controls().names())}.</p>
      </div>
    </div>
    <p class="actions"><button class="primary">Work it out</button></p>
  </form>
  @template.layout.blocks(visit, page.blocks())
  @if(page.canBeSaved())
    <form class="inline options" method="post" action="${visit.address().href()}" aria-label="Save as a proposal">
      @template.layout.csrf(visit.csrf())
      <strong>Save as a proposal</strong>
      <label>Name <input name="id" required autocomplete="off"></label>
      <label>Date <input class="date" name="decided" value="${visit.moment().asOf().orElseGet(ProposalFiles::today).toString()}" required autocomplete="off"></label>
      <button>Preview</button>
    </form>
  @endif
`)
