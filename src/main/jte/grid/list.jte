@import org.regledger.app.web.form.Control
@import org.regledger.app.web.form.Field
@import org.regledger.app.web.form.Form
@import org.regledger.app.web.form.Section
@import org.regledger.app.web.form.FormValues
@import org.regledger.app.web.record.FormPart
@param Form form
@param String title
@param Section list
@param boolean hasYears
<div class="entry">
  <table aria-label="${title}" data-list="${list.name()}">
    <thead>
      <tr>
        @for(Field field : FormPart.keys(list.blankItem(), true))
          <th scope="col" class="${field.isFigure() ? "cell" : "cell text"}">${field.label()}${hasYears && field.isYearly() ? ", all years" : ""}</th>
        @endfor
        <td class="notes"></td>
      </tr>
    </thead>
    @for(Control item : list.parts())@template.grid.item(form, (Section) item, hasYears)@endfor
    <template>@template.grid.item(form, list.blankItem(), hasYears)</template>
  </table>
</div>
<button name="${FormValues.ADD}" value="${list.name()}">${list.name().equals("assets") ? "Add an asset class" : "Add an amount"}</button>
