package org.hasten.api.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes users' text safe for a terminal, and lays it out in columns of equal width. */
public final class TerminalText {
  /** The width within which Hasten's text stays. */
  public static final int COLUMNS = 100;

  private TerminalText() {}

  /**
   * The text on one line. Line ends and tabs become spaces; anything else that a terminal would
   * obey, such as an escape or a change of writing direction, is shown as {@code <U+001B>}.
   */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '\n' || c == '\r' || c == '\t') {
        shown.append(' ');
      } else if (isObeyed(c)) {
        shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  /** The columns that printable text takes: none for an accent, two for an East Asian character. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      width += width(c);
    }
    return width;
  }

  /** At least one printable line, none wider than the limit, broken at spaces where possible. */
  public static List<String> wrap(String text, int limit) {
    String rest = printable(text).strip();
    List<String> lines = new ArrayList<>();
    int start = 0;
    do {
      int end = start;
      int used = 0;
      int lastSpace = -1;
      while (end < rest.length()) {
        int c = rest.codePointAt(end);
        lastSpace = c == ' ' ? end : lastSpace;
        used += width(c);
        if (used > limit && end > start) {
          end = lastSpace > start ? lastSpace : end;
          break;
        }
        end += Character.charCount(c);
      }
      lines.add(rest.substring(start, end).strip());
      start = end;
      while (start < rest.length() && rest.charAt(start) == ' ') {
        start++;
      }
    } while (start < rest.length());
    return List.copyOf(lines);
  }

  private static boolean isObeyed(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || (c >= 0x202A && c <= 0x202E) // embeddings and overrides of direction
        || (c >= 0x2066 && c <= 0x2069); // isolates
  }

  /** The main wide ranges of Unicode Standard Annex 11. */
  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
