@import org.regledger.app.web.exhibit.Labels
@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.WorkbookPage
@import org.regledger.app.reimport.ChangedInput
@import org.regledger.app.reimport.Notice
@import org.regledger.input.Limits
@import org.regledger.input.Problem
@param PageRequest visit
@param WorkbookPage page
@template.layout.page(visit = visit, title = "Changed workbook · " + page.firm().name(), part = "Firms", content = @`
  <h1>A changed workbook</h1>
  <p class="quiet">Of <a href="/firms/${page.firm().id()}">${page.firm().name()}</a>. Nothing is stored until you choose what to make of it, and confirm.</p>
  @if(!page.problems().isEmpty())
    <div class="notice fail" role="alert" tabindex="-1" autofocus>
      <h2>${Labels.count(page.problems().size(), "thing")} to put right</h2>
      <ul>
        @for(Problem problem : page.problems())
          <li><strong>${problem.place().cell()}</strong> @if(!problem.field().isEmpty())<code>${problem.field()}</code>: @endif${Labels.message(problem)}</li>
        @endfor
      </ul>
    </div>
  @endif
  @if(page.reading().isPresent())
    !{WorkbookPage.Reading reading = page.reading().get();}
    @for(Notice notice : reading.notices())<p class="notice warn" role="status">${notice.message()}</p>@endfor
    @if(reading.workbook().changes().isEmpty())
      <p class="notice">No input was changed in ${page.fileName()}. Change a yellow cell on its Inputs sheet, save it, and send it again.</p>
    @else
      <section>
        <h2>${Labels.count(reading.workbook().changes().size(), "input")} changed in ${page.fileName()}</h2>
        <div class="scroll" tabindex="0" role="region" aria-label="Changed inputs">
          <table id="changes">
            <thead><tr><th scope="col">Input</th><th scope="col">Year</th><th scope="col">Decision</th><th scope="col">Cell</th><th scope="col" class="figure">Old</th><th scope="col" class="figure">New</th></tr></thead>
            <tbody>
              @for(ChangedInput change : reading.workbook().changes())
                <tr>
                  <th scope="row">${change.label()}</th>
                  <td>@if(change.year().isPresent())${change.year().getAsInt()}@endif</td>
                  <td>${change.decision()}</td>
                  <td>${change.place().cell()}</td>
                  <td class="figure">${change.was().toString()}</td>
                  <td class="figure"><strong>${change.now().toString()}</strong></td>
                </tr>
              @endfor
            </tbody>
          </table>
        </div>
      </section>
      @if(reading.whatIf().isPresent())
        <section>
          <h2>A what-if</h2>
          <p class="quiet">The firm's pages with these numbers. It stores nothing, and its address can be shared.</p>
          <p><a class="button primary" href="${reading.whatIf().get()}">Show the what-if</a></p>
        </section>
      @endif
      @if(visit.mayRecord())
        @template.record.workbookChoice(visit, page, "proposal", "A proposal", "It is recorded, but is not in force until it is adopted. It then remakes these decisions.")
        @if(reading.canCorrect())
          @template.record.workbookChoice(visit, page, "correction", "Typing corrections", "The old numbers were typed wrongly. The new ones count from the original dates, and flow into later periods as they do in the workbook.")
          @template.record.workbookChoice(visit, page, "remake", "A remake", "The regulator changed these numbers on a date. Years that had begun leave an amount owing, and later determinations stay as they were.")
        @endif
      @endif
    @endif
  @endif
  <section>
    <h2>Send @if(page.fileName().isEmpty())a@else another@endif workbook</h2>
    <form class="inline options" method="post" action="${page.path()}" enctype="multipart/form-data">
      @template.layout.csrf(visit.csrf())
      <label>The firm's <a href="${page.path()}.xlsx">Excel model</a>, with your changes <input id="file" name="file" type="file" required accept=".xlsx,.xlsm" data-most-bytes="${Limits.FILE_BYTES}"></label>
      <button>List the changes</button>
    </form>
  </section>
`)
