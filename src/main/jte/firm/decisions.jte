@import org.regledger.app.web.log.LogPage
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param LogPage page
@template.firm.frame(firm = page.firm(), tab = "Decisions", content = @`
  @template.layout.blocks(visit, page.blocks())
`)
