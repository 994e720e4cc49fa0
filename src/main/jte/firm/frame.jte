@import gg.jte.Content
@import org.regledger.app.web.firm.FirmReports
@import org.regledger.app.web.firm.FirmLinks
@import org.regledger.app.web.firm.FirmTopic
@param FirmReports firm
@param String tab
@param String title = ""
@param Content content
!{FirmLinks links = firm.links();}
@template.layout.page(visit = links.visit(), title = (title.isEmpty() ? tab : title) + " · " + firm.firm().name(), part = "Firms", content = @`
  <div class="title">
    <div>
      <h1>${firm.firm().name()}</h1>
      <p><span class="screen-only">${firm.firm().id()} · </span>${FirmReports.units(firm.firm())} · years end ${FirmReports.yearEnd(firm.firm())}</p>
    </div>
    <div class="actions">
      <a class="button" href="${links.visit().pinned(links.visit().to(links.page("/workbook.xlsx").path())).href()}" title="The whole model, with live formulas">Excel model</a>
      <a class="button" href="${links.page("/workbook").href()}" title="List the inputs that you changed in the Excel model">Send it back</a>
      <a class="button" href="${links.page(FirmTopic.PAPER.ending()).href()}">${FirmTopic.PAPER.title()}</a>
      @if(links.visit().mayRecord())<a class="button primary" href="${links.page("/record").href()}">Record a decision</a>@endif
    </div>
  </div>
  @template.firm.scenario(firm)
  <nav class="tabs" aria-label="Firm">
    @for(FirmTopic topic : FirmTopic.values())
      @if(topic != FirmTopic.PAPER)@template.layout.tab(links.page(topic.ending()), topic.title(), tab)@endif
    @endfor
    @template.layout.tab(links.page("/what-if"), "What if", tab)
    @template.layout.tab(links.page("/sensitivity"), "Sensitivity", tab)
    @template.layout.tab(links.page("/simulation"), "Simulation", tab)
    @template.layout.tab(links.page("/decisions"), "Decisions", tab)
    @template.layout.tab(links.page("/review"), "Review", tab)
    @template.layout.tab(links.page("/compare"), "Compare", tab)
  </nav>
  ${content}
`)
