package org.finlay.ui.page;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.finlay.edit.property.Property;
import org.finlay.edit.property.RuleProperties;
import org.finlay.rules.Rule;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PropertyForm;
import org.finlay.ui.widget.Widgets;

/** The design rules, as a part of a sheet. */
final class RulesForm {
  private static final int WIDTH = 420;

  private RulesForm() {}

  static void create(Composite sheet, OpenDesign design) {
    RuleProperties rules = new RuleProperties(design.model());
    Widgets.heading(sheet, "Design rules");
    Widgets.paragraph(
        sheet,
        "They are checked as you draw. A limit follows the preset until you type another; clear it to go back.");
    PropertyForm form = new PropertyForm(sheet, design);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(form);
    List<Property> limits = rules.limits();
    design.follow(form, () -> form.show(rules, limits), OpenDesign.Aspect.MODEL);
    Composite row = Widgets.row(sheet);
    for (Rule rule : Rule.installed()) {
      String label = RuleProperties.label(rule);
      Button check =
          Widgets.check(
              row,
              label,
              () ->
                  design.edit(
                      "Change the Rule " + label,
                      () -> rules.setChecked(rule, !rules.isChecked(rule))));
      check.setForeground(Icons.INK);
      design.follow(
          check, () -> check.setSelection(rules.isChecked(rule)), OpenDesign.Aspect.MODEL);
    }
  }
}
