@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.OutdatedDraft
@import org.regledger.input.Problem
@param PageRequest visit
@param OutdatedDraft page
@template.layout.page(visit = visit, title = "Preview", part = "Record", content = @`
  <h1>Preview</h1>
  <div class="notice fail" role="alert">
    <p>Nothing was recorded. The ledger has changed since this was first previewed, and it no longer fits:</p>
    <ul>@for(Problem problem : page.problems())<li>${Labels.message(problem)}</li>@endfor</ul>
  </div>
  <p><a class="button" href="${page.edit()}">Go back and change it</a></p>
`)
