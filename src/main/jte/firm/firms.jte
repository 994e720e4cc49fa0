@import java.util.List
@import org.regledger.app.web.firm.FirmsPage
@import org.regledger.app.web.firm.ComparedMeasure
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param FirmsPage page
@template.layout.page(visit = visit, title = "Firms", part = "Firms", content = @`
  <h1>Firms</h1>
  @if(page.known() == 0)
    <div class="notice">
      @if(visit.position() < visit.head())
        <p>No firm had been recorded by this position.</p>
      @elseif(visit.mayRecord())
        <p>There are no firms yet. <a href="${visit.to("/record").href()}">Upload a spreadsheet or a decision file</a>, or <a href="${visit.to("/record/firm").href()}">type in a first determination</a>.</p>
      @else
        <p>There are no firms for you to see yet.</p>
      @endif
    </div>
  @else
    <form class="inline options" action="/" role="search">
      @template.layout.kept(visit.to("/"))
      <label>Find <input type="search" name="find" value="${visit.address().get("find")}" placeholder="names, with commas between" size="26"></label>
      <label>Compare
        <select name="measure">
          @for(ComparedMeasure measure : ComparedMeasure.values())
            <option value="${measure.key()}" selected="${measure == page.measure()}">${measure.title()}</option>
          @endfor
        </select>
      </label>
      <button>Show</button>
    </form>
    @template.layout.blocks(visit, List.of(page.standings(), page.pager()))
    @if(!page.standings().isEmpty())@template.layout.blocks(visit, page.comparison())@endif
  @endif
`)
