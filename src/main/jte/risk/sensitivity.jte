@import java.util.List
@import org.regledger.app.web.page.PageAddress
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.risk.RiskForm
@import org.regledger.app.web.risk.SensitivityPage
@param PageRequest visit
@param SensitivityPage page
!{PageAddress asked = page.form().address();}
!{List<String> goal = List.of("input", "target", "by");}
@template.firm.frame(firm = page.form().firm(), tab = "Sensitivity", content = @`
  @template.risk.problems(page.form())
  <form class="inline options" action="${asked.path()}" aria-label="The figure">
    @template.layout.kept(asked.without(RiskForm.BOXES).without(goal).without(List.of("swing")))
    @template.risk.figure(page.form())
    <label>Swing <input class="short" name="swing" value="${asked.get("swing")}" placeholder="10%" autocomplete="off"></label>
    <button>Rank the inputs</button>
  </form>
  @if(page.standing().isPresent())
    <h2 class="chapter">${page.standing().get()}</h2>
    <form class="inline options" action="${asked.path()}" aria-label="Goal seek">
      @template.layout.kept(asked.without(goal))
      <strong>Goal seek</strong>
      <label>Bring it to <input class="short" name="target" value="${asked.get("target")}" required autocomplete="off"></label>
      <label>by moving <input name="input" list="inputs" value="${asked.get("input")}" required autocomplete="off"></label>
      <label>Way
        <select name="by">
          <option value="">As suits it</option>
          <option value="set" selected="${asked.get("by").equals("set")}">Set it</option>
          <option value="add" selected="${asked.get("by").equals("add")}">Add to it</option>
          <option value="times" selected="${asked.get("by").equals("times")}">Multiply it</option>
        </select>
      </label>
      <button>Seek</button>
    </form>
    @template.layout.blocks(visit, page.goal())
    @if(page.chart().isPresent())@template.chart.tornado(page.chart().get())@endif
    @template.layout.blocks(visit, page.ranking())
    <p class="footnote">Effects come from the slopes of the calculation, so they hold best for small changes. Per point is for a rate that rises by one percentage point. Follow a what-if to have it worked out in full.</p>
  @endif
`)
