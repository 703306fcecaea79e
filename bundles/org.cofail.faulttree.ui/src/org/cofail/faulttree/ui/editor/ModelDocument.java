package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.ModelException;
import org.cofail.faulttree.xml.XmlFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** The text that is being edited, and the file that it belongs to. */
record ModelDocument(Path path, IDocument document) {
  /**
   * Takes over a changed file, as one step of undo.
   *
   * @param basis the model that the change was worked out from
   * @throws ModelException if the change is to another file, or the text has moved on
   */
  void apply(Model basis, XmlFile changed) {
    if (!changed.path().equals(path)) {
      throw new ModelException(
          changed.path() + ": this included file holds the definition; open it and estimate there");
    }
    String before = document.get();
    if (!basis.files().get(0).text().equals(before)) {
      throw new ModelException(
          path + ": the model has changed meanwhile; cancel and estimate again");
    }
    String after = changed.text();
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    if (!after.equals(before)) {
      replace(start, before.length() - start - tail, after.substring(start, after.length() - tail));
    }
  }

  private void replace(int offset, int length, String text) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      document.replace(offset, length, text);
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      undo.endCompoundChange();
    }
  }
}
