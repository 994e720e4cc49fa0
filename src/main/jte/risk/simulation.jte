@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageAddress
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.risk.SimulationPage
@import org.regledger.uncertainty.internal.Distribution
@import org.regledger.uncertainty.internal.SimulationPlan
@param PageRequest visit
@param SimulationPage page
!{PageAddress asked = page.form().address();}
@template.firm.frame(firm = page.form().firm(), tab = "Simulation", content = @`
  @template.risk.problems(page.form())
  <form class="simulation screen-only" action="${asked.path()}" data-progress="${asked.path()}/progress" aria-label="The simulation">
    @template.layout.kept(page.kept())
    <div class="inline options">@template.risk.figure(page.form())</div>
    <div class="scroll">
      <table aria-label="Inputs to vary">
        <thead>
          <tr>
            <th scope="col">Input</th><th scope="col">Way</th><th scope="col">Distribution</th>
            <th scope="col">Mean</th><th scope="col" title="Standard deviation">SD</th><th scope="col">Min</th><th scope="col">Mode</th><th scope="col">Max</th>
          </tr>
        </thead>
        <tbody>
          @for(int line = 1; line <= page.lines(); line++)
            <tr>
              <td><input name="input${line}" list="inputs" value="${page.typed("input", line)}" required="${line == 1}" aria-label="Input, line ${line}" autocomplete="off"></td>
              <td>
                <select name="by${line}" aria-label="Way, line ${line}">
                  <option value="add">Add</option>
                  <option value="times" selected="${page.typed("by", line).equals("times")}">Multiply by</option>
                </select>
              </td>
              <td>
                <select name="distribution${line}" aria-label="Distribution, line ${line}">
                  @for(String name : Distribution.names())
                    <option value="${name}" selected="${page.typed("distribution", line).equals(name)}">${Labels.of(name)}</option>
                  @endfor
                </select>
              </td>
              @for(String box : SimulationPage.PARAMETERS)
                <td><input class="short" name="${box}${line}" value="${page.typed(box, line)}" aria-label="${box}, line ${line}" autocomplete="off"></td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <p class="hint">Such as <code>cost_of_debt</code>, add, normal, with mean 0 and SD 0.5%. Normal and lognormal take a mean and SD, and any min or max. Uniform takes min and max, and triangular and PERT a mode too.</p>
    <div class="inline options">
      <label>Draws <input class="short" name="draws" value="${asked.get("draws")}" placeholder="${SimulationPlan.DEFAULT_DRAWS}" inputmode="numeric" autocomplete="off"></label>
      <label>Seed <input class="short" name="seed" value="${asked.get("seed")}" placeholder="${SimulationPlan.DEFAULT_SEED}" inputmode="numeric" autocomplete="off"></label>
      <button class="primary">Simulate</button>
      <progress aria-label="Draws done" hidden></progress>
      <span role="status"></span>
    </div>
  </form>
  @if(page.chart().isPresent())@template.chart.fan(page.chart().get())@endif
  @template.layout.blocks(visit, page.table())
  <script src="/assets/simulation.js" defer></script>
`)
