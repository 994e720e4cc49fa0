@import java.util.List
@import org.regledger.app.web.firm.FirmReports
@import org.regledger.app.web.form.Section
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.FormKind
@import org.regledger.app.web.record.FormPage
@import org.regledger.app.web.record.FormPart
@import org.regledger.app.web.record.ModelChoice
@import org.regledger.decision.Determination
@param PageRequest visit
@param FormPage page
@template.layout.page(visit = visit, title = page.title(), part = "Record", content = @`
  <h1>${page.title()}</h1>
  <p>
    ${page.kind().description()}
    @if(page.kind() == FormKind.CORRECTION || page.kind() == FormKind.REMAKE)The form holds the decision as it stands: change only the cells that differ.@endif
    @if(page.kind() == FormKind.DETERMINATION && page.firm().filter(firm -> !firm.periods().isEmpty()).isPresent())The form starts from the last one: change what is new. Opening balances that are left blank carry over.@endif
  </p>
  @if(page.firm().isPresent())
    !{FirmReports firm = page.firm().get();}
    <p class="quiet">
      For <a href="${firm.links().page("").href()}">${firm.firm().name()}</a>. Amounts are in ${FirmReports.units(firm.firm())}, and years end ${FirmReports.yearEnd(firm.firm())}.
      @if(!firm.periods().isEmpty())Its periods are ${String.join(", ", firm.periods().stream().map(Determination::span).toList())}.@endif
    </p>
  @endif
  @template.record.present(visit)
  @if(!page.models().isEmpty())
    <form class="inline options" action="${page.action().path()}" aria-label="Which model">
      @template.layout.kept(page.action().without(List.of(ModelChoice.MODEL)))
      <label>${page.kind() == FormKind.DETERMINATION ? "Model" : "Period"}
        <select name="${ModelChoice.MODEL}" class="wide">
          @for(ModelChoice model : page.models())
            <option value="${model.key()}" selected="${model.key().equals(page.action().get(ModelChoice.MODEL))}">${model.title()}</option>
          @endfor
        </select>
      </label>
      <button>Use this</button>
      <span class="quiet">Choose first: it gives a new form.</span>
    </form>
  @endif
  @template.form.faults(page.form())
  <form class="form" method="post" action="${page.action().href()}" data-first="${page.form().years().first()}" data-count="${page.form().years().count()}">
    @template.form.opening(visit)
    @for(FormPart part : page.parts())
      @if(part.layout() == FormPart.Layout.FOLDED)
        <details class="part" open="${part.controls().stream().anyMatch(page.form()::hasFaults)}">
          <summary>${part.title()}<span>${part.summary(page.form())}</span></summary>
          <div class="inside">@template.form.controls(page.form(), part.controls())</div>
        </details>
      @else
        <fieldset class="part">
          <legend>${part.title()} <span class="hint">${part.hint()}</span></legend>
          @if(part.layout() == FormPart.Layout.GRID)
            @template.grid.rows(page.form(), part.title(), part.sections(), page.hasYears())
          @elseif(part.layout() == FormPart.Layout.TABLE)
            @template.grid.list(page.form(), part.title(), (Section) part.controls().get(0), page.hasYears())
          @else
            @template.form.controls(page.form(), part.controls())
          @endif
        </fieldset>
      @endif
    @endfor
    <div class="actions">
      <button class="primary">Preview</button>
      <span class="quiet" data-about aria-hidden="true">Nothing is recorded until you confirm.</span>
      <span data-outcome aria-live="polite"></span>
    </div>
  </form>
  <script type="module" src="/assets/grid.js"></script>
  <script type="module" src="/assets/grid-paste.js"></script>
  <script type="module" src="/assets/grid-keys.js"></script>
`)
