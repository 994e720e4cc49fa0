@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@template.layout.csrf(visit.csrf())
<%-- The Enter key presses a form's first button, which must not be one that adds an item. --%>
<button class="unseen" tabindex="-1" aria-hidden="true"></button>
