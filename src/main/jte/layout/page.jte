@import gg.jte.Content
@import org.regledger.app.web.page.PageRequest
@import org.regledger.input.Names
@param PageRequest visit
@param String title
@param String part
@param Content content
@template.layout.document(title = title, body = @`
  <a class="skip" href="#content">Skip to the content</a>
  <header class="masthead">
    <a class="name" href="${visit.to("/").href()}">regledger</a>
    <nav aria-label="Main">
      @template.layout.tab(visit.to("/"), "Firms", part)
      @if(visit.mayRecord())@template.layout.tab(visit.to("/record"), "Record", part)@endif
      @template.layout.tab(visit.to("/proposals"), "Proposals", part)
      @template.layout.tab(visit.to("/log"), "Log", part)
      @template.layout.tab(visit.to("/calculators"), "Calculators", part)
    </nav>
    <form method="post" action="/sign-out">
      @template.layout.csrf(visit.csrf())
      <span>${visit.caller().actor()} (${Names.of(visit.caller().role())})</span>
      <button>Sign out</button>
    </form>
  </header>
  @template.layout.time(visit.address(), visit.stamp(), visit.isPast())
  <main id="content" tabindex="-1">
    <p class="stamp print-only">${visit.stamp()}.</p>
    ${content}
  </main>
  <aside id="beside" aria-label="Explanation" tabindex="-1" hidden>
    <button type="button" data-close>Close</button>
    <div id="beside-content" hx-sync="this:replace"></div>
  </aside>
  @template.chart.markers()
`)
