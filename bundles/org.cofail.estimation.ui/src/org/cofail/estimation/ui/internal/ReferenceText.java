package org.cofail.estimation.ui.internal;

import java.util.List;
import org.cofail.report.EstimatorHelp.Paragraph;
import org.cofail.report.EstimatorHelp.Part;
import org.cofail.report.PlainText;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Shows a page of the manual. It needs neither the help system nor a browser. */
final class ReferenceText {
  private static final int MARGIN = 8;
  private static final int INDENT = 18;

  final StyledText text;

  ReferenceText(String id, Composite parent) {
    text =
        Controls.named(
            id, new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
  }

  void show(List<Paragraph> page) {
    text.setText("");
    for (Paragraph paragraph : page) {
      Part part = paragraph.part();
      String line = PlainText.oneLine(paragraph.text());
      text.append(part == Part.HEADING ? "\n" : "");
      int start = text.getCharCount();
      int number = text.getLineCount() - 1;
      text.append(line + (part == Part.TITLE ? "\n\n" : "\n"));
      int bold =
          switch (part) {
            case TITLE, HEADING -> line.length();
            case FACT, ENTRY -> line.indexOf(": ") + 1;
            default -> 0;
          };
      text.setStyleRange(new StyleRange(start, bold, null, null, SWT.BOLD));
      int indent = part == Part.DETAIL ? 2 * INDENT : part == Part.ENTRY ? INDENT : 0;
      text.setLineIndent(number, 1, indent);
      text.setLineWrapIndent(number, 1, part == Part.ENTRY ? 2 * INDENT : indent);
    }
  }
}
