@import java.util.List
@import org.regledger.app.web.exhibit.Block
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param List<Block> page
@template.layout.page(visit = visit, title = "Proposals", part = "Proposals", content = @`
  <h1>Proposals</h1>
  <p>A proposal moves no figure until it is adopted. Open one to see what it would move.</p>
  @template.layout.blocks(visit, page)
`)
