package org.hasten.workbench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hasten.api.Problem;
import org.hasten.api.io.TablePreview;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;

/** The API's values as JSON. Every name is spelt out here, because scripts depend on it. */
final class Json {
  static final int FORMAT = 1;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** A request is a few long strings. Millions of small values would take far more memory. */
  private static final StreamReadConstraints SHAPE =
      StreamReadConstraints.builder()
          .maxStringLength(Integer.MAX_VALUE)
          .maxNameLength(200)
          .maxNestingDepth(10)
          .maxTokenCount(10_000)
          .build();

  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(SHAPE)
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  static JsonNode parse(byte[] body) {
    try {
      return MAPPER.readTree(body);
    } catch (IOException e) {
      String why =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
      throw Refusal.badRequest("The request cannot be read as JSON: " + why);
    }
  }

  static ObjectNode object() {
    return NODES.objectNode();
  }

  static <T> ArrayNode list(Collection<T> items, Function<T, JsonNode> view) {
    return NODES.arrayNode().addAll(items.stream().map(view).toList());
  }

  static ArrayNode problems(Collection<Problem> problems) {
    return list(
        problems,
        problem ->
            object()
                .put("file", problem.location().file())
                .put("line", problem.location().line())
                .put("field", problem.location().field())
                .put("message", problem.message())
                .put("remedy", problem.remedy()));
  }

  static JsonNode settings(Section section) {
    ObjectNode json = object();
    section.entries().forEach((key, setting) -> json.set(key, setting(setting)));
    return json;
  }

  static JsonNode table(TablePreview table) {
    ObjectNode json =
        object()
            .put("file", table.file())
            .put("rows", table.rows())
            .put("time_unit", table.timeUnit());
    json.set("sheets", texts(table.sheets()));
    json.set("columns", list(table.columns(), Json::column));
    json.set("first_rows", list(table.firstRows(), Json::texts));
    json.set("notes", texts(table.notes()));
    json.set("problems", problems(table.problems()));
    return json.put("starter_study", table.starterStudy());
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static JsonNode column(TablePreview.Column column) {
    return object()
        .put("header", column.header())
        .put("name", column.name())
        .put("role", name(column.role()))
        .put("unit", column.unit())
        .put("numeric", column.numeric())
        .set("levels", texts(column.levels()));
  }

  private static JsonNode texts(List<String> texts) {
    return list(texts, NODES::textNode);
  }

  private static JsonNode setting(Setting setting) {
    if (setting.isSection()) {
      return settings(setting.section());
    }
    if (setting.isList()) {
      return list(setting.list(), Json::setting);
    }
    if (setting.isNumber()) {
      return NODES.numberNode(setting.number());
    }
    return setting.isText() ? NODES.textNode(setting.text()) : NODES.booleanNode(setting.flag());
  }
}
