package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.formats.read.Reading.READER;
import static org.hasten.formats.read.Reading.bytes;
import static org.hasten.formats.read.Reading.refusal;
import static org.hasten.formats.read.Reading.rows;
import static org.hasten.formats.read.Reading.study;

import java.util.List;
import org.hasten.api.io.Inputs;
import org.hasten.api.io.TablePreview;
import org.hasten.api.study.Stress;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;

/** What {@code hasten init} understands, and the study that it drafts. */
class TablePreviewsTest {
  private static final String TABLE =
      "Serial,Hours,State,Qty,Temp (°F),RH,Lot / 1,5,F,1,185,85%,1 / 2,6,S,4,185,60%,1 / 3,7,F,1,257,85%,2 / 4,8,F,1,257,60%,2";

  static TablePreview preview(byte[] table, String... overrides) {
    return new TablePreviews()
        .preview("t.csv", READER.parse("", "", List.of(overrides)), Inputs.given("t.csv", table));
  }

  private static Study filledIn(String table, String... overrides) {
    return study(
        preview(bytes(table), overrides).starterStudy().replace("use = \"?\"", "use = 40"), table);
  }

  @Test
  void eachColumnGetsItsRole() {
    TablePreview preview = preview(bytes(TABLE));
    assertThat(preview.columns().stream().map(column -> column.role() + " " + column.name()))
        .containsExactly(
            "IGNORED serial",
            "TIME time",
            "STATUS status",
            "COUNT count",
            "STRESS temperature",
            "STRESS humidity",
            "IGNORED lot");
    assertThat(preview.columns().get(4).levels()).containsExactly("185", "257");
    assertThat(preview.rows()).isEqualTo(4);
    assertThat(preview.timeUnit()).isEqualTo("h");
    assertThat(preview.problems()).isEmpty();
  }

  @Test
  void theStarterRunsOnceTheUseConditionIsFilledIn() {
    assertThat(refusal(() -> study(preview(bytes(TABLE)).starterStudy(), TABLE)))
        .hasMessageContaining("not filled in");
    Study study = filledIn(TABLE);
    assertThat(study.stresses())
        .containsExactly(Stress.of("temperature", "F", 40), Stress.of("humidity", "%", 40));
    assertThat(study.model().life()).isEqualTo("arrhenius(temperature) + inverse_power(humidity)");
    assertThat(rows(study)).isEqualTo("5@185@85 6+x4@185@60 7@257@85 8@257@60");
  }

  @Test
  void aHeaderThatIsNoNameIsMapped() {
    Study study =
        filledIn("time,\"Длина \"\"L\"\" (mm)\",温度 (℃),Temp swing (°C) / 5,1,80,10 / 6,2,90,20");
    assertThat(study.stresses().stream().map(Stress::unit)).containsExactly("mm", "C", "delta_C");
    assertThat(rows(study)).isEqualTo("5@1@80@10 6@2@90@20");
  }

  @Test
  void aGuessedScaleIsSaidToBeOne() {
    TablePreview preview = preview(bytes("time,temp / 5,358 / 6,398"));
    assertThat(preview.starterStudy()).contains("unit = \"K\"", "CHECK THE UNIT");
    assertThat(preview.notes()).anyMatch(note -> note.contains("no unit for temperature"));
  }

  @Test
  void whatIsUnsettledIsAProblemAndItsKeyIsCarriedOver() {
    String table = "Dauer,status / 5,1 / 6,0";
    assertThat(preview(bytes(table)).problems())
        .singleElement()
        .asString()
        .contains("no time column");
    assertThat(preview(bytes(table), "data.columns.time=Dauer").problems())
        .singleElement()
        .asString()
        .contains("tools disagree");
    assertThat(rows(filledIn(table, "data.columns.time=Dauer", "data.failed=1"))).isEqualTo("5 6+");
  }

  @Test
  void aHalfFilledStudyDecidesTheRoles() {
    TablePreview preview = preview(bytes(TABLE), "stress.temperature.unit=F", "model.group=lot");
    assertThat(preview.columns().stream().skip(4).map(TablePreview.Column::role))
        .containsExactly(
            TablePreview.Role.STRESS, TablePreview.Role.IGNORED, TablePreview.Role.GROUP);
    assertThat(preview.problems()).isEmpty();
  }
}
