@import org.regledger.app.web.explain.ExplainPage
@import org.regledger.app.web.page.PageRequest
@import org.regledger.explanation.Explanation
@import org.regledger.explanation.Step
@import org.regledger.logbook.LogEntry
@param PageRequest visit
@param ExplainPage page
!{Explanation explanation = page.explanation();}
!{Step root = explanation.root();}
@template.firm.frame(firm = page.firm(), tab = "", title = ExplainPage.title(root), content = @`
  <section id="explanation">
    <h2>${ExplainPage.title(root)}</h2>
    <p><strong class="answer">${root.shown()}</strong> <span class="quiet">${page.units()}</span></p>
    <p class="quiet">${page.meaning()} ${page.firm().firm().name()}@if(!explanation.subject().period().isEmpty()), in ${explanation.subject().period()}@endif. ${visit.stamp()}.</p>
    @if(!visit.moment().scenario().isNone())<p class="beside-only"><strong>${visit.moment().scenario().words()}</strong></p>@endif
    <div class="working">
      @if(root.rule().isPresent())@template.explain.rule(root.rule().get())@endif
      @if(root.formula().isPresent())
        !{Step.Formula formula = root.formula().get();}
        <p class="formula">
          @if(root.kind() == Step.Kind.SOLVED)The value that makes this zero:@else =@endif ${formula.words()}
          @if(formula.operands().size() > 1)<br><span class="quiet">= ${formula.numbers()}</span>@endif
        </p>
        <ul class="steps">@for(Step operand : explanation.operands(root))@template.explain.step(page, operand)@endfor</ul>
      @else
        <p class="formula">@template.explain.source(page, root)</p>
      @endif
    </div>
    <p class="export">Every step: <a href="${page.export("xlsx")}">Excel</a> <a href="${page.export("csv")}">CSV</a> <a href="${page.from(root)}">Link to this explanation</a></p>
    @if(!explanation.decisions().isEmpty())
      <h3>The decisions that it rests on</h3>
      <ul class="verdicts">@for(LogEntry entry : explanation.decisions())@template.firm.cited(page.firm().links(), entry)@endfor</ul>
    @endif
  </section>
`)
