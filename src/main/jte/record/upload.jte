@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.UploadPage
@import org.regledger.decision.Firm
@import org.regledger.input.Limits
@param PageRequest visit
@param UploadPage page
@template.layout.page(visit = visit, title = "Record decisions", part = "Record", content = @`
  <h1>Record decisions</h1>
  <p class="quiet">You see what will move before anything is recorded.</p>
  @template.record.present(visit)
  @if(!page.problems().isEmpty())
    <div class="notice fail" role="alert" tabindex="-1" autofocus>
      <h2>${Labels.count(page.problems().size(), "thing")} to put right@if(!page.keptName().isEmpty()) in ${page.keptName()}@endif</h2>
      <ul>
        @for(UploadPage.Marked marked : page.problems())
          <li>
            <strong>${marked.place()}</strong> @if(!marked.problem().field().isEmpty())<code>${marked.problem().field()}</code>: @endif${Labels.message(marked.problem())}
            @if(!marked.excerpt().isEmpty())<code class="excerpt">${marked.excerpt()}</code>@endif
          </li>
        @endfor
      </ul>
    </div>
  @endif
  <section>
    <h2>From a file</h2>
    <form class="form" method="post" action="${visit.to("/record").href()}" enctype="multipart/form-data">
      @template.layout.csrf(visit.csrf())
      <input type="hidden" name="kept" value="${page.keptId()}">
      <div class="field">
        <label for="file">Excel, CSV, YAML or JSON</label>
        <input id="file" name="file" type="file" required="${page.keptId().isEmpty()}" data-most-bytes="${Limits.FILE_BYTES}" aria-describedby="file-about">
        <p class="hint" id="file-about">
          @if(!page.keptId().isEmpty())Leave it empty to read <strong>${page.keptName()}</strong> again, as it was when you sent it.@endif
          A file is recorded whole or not at all, and decisions that are already in the ledger are left alone.
          For a firm's exported Excel model, you see which inputs were changed, and choose what to make of them.
        </p>
      </div>
      <div class="field">
        <label for="named">Files that it names</label>
        <input type="hidden" name="kept_named" value="${page.keptNamedId()}">
        <input id="named" name="named" type="file" multiple data-most-bytes="${2 * Limits.FILE_BYTES}" aria-describedby="named-about">
        <p class="hint" id="named-about">
          Optional: its rulebooks, and the tables that it draws figures from.
          @if(!page.keptNamed().isEmpty())Leave it empty to use <strong>${String.join(", ", page.keptNamed())}</strong> again.@endif
        </p>
      </div>
      <details class="settings" open="${page.asksForSettings()}">
        <summary>How it was saved<span>Needed only where a file could be read in two ways.</span></summary>
        <div class="inside">@template.form.controls(page.settings(), page.settings().controls())</div>
      </details>
      <p><button class="primary">Preview</button></p>
    </form>
  </section>
  <section>
    <h2>Start from a template</h2>
    <form class="inline options" action="/record/template.xlsx">
      <label>First year <input class="short" name="first_year" placeholder="next" autocomplete="off"></label>
      <label>Years <input class="short" name="years" placeholder="5" inputmode="numeric" autocomplete="off"></label>
      <button>Excel</button>
      <button formaction="/record/template.csv">CSV</button>
    </form>
  </section>
  <section>
    <h2>By form</h2>
    @if(!page.firms().isEmpty())
      <form class="inline options" action="/record">
        @template.layout.kept(visit.to("/record"))
        <label>For
          <select name="firm" class="wide">@for(Firm firm : page.firms())<option value="${firm.id()}">${firm.name()} (${firm.id()})</option>@endfor</select>
        </label>
        <button>Choose a form</button>
      </form>
    @endif
    <p><a href="${visit.to("/record/firm").href()}">A new firm and its first determination</a></p>
  </section>
`)
