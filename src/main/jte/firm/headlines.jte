@import org.regledger.app.web.firm.HeadlineFigures
@param HeadlineFigures headlines
<dl class="headlines">
  @for(HeadlineFigures.Headline headline : headlines.all())
    <div>
      <dt>${headline.label()}</dt>
      <dd class="${headline.figure().explains() ? null : headline.figure().style()}">@template.exhibit.shown(headline.figure())</dd>
      <dd class="quiet">${headline.note()}</dd>
    </div>
  @endfor
</dl>
