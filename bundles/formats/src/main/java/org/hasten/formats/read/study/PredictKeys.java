package org.hasten.formats.read.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.api.study.Condition;
import org.hasten.api.study.LifeData;
import org.hasten.api.study.PredictSettings;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;
import org.hasten.api.study.Stress;

/** Reads {@code [predict]}. */
final class PredictKeys {
  private PredictKeys() {}

  static PredictSettings read(Section predict, List<Stress> stresses, LifeData data) {
    predict.allowOnly(
        "probabilities", "times", "profile", "age", "fleet", "requirement", "conditions");
    PredictSettings.Builder settings =
        PredictSettings.builder().profile(Values.label(predict, "profile"));
    if (predict.has("probabilities")) {
      settings.probabilities(predict.get("probabilities").numbers());
    }
    if (predict.has("times")) {
      settings.times(predict.get("times").numbers());
    }
    if (predict.has("age")) {
      settings.age(predict.get("age").number());
    }
    if (predict.has("fleet")) {
      Section fleet = predict.section("fleet").allowOnly("units", "warranty");
      settings.fleet(
          Optional.of(
              new PredictSettings.Fleet(
                  fleet.get("units").longValue(), fleet.get("warranty").number())));
    }
    if (predict.has("requirement")) {
      Section wanted = predict.section("requirement").allowOnly("probability", "life");
      settings.requirement(
          Optional.of(
              new PredictSettings.Requirement(
                  wanted.get("probability").number(), wanted.get("life").number())));
    }
    Map<String, Condition> conditions = new LinkedHashMap<>();
    for (Map.Entry<String, Setting> entry : predict.section("conditions").entries().entrySet()) {
      conditions.put(entry.getKey(), condition(entry.getValue().section(), stresses, data));
    }
    return settings.conditions(conditions).build();
  }

  private static Condition condition(Section keys, List<Stress> stresses, LifeData data) {
    keys.allowOnly(StressKeys.namesAnd(stresses, "profile"));
    Map<String, Double> values = new LinkedHashMap<>();
    Map<String, String> labels = new LinkedHashMap<>();
    for (Stress stress : stresses) {
      if (keys.has(stress.name()) && stress.isText()) {
        labels.put(stress.name(), asInData(Values.label(keys, stress.name()), stress.name(), data));
      } else if (keys.has(stress.name())) {
        values.put(stress.name(), keys.get(stress.name()).number());
      }
    }
    return new Condition(values, labels, Values.label(keys, "profile"));
  }

  private static String asInData(String label, String column, LifeData data) {
    return IntStream.range(0, data.size())
        .mapToObj(row -> data.label(column, row))
        .filter(label::equalsIgnoreCase)
        .findFirst()
        .orElse(label);
  }
}
