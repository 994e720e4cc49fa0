@import java.util.List
@import org.regledger.app.web.exhibit.Exhibit
@import org.regledger.app.web.exhibit.Grid
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param Exhibit exhibit
<section class="exhibit" id="${exhibit.id()}">
  <div class="heading">
    <h2>${exhibit.title()}</h2>
    @if(!exhibit.isEmpty())
      <p>${exhibit.caption()}</p>
      <span class="export">
        <a href="${visit.export(exhibit.id(), "xlsx")}" aria-label="${exhibit.title()}, as Excel">Excel</a>
        <a href="${visit.export(exhibit.id(), "csv")}" aria-label="${exhibit.title()}, as CSV">CSV</a>
      </span>
    @endif
  </div>
  @if(exhibit.isEmpty())
    <p class="empty">${exhibit.whenEmpty()}</p>
  @else
    !{List<Grid> printed = exhibit.grid().printed();}
    <div class="scroll${printed.size() > 1 ? " screen-only" : ""}" tabindex="${exhibit.grid().hasLinks() ? null : "0"}">@template.exhibit.grid(exhibit.grid(), exhibit.title())</div>
    @if(printed.size() > 1)
      @for(int i = 0; i < printed.size(); i++)
        <div class="print-only panel">
          @if(i > 0)<p class="footnote">${exhibit.title()}, continued. ${exhibit.caption()}</p>@endif
          @template.exhibit.grid(printed.get(i), exhibit.title())
        </div>
      @endfor
    @endif
    @if(!exhibit.grid().notes().isEmpty())
      <p class="footnote">${String.join(" ", exhibit.grid().notes())}</p>
    @endif
  @endif
</section>
