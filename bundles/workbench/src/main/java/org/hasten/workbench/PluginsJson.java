package org.hasten.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hasten.api.Parameter;
import org.hasten.api.Range;
import org.hasten.api.analysis.Catalogue;
import org.hasten.api.model.AccelerationModel;
import org.hasten.api.prior.PriorArgument;

/** The installed plug-ins as they describe themselves; the page builds its forms from this. */
final class PluginsJson {
  private PluginsJson() {}

  static JsonNode of(Catalogue catalogue) {
    ObjectNode json = Json.object();
    json.set(
        "distributions",
        Json.list(
            catalogue.distributions(),
            entry ->
                plugin(entry)
                    .set(
                        "parameters",
                        Json.list(entry.plugin().parameters(), PluginsJson::parameter))));
    json.set(
        "acceleration_models", Json.list(catalogue.accelerationModels(), PluginsJson::relation));
    json.set(
        "priors",
        Json.list(
            catalogue.priors(),
            entry ->
                plugin(entry)
                    .set(
                        "arguments",
                        Json.list(entry.plugin().arguments(), PluginsJson::priorArgument))));
    json.set("samplers", Json.list(catalogue.samplers(), PluginsJson::plugin));
    json.set("diagnostics", Json.list(catalogue.diagnostics(), PluginsJson::plugin));
    return json;
  }

  static JsonNode parameter(Parameter parameter) {
    return ranged(parameter.name(), parameter.range())
        .put("description", parameter.description())
        .put("family", parameter.family());
  }

  private static JsonNode relation(Catalogue.Entry<AccelerationModel> entry) {
    ObjectNode json = plugin(entry);
    json.set(
        "arguments",
        Json.list(
            entry.plugin().arguments(),
            argument ->
                ranged(argument.name(), argument.range()).put("kind", Json.name(argument.kind()))));
    return json.set("parameters", Json.list(entry.plugin().parameters(), PluginsJson::parameter));
  }

  private static JsonNode priorArgument(PriorArgument argument) {
    return ranged(argument.name(), argument.range()).put("list", argument.list());
  }

  private static ObjectNode ranged(String name, Range range) {
    return Json.object().put("name", name).put("range", range.describe());
  }

  private static ObjectNode plugin(Catalogue.Entry<?> entry) {
    return Json.object()
        .put("name", entry.info().name())
        .put("description", entry.plugin().description())
        .put("bundle", entry.info().bundle())
        .put("version", entry.info().version());
  }
}
