package org.hasten.planning.design;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hasten.api.Range;
import org.hasten.api.study.Setting;

/** Settings whose values must lie within limits. */
public final class Keys {
  private Keys() {}

  public static int count(Setting setting, int least, int most) {
    long value = setting.longValue();
    if (value < least || value > most) {
      throw setting.refuse(
          value + " is too " + (value < least ? "few." : "many."),
          "Give a whole number from " + least + " to " + most + ".");
    }
    return (int) value;
  }

  public static double within(Setting setting, Range range) {
    if (!range.contains(setting.number())) {
      throw setting.refuse(
          setting.describe() + " is not possible here.", "Give a number " + range.describe() + ".");
    }
    return setting.number();
  }

  /** The items of a list, which may not be longer than the limit. */
  public static List<Setting> items(Setting setting, int most) {
    List<Setting> items = setting.list();
    if (items.size() > most) {
      throw setting.refuse(
          "The list has " + items.size() + " items.", "Give at most " + most + ".");
    }
    return items;
  }

  /** A setting as one line of TOML, less the quotes round a lone text. */
  public static String render(Setting setting) {
    return setting.isText() ? setting.text() : toml(setting);
  }

  /** Text as a TOML string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static String toml(Setting setting) {
    if (setting.isList()) {
      return setting.list().stream().map(Keys::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    if (setting.isSection()) {
      return setting.section().entries().entrySet().stream()
          .map(entry -> entry.getKey() + " = " + toml(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return setting.isText() ? quote(setting.text()) : setting.describe();
  }
}
