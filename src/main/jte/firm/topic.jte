@import java.util.List
@import java.util.Optional
@import org.regledger.app.web.firm.FirmReports
@import org.regledger.app.web.firm.FirmPage
@import org.regledger.app.web.firm.FirmTopic
@import org.regledger.app.web.page.PageRequest
@import org.regledger.calculation.period.Basis
@import org.regledger.decision.Determination
@param PageRequest visit
@param FirmPage page
!{FirmReports firm = page.firm();}
@template.firm.frame(firm = firm, tab = page.topic().title(), content = @`
  @if(!firm.periods().isEmpty())
    <form class="inline options" action="${visit.address().path()}" aria-label="What to show">
      !{boolean priced = page.topic() != FirmTopic.CHECKS;}
      @template.layout.kept(visit.address().without(priced ? List.of("within", "base_year", "basis") : List.of("within")))
      <label>Period
        <select name="within">
          <option value="">All</option>
          @for(Determination period : firm.periods())
            <option value="${period.id()}" selected="${firm.within().equals(Optional.of(period.id()))}">${period.span()} (${period.id()})</option>
          @endfor
        </select>
      </label>
      @if(priced)@template.firm.prices(firm)@endif
      @if(List.of(FirmTopic.OVERVIEW, FirmTopic.RAB, FirmTopic.LINES, FirmTopic.PAPER).contains(page.topic()))
        <label>${page.topic() == FirmTopic.LINES ? "Basis" : "RAB basis"}
          <select name="basis">
            <option value="">Allowed</option>
            <option value="actual" selected="${firm.options().basis() == Basis.ACTUAL}">Actual</option>
          </select>
        </label>
      @endif
      <button>Show</button>
      @if(page.topic() == FirmTopic.PAPER)
        <button type="button" class="primary" data-print hidden>Print</button>
      @else
        <span class="quiet">Click any figure to see how it was worked out.</span>
      @endif
    </form>
  @endif
  @template.layout.blocks(visit, page.blocks())
`)
