package org.hasten.formats.read.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;

/** Ways of reading a setting that several of a study's tables share. */
public final class Values {
  /** What a starter study has where the user must fill in a value. */
  public static final String UNFILLED = "?";

  private Values() {}

  /** Text that may look like a number, as the name of a profile may. */
  public static String label(Setting setting) {
    return (setting.isNumber() ? setting.describe() : setting.text()).strip();
  }

  /** Empty if the key is missing. */
  public static String label(Section table, String key) {
    return table.find(key).map(Values::label).orElse("");
  }

  /** A list of names. A shell strips the quotes from {@code ["a","b"]}, so that is split too. */
  static List<Setting> names(Setting setting) {
    if (!setting.isText()) {
      return setting.list();
    }
    return Stream.of(setting.text().split("[\\[\\], ]", -1))
        .filter(name -> !name.isEmpty())
        .map(name -> Setting.of(name, setting.location()))
        .toList();
  }

  /** A table of values by name, in which {@code turn.shape} is one name. */
  static <T> Map<String, T> byName(Section table, Function<Setting, T> read) {
    Map<String, T> values = new LinkedHashMap<>();
    table.flattened().forEach((name, setting) -> values.put(name.strip(), read.apply(setting)));
    return values;
  }
}
