package org.hasten.planning.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.Location;
import org.hasten.api.Words;
import org.hasten.api.study.Origin;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;

/** Settings with some keys changed, as a grid or an alternative fit changes them. */
public final class Overlays {
  private Overlays() {}

  /** Sets each dotted key. A number in it picks a list's item, and empty text removes the key. */
  public static Section apply(Section settings, Map<String, Setting> changes) {
    Section changed = settings;
    Map<String, Location> locations = new HashMap<>();
    for (Map.Entry<String, Setting> change : changes.entrySet()) {
      changed = set(changed, change.getKey(), change.getValue());
      locations.put(change.getKey(), change.getValue().location());
    }
    return new Section(
        changed.location(), changed.entries(), relocated(settings.origin(), locations));
  }

  /** The origin, with these keys found in other places. */
  static Origin relocated(Origin origin, Map<String, Location> moved) {
    Map<String, Location> locations = new LinkedHashMap<>(origin.locations());
    locations.putAll(moved);
    return new Origin(
        origin.file(),
        origin.text(),
        origin.overrides(),
        locations,
        origin.dataFile(),
        origin.dataChecksum(),
        origin.notes(),
        origin.warnings());
  }

  private static Section set(Section section, String path, Setting value) {
    int dot = section.has(path) ? -1 : path.indexOf('.');
    String head = dot < 0 ? path : path.substring(0, dot);
    String key =
        section.entries().keySet().stream()
            .filter(known -> Words.canonical(known).equals(Words.canonical(head)))
            .findFirst()
            .orElse(head);
    Map<String, Setting> entries = new LinkedHashMap<>(section.entries());
    boolean removes = value.isText() && value.text().isEmpty();
    if (dot >= 0 && (section.has(key) || !removes)) {
      Setting inner = section.find(key).orElseGet(() -> Setting.of(section.section(key)));
      entries.put(key, setWithin(inner, path.substring(dot + 1), value));
    } else if (removes) {
      entries.remove(key);
    } else {
      entries.put(key, value);
    }
    return new Section(section.location(), entries);
  }

  private static Setting setWithin(Setting outer, String path, Setting value) {
    if (outer.isSection()) {
      return Setting.of(set(outer.section(), path, value));
    }
    String[] parts = path.split("\\.", 2);
    List<Setting> items = new ArrayList<>(outer.list());
    int index =
        outer.isList() && parts[0].matches("\\d{1,9}") ? Integer.parseInt(parts[0]) - 1 : -1;
    if (index < 0 || index >= items.size()) {
      throw value.refuse(
          outer.location().field() + " has no part \"" + parts[0] + "\".",
          outer.isList()
              ? "Give the number of an item, from 1 to " + items.size() + "."
              : "It is a single value; set it as a whole.");
    }
    items.set(index, parts.length == 1 ? value : setWithin(items.get(index), parts[1], value));
    return Setting.of(items, outer.location());
  }
}
