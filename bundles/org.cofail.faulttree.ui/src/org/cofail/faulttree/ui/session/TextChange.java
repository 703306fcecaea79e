package org.cofail.faulttree.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/**
 * The lines that differ between two texts. Replacing only those keeps a large document quick, and
 * leaves its markers and the caret in place.
 */
final class TextChange {
  private record Hunk(int offset, int length, String text) {}

  /** A text's lines, each with its line end. */
  private static final class Lines implements IRangeComparator {
    private final String text;
    private final int[] starts;

    Lines(String text) {
      this.text = text;
      starts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || i == text.length() || text.charAt(i - 1) == '\n')
              .toArray();
    }

    @Override
    public int getRangeCount() {
      return starts.length - 1;
    }

    @Override
    public boolean rangesEqual(int line, @Nullable IRangeComparator other, int otherLine) {
      int length = starts[line + 1] - starts[line];
      return other instanceof Lines lines
          && length == lines.starts[otherLine + 1] - lines.starts[otherLine]
          && text.regionMatches(starts[line], lines.text, lines.starts[otherLine], length);
    }

    @Override
    public boolean skipRangeComparison(int length, int most, @Nullable IRangeComparator other) {
      return false;
    }
  }

  /** The last first, so that no offset moves before it is used. */
  private final Deque<Hunk> hunks = new ArrayDeque<>();

  TextChange(String before, String after) {
    Lines old = new Lines(before);
    Lines changed = new Lines(after);
    for (RangeDifference range : RangeDifferencer.findDifferences(old, changed)) {
      int offset = old.starts[range.leftStart()];
      hunks.push(
          new Hunk(
              offset,
              old.starts[range.leftEnd()] - offset,
              after.substring(
                  changed.starts[range.rightStart()], changed.starts[range.rightEnd()])));
    }
  }

  /** As one step of undo. */
  void applyTo(IDocument document) {
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      for (Hunk hunk : hunks) {
        document.replace(hunk.offset(), hunk.length(), hunk.text());
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      undo.endCompoundChange();
    }
  }
}
