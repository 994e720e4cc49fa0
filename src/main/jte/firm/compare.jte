@import java.time.LocalDate
@import java.util.List
@import org.regledger.app.web.change.ComparePage
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param ComparePage page
@template.firm.frame(firm = page.firm(), tab = "Compare", content = @`
  <form class="inline options" action="${visit.address().path()}" aria-label="The moment to compare with">
    @template.layout.kept(visit.address().without(List.of("from_as_of", "from_at", "base_year")))
    <strong>Compare with</strong>
    <label>As of <input class="date" name="from_as_of" value="${page.earlier().moment().asOf().map(LocalDate::toString).orElse("")}" placeholder="YYYY-MM-DD" autocomplete="off"></label>
    <label>Position <input class="short" name="from_at" value="${visit.address().get("from_at")}" placeholder="same" inputmode="numeric" autocomplete="off"></label>
    @template.firm.prices(page.firm())
    <button>Compare</button>
  </form>
  <dl class="facts">
    <dt>Before</dt><dd>${page.earlier().stamp()}</dd>
    <dt>After</dt><dd>${visit.stamp()} <span class="quiet screen-only">(set at the top of the page)</span></dd>
  </dl>
  @template.layout.blocks(visit, page.blocks())
`)
