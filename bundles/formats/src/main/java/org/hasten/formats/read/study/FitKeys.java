package org.hasten.formats.read.study;

import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.hasten.api.Words;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;

/** Reads {@code [fit]}. */
final class FitKeys {
  private FitKeys() {}

  static FitSettings read(Section fit) {
    fit.allowOnly(
        "methods",
        "sampler",
        "chains",
        "ess",
        "seed",
        "level",
        "intervals",
        "sides",
        "credible",
        "warmup",
        "draws",
        "thin",
        "start",
        "diagnostics",
        "prior_width");
    FitSettings.Builder settings =
        FitSettings.builder().start(Values.byName(fit.section("start"), Setting::number));
    // One switch, where a lambda for each key would cost start-up time.
    for (Map.Entry<String, Setting> entry : fit.entries().entrySet()) {
      Setting value = entry.getValue();
      switch (Words.canonical(entry.getKey())) {
        case "methods" -> settings.methods(methods(value));
        case "sampler" -> settings.sampler(value.text().strip());
        case "chains" -> settings.chains(value.intValue());
        case "ess" -> settings.ess(value.intValue());
        case "seed" -> settings.seed(value.longValue());
        case "level" -> settings.level(value.number());
        case "intervals" -> settings.intervals(value.choice(FitSettings.Intervals.class));
        case "sides" -> settings.sides(value.choice(FitSettings.Sides.class));
        case "credible" -> settings.credible(value.choice(FitSettings.Credible.class));
        case "warmup" -> settings.warmup(OptionalInt.of(value.intValue()));
        case "draws" -> settings.draws(OptionalInt.of(value.intValue()));
        case "thin" -> settings.thin(value.intValue());
        case "diagnostics" ->
            settings.diagnostics(Values.names(value).stream().map(Setting::text).toList());
        case "prior_width" -> settings.priorWidth(value.number());
        default -> {}
      }
    }
    return settings.build();
  }

  private static Set<FitSettings.Method> methods(Setting value) {
    Set<FitSettings.Method> methods = EnumSet.noneOf(FitSettings.Method.class);
    for (Setting method : Values.names(value)) {
      methods.add(method.choice(FitSettings.Method.class));
    }
    return methods;
  }
}
