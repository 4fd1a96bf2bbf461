package org.hasten.formats.read.toml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.InputException;
import org.hasten.api.Location;
import org.hasten.api.Words;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;
import org.hasten.formats.read.file.Limits;
import org.hasten.formats.read.file.Texts;

/** Applies {@code --set KEY=VALUE} to a tree of settings. */
final class Overrides {
  private static final String SOURCE = "--set";

  private Overrides() {}

  static Section apply(Section settings, String override) {
    int equals = override.indexOf('=');
    String key = override.substring(0, Math.max(0, equals)).strip().replace("\"", "");
    List<String> path = Arrays.stream(key.split("\\.", -1)).map(String::strip).toList();
    if (path.contains("") || path.size() > Limits.SETTINGS_NESTING) {
      throw new InputException(
          new Location(SOURCE, 0, ""),
          Texts.quote(override) + " is not of the form KEY=VALUE.",
          "Write it like fit.sampler=slice.");
    }
    String text = override.substring(equals + 1).strip();
    Location place = new Location(SOURCE, 0, String.join(".", path));
    boolean bareFileName = Words.canonical(path.get(path.size() - 1)).equals("file");
    Setting value =
        TomlTree.value(text, place)
            .filter(parsed -> !bareFileName || parsed.isText())
            .orElseGet(() -> Setting.of(text, place));
    return with(settings, path, value);
  }

  private static Section with(Section table, List<String> path, Setting value) {
    // A name such as "turn.shape" may be one quoted key.
    String whole = String.join(".", path);
    boolean last = path.size() == 1 || table.has(whole);
    String key = spelling(table, last ? whole : path.get(0));
    Map<String, Setting> entries = new LinkedHashMap<>(table.entries());
    if (last) {
      entries.put(key, value);
    } else {
      Location place = new Location(SOURCE, 0, TomlTree.inside(table.location(), key, 0).field());
      Setting inner = table.find(key).orElseGet(() -> Setting.of(new Section(place, Map.of())));
      entries.put(key, within(inner, path.subList(1, path.size()), value));
    }
    return new Section(table.location(), entries);
  }

  private static Setting within(Setting outer, List<String> path, Setting value) {
    if (outer.isSection()) {
      return Setting.of(with(outer.section(), path, value));
    }
    List<Setting> items = new ArrayList<>(outer.list());
    int index = path.get(0).matches("\\d{1,7}") ? Integer.parseInt(path.get(0)) - 1 : -1;
    if (!outer.isList() || index < 0 || index >= items.size()) {
      throw value.refuse(
          outer.location().field()
              + " is "
              + outer.describe()
              + ", which has no part "
              + Texts.quote(path.get(0))
              + ".",
          "Set " + outer.location().field() + " as a whole.");
    }
    List<String> rest = path.subList(1, path.size());
    items.set(index, rest.isEmpty() ? value : within(items.get(index), rest, value));
    return Setting.of(items, outer.location());
  }

  private static String spelling(Section table, String key) {
    return table.entries().keySet().stream()
        .filter(known -> Words.canonical(known).equals(Words.canonical(key)))
        .findFirst()
        .orElse(key);
  }
}
