package org.regledger.app.sheets.template;

import java.util.List;

/**
 * One sheet of the template.
 *
 * @param widths of its columns, in characters; the last is that of all further ones
 */
record TemplateForm(String name, List<Integer> widths, List<List<TemplateCell>> rows) {}
