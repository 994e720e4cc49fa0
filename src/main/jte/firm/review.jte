@import java.util.List
@import org.regledger.app.web.firm.ReviewPage
@import org.regledger.app.web.page.PageRequest
@import org.regledger.history.internal.Proposal
@import org.regledger.review.internal.ReviewCase
@param PageRequest visit
@param ReviewPage.Drawn page
!{ReviewPage choice = page.choice();}
@template.firm.frame(firm = choice.firm(), tab = "Review", content = @`
  @template.layout.blocks(visit, page.blocks().subList(0, 1))
  <form class="inline options" action="${visit.address().path()}" aria-label="What to compare">
    @template.layout.kept(choice.kept())
    @if(!choice.offered().isEmpty())
      <strong>Compare</strong>
      @for(Proposal proposal : choice.offered())
        <label><input type="checkbox" name="${choice.boxOf(proposal)}" value="${proposal.id()}" checked="${choice.compared().contains(proposal.id())}"> ${proposal.id()}</label>
      @endfor
      @for(String end : List.of(ReviewPage.FROM, ReviewPage.TO))
        !{String chosen = end.equals(ReviewPage.FROM) ? choice.from() : choice.to();}
        <label>${end.equals(ReviewPage.FROM) ? "Bridge from" : "to"}
          <select name="${end}">
            @for(Proposal proposal : choice.offered())
              <option value="${proposal.id()}" selected="${proposal.id().equals(chosen)}">${proposal.id()}</option>
            @endfor
            <option value="${ReviewCase.STANDING}" selected="${ReviewCase.STANDING.equals(chosen)}">Standing decision</option>
          </select>
        </label>
      @endfor
    @endif
    @template.firm.prices(choice.firm())
    <button>Show</button>
  </form>
  @template.layout.blocks(visit, page.blocks().subList(1, page.blocks().size()))
`)
