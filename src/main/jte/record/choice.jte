@import org.regledger.app.web.firm.FirmLinks
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.ChoicePage
@import org.regledger.app.web.record.FormKind
@import org.regledger.logbook.LogEntry
@param PageRequest visit
@param ChoicePage page
!{FirmLinks links = page.firm().links();}
@template.firm.frame(firm = page.firm(), tab = "", title = "Record a decision", content = @`
  <section>
    <h2>Record a new decision</h2>
    <ul class="catalogue">
      @for(FormKind kind : page.newKinds())
        <li><a href="${links.page("/record/" + kind.key()).href()}">${kind.title()}</a><p>${kind.description()}</p></li>
      @endfor
      <li><a href="${visit.to("/record").href()}">From a file</a><p>A spreadsheet, CSV, YAML or JSON file, with any number of decisions.</p></li>
    </ul>
  </section>
  @if(!page.standing().isEmpty())
    <section>
      <h2>Change an earlier one</h2>
      <form>
        @template.layout.kept(links.page(""))
        <p class="inline"><label>Decision
          <select name="decision" class="wide">
            @for(LogEntry entry : page.standing())<option value="${entry.id()}">${entry.id()}: ${entry.summary()}</option>@endfor
          </select>
        </label></p>
        <ul class="catalogue">
          @for(FormKind kind : FormKind.values())
            @if(kind.hasTarget())<li><button formaction="${links.page("/record/" + kind.key()).path()}">${kind.title()}</button><p>${kind.description()}</p></li>@endif
          @endfor
        </ul>
      </form>
    </section>
  @endif
`)
