@import java.util.List
@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.finance.calculator.Method
@import org.regledger.finance.calculator.Topic
@param PageRequest visit
@param List<Topic> page
@template.layout.page(visit = visit, title = "Calculators", part = "Calculators", content = @`
  <h1>Calculators</h1>
  <p class="quiet">They work from what you type, and record nothing.</p>
  @for(Topic topic : page)
    <section>
      <h2>${topic.title()}</h2>
      <ul class="catalogue">
        @for(Method method : topic.methods())
          <li><a href="${visit.to("/calculators/" + method.name()).href()}">${Labels.of(method.name())}</a><p>${method.summary()}</p></li>
        @endfor
      </ul>
    </section>
  @endfor
`)
