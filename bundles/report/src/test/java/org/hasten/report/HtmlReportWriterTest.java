package org.hasten.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hasten.api.Warning;
import org.hasten.api.display.Axis;
import org.hasten.api.display.Block;
import org.hasten.api.display.Chart;
import org.hasten.api.display.Document;
import org.hasten.api.display.Series;
import org.hasten.api.display.Series.Point;
import org.hasten.api.display.Series.Style;
import org.junit.jupiter.api.Test;

class HtmlReportWriterTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>\"'{{title}}";
  private static final HtmlReportWriter WRITER = new HtmlReportWriter();

  @Test
  void theAnswerComesFirstAndTheWarningsNext() throws IOException {
    String html =
        html(
            new Document(
                "Relays",
                List.of(
                    section("Answer", new Block.Paragraph("It is met.", Block.Tone.GOOD)),
                    section("Nothing here"),
                    section("Data", new Block.Paragraph("Forty units."))),
                List.of(new Warning("far", "Use is far from the test."))));

    assertThat(html)
        .containsSubsequence(
            "<p class=\"good\">It is met.", "<li>Use is far from the test.", "Forty units.")
        .doesNotContain("Nothing here", "<script");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Axis axis = Axis.ruled(MARKUP, List.of(new Axis.Tick(0, MARKUP), new Axis.Tick(1, "")));
    Series series = new Series(MARKUP, Style.POINTS, List.of(new Point(0, 0, Double.NaN, MARKUP)));
    Document.Section section =
        section(
            MARKUP,
            new Block.Paragraph(MARKUP),
            new Block.Facts(List.of(new Block.Fact(MARKUP, MARKUP))),
            new Block.Listing(MARKUP, MARKUP),
            new Block.Grid(
                MARKUP, List.of(new Block.Heading(MARKUP, false)), List.of(List.of(MARKUP))),
            new Block.Plot(new Chart(MARKUP, MARKUP, axis, axis, List.of(series))),
            new Block.Plot(new Chart(MARKUP, MARKUP, axis, axis, List.of(series), MARKUP)));

    String html = html(new Document(MARKUP, List.of(section), List.of(new Warning("x", MARKUP))));

    assertThat(html).doesNotContain("<img src=x");
    assertThat(charts(html).at("/0/series/0/points/0/3").asText()).isEqualTo(MARKUP);
  }

  @Test
  void thePolicyAllowsThePagesOwnScriptAndStyleAndNothingElse() throws IOException {
    String html = html(document(plot("", new Series("a", Style.LINE, List.of(new Point(1, 2))))));

    assertThat(html)
        .contains("default-src 'none'", "Apache ECharts")
        .contains("script-src '" + Asset.of(between(html, "<script>", "</script>")).hash() + "';")
        .contains("style-src '" + Asset.of(between(html, "<style>", "</style>")).hash() + "';");
    assertThat(html.substring(0, html.indexOf("<script>"))).doesNotContain("http:", "https:");
  }

  @Test
  void detailedTablesAreFoldedAfterThePlotsAndOpenWhereThereAreNone() throws IOException {
    Block table =
        new Block.Grid("Rows", List.of(new Block.Heading("Unit", true)), List.of(List.of("1")));
    assertThat(html(document(table, plot(""))))
        .containsSubsequence("<figure", "<summary>Table: Rows", "<table>", "</details>");
    assertThat(html(document(table))).contains("<caption>Rows").doesNotContain("<details");
  }

  @Test
  void longNumbersAreSpacedInThreesAndLabelsAreLeftAlone() throws IOException {
    Block table =
        new Block.Grid(
            "",
            List.of(new Block.Heading("Lot", false), new Block.Heading("Life", true)),
            List.of(List.of("20261", "-20261"), List.of("b", "1.079e6"), List.of("c", "0.12345")));
    assertThat(html(document(table)))
        .contains(
            "<td>20261</td>",
            "<span>-20</span><span>261</span>",
            "<span>1</span><span>079</span><span>000</span>",
            ">0.12345<");
  }

  @Test
  void neighboursInOnePanelShareItsHeadingAndCaption() throws IOException {
    String html = html(document(plot("Traces"), plot("Traces"), plot("Pairs"), plot("")));

    assertThat(html)
        .containsOnlyOnce("<h3>Traces</h3>")
        .containsSubsequence(
            "<h3>Traces",
            "chart=\"0\" class=\"small\"",
            "chart=\"1\" class=\"small\"",
            "How to read it",
            "<h3>Pairs",
            "chart=\"3\">");
  }

  @Test
  void figuresThatDoNotExistAreGapsAndUnboundedOnesRunOffThePlot() throws IOException {
    List<Point> points =
        List.of(new Point(1, 1, 2, ""), new Point(2, Double.NaN, Double.POSITIVE_INFINITY, ""));

    JsonNode chart = charts(html(document(plot("", new Series("a", Style.BAND, points))))).get(0);

    assertThat(chart.at("/series/0/points/1/1").isNull()).isTrue();
    assertThat(chart.at("/series/0/points/1/2").asDouble())
        .isFinite()
        .isGreaterThan(chart.at("/y/to").asDouble());
  }

  @Test
  void aHundredThousandRowsStayUnderFiveMegabytes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Point> cloud =
        Stream.generate(
                () ->
                    new Point(
                        random.nextDouble(), random.nextDouble(), Double.NaN, "a note ".repeat(30)))
            .limit(100_000)
            .toList();
    Block scatter = plot("", new Series("units", Style.POINTS, cloud));
    Block table =
        new Block.Grid(
            "",
            List.of(new Block.Heading("Unit", true)),
            Collections.nCopies(100_000, List.of("1")));

    String html = html(document(scatter, scatter, scatter, table));

    assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
    assertThat(html).contains("The first 500 of 100000 rows.");
    assertThat(charts(html).at("/0/thinned").asBoolean()).isTrue();
    assertThat(charts(html).at("/0/series/0/points").size()).isGreaterThan(1000);
  }

  private static Block plot(String panel, Series... series) {
    return new Block.Plot(
        new Chart(
            "Plot", "How to read it", Axis.linear("x"), Axis.linear("y"), List.of(series), panel));
  }

  private static Document.Section section(String heading, Block... blocks) {
    return new Document.Section(heading, List.of(), List.of(blocks));
  }

  private static Document document(Block... blocks) {
    return new Document("Title", List.of(section("Plots", blocks)), List.of());
  }

  private static String html(Document document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WRITER.write(document, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static JsonNode charts(String html) throws IOException {
    return new ObjectMapper().readTree(between(html, "id=\"charts\">", "</script>"));
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }
}
