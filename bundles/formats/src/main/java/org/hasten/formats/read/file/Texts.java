package org.hasten.formats.read.file;

import java.text.Normalizer;
import java.util.Locale;

/** Users' text, tidied for matching and for messages. */
public final class Texts {
  private static final int LONGEST_QUOTATION = 60;

  private Texts() {}

  /** Without the spaces and invisible characters at either end. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (to > from && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** With full-width letters, ligatures, no-break spaces and the like as ordinary ones. */
  public static String plain(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** With accents joined to their letters, whichever way they were stored. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Only the letters and digits, in lower case: the form in which headers and codes match. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    String source = plain(text).toLowerCase(Locale.ROOT);
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (Character.isLetterOrDigit(c) || Character.isSurrogate(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** Cut short if long, and with nothing that a terminal would act on. */
  public static String shown(String text) {
    boolean cut = text.length() > LONGEST_QUOTATION;
    StringBuilder shown = new StringBuilder();
    String source = (cut ? text.substring(0, LONGEST_QUOTATION) : text);
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      shown.append(!Character.isISOControl(c) ? c : Character.isWhitespace(c) ? ' ' : '?');
    }
    return shown + (cut ? "..." : "");
  }

  public static String quote(String text) {
    return '"' + shown(text) + '"';
  }

  /** "1 row", "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static boolean isInvisible(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
