@import java.util.List
@import org.regledger.app.web.chart.Chart
@import org.regledger.app.web.chart.DateLine
@import org.regledger.app.web.exhibit.Block
@import org.regledger.app.web.exhibit.Chapter
@import org.regledger.app.web.exhibit.Exhibit
@import org.regledger.app.web.exhibit.Findings
@import org.regledger.app.web.exhibit.PageBreak
@import org.regledger.app.web.exhibit.Paragraph
@import org.regledger.app.web.exhibit.Remark
@import org.regledger.app.web.firm.HeadlineFigures
@import org.regledger.app.web.page.Pager
@import org.regledger.app.web.page.PageRequest
@param PageRequest visit
@param List<? extends Block> blocks
<div class="blocks">
  @for(Block block : blocks)
    @if(block instanceof Exhibit exhibit)
      @template.exhibit.exhibit(visit, exhibit)
    @elseif(block instanceof Chart chart && !chart.isEmpty())
      @template.chart.chart(chart)
    @elseif(block instanceof DateLine line)
      @template.chart.dateline(line)
    @elseif(block instanceof Findings findings)
      @template.exhibit.findings(findings)
    @elseif(block instanceof HeadlineFigures headlines)
      @template.firm.headlines(headlines)
    @elseif(block instanceof Pager pager)
      @template.layout.pager(pager)
    @elseif(block instanceof Chapter chapter)
      <h2 class="chapter">${chapter.title()}</h2>
    @elseif(block instanceof Paragraph paragraph)
      <p class="lead">${String.join(" ", paragraph.sentences())}</p>
    @elseif(block instanceof PageBreak)
      <div class="page-break"></div>
    @elseif(block instanceof Remark remark)
      <p class="empty">${remark.text()}</p>
    @endif
  @endfor
</div>
