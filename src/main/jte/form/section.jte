@import org.regledger.app.web.form.Form
@import org.regledger.app.web.form.Section
@import org.regledger.app.web.form.FormValues
@param Form form
@param Section section
<details open="${section.key().required() || form.isOpen(section)}">
  <summary>${section.label()}<span>${section.hint()}</span></summary>
  <div class="inside">
    @if(section.kind() == Section.Kind.LIST)
      @for(int i = 0; i < section.parts().size(); i++)
        !{Section item = (Section) section.parts().get(i);}
        <fieldset class="item">
          <legend>${section.label()}: item ${i + 1}</legend>
          @template.form.controls(form, item.parts())
        </fieldset>
      @endfor
      <button name="${FormValues.ADD}" value="${section.name()}">Add another</button>
      <span class="hint">To remove an item, clear its boxes.</span>
    @else
      @template.form.controls(form, section.parts())
    @endif
  </div>
</details>
