@import org.regledger.app.web.page.PageRequest
@import org.regledger.app.web.record.WorkbookPage
@param PageRequest visit
@param WorkbookPage page
@param String form
@param String title
@param String about
<section>
  <h2>${title}</h2>
  <p class="quiet">${about}</p>
  <form class="inline options" id="${form}" method="post" action="${page.path()}/decisions">
    @template.layout.csrf(visit.csrf())
    <input type="hidden" name="kept" value="${page.typed().text("kept")}">
    <input type="hidden" name="as" value="${form}">
    @if(!form.equals("correction"))
      <label>Date <input name="decided" required placeholder="yyyy-mm-dd" size="11" value="${page.typed(form, "decided")}" autocomplete="off"></label>
    @endif
    <label>Id <input name="id" placeholder="optional" value="${page.typed(form, "id")}" autocomplete="off"></label>
    <label>Reason <input class="wide" name="reason" size="40" required="${!form.equals("proposal")}" value="${page.typed(form, "reason")}" autocomplete="off"></label>
    <button>Preview the ${form}</button>
  </form>
</section>
