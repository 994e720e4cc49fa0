@import org.regledger.app.web.calculator.CalculatorPage
@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.finance.calculator.Method
@import org.regledger.input.Limits
@param PageRequest visit
@param CalculatorPage page
!{Method method = page.method();}
!{String path = "/calculators/" + method.name();}
@template.layout.page(visit = visit, title = Labels.of(method.name()), part = "Calculators", content = @`
  <h1>${Labels.of(method.name())}</h1>
  <p>${method.summary()}</p>
  <dl class="facts">
    <dt>Formula</dt><dd>${method.formula()}</dd>
    <dt>Source</dt><dd>${method.source()}</dd>
  </dl>
  @template.form.faults(page.form())
  @template.layout.blocks(visit, page.result())
  <section>
    <h2>Inputs</h2>
    @if(method.readsMarketFiles())
      <form class="inline options" method="post" action="${visit.to(path + "/market").href()}" enctype="multipart/form-data">
        @template.layout.csrf(visit.csrf())
        <label>Market file <input name="file" type="file" required data-most-bytes="${Limits.FILE_BYTES}"></label>
        <button>Use this file</button>
        <span class="quiet">@if(page.marketId().isEmpty())Choose any CSV file first, then fill in the rest.@else Using <strong>${page.marketName()}</strong>.@endif</span>
      </form>
    @endif
    <form class="form" method="post" action="${visit.to(path).href()}">
      @template.form.opening(visit)
      <input type="hidden" name="market" value="${page.marketId()}">
      @template.form.controls(page.form(), page.form().controls())
      <div class="actions">
        <button class="primary">Calculate</button>
        <a class="button" href="${visit.to(path).with("example", "true").href()}">Show an example</a>
        <a class="button" href="${visit.to(path).href()}">Clear</a>
      </div>
    </form>
  </section>
`)
