package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.formats.read.Reading.READER;
import static org.hasten.formats.read.Reading.THERMAL;
import static org.hasten.formats.read.Reading.bytes;
import static org.hasten.formats.read.Reading.overrides;
import static org.hasten.formats.read.Reading.refusal;
import static org.hasten.formats.read.Reading.warnings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.api.Words;
import org.hasten.api.io.Inputs;
import org.hasten.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Profiles from a chamber's log or a table of steps. */
class ProfileTablesTest {
  private static Study withLog(String log, String... overrides) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("t.csv", bytes("time / 5"));
    files.put("log.csv", bytes(log));
    String toml = THERMAL + "[profiles.oven]\nfile = \"log.csv\"\n";
    return READER.study(READER.parse("s.toml", toml, List.of(overrides)), new Inputs.Given(files));
  }

  /** "2=60 1/80": a hold of 2 at 60, and a ramp of 1 to 80. */
  private static String steps(Study study) {
    return study.profiles().get("oven").steps().stream()
        .map(
            s ->
                Words.number(s.duration(), 15)
                    + (s.ramp() ? "/" : "=")
                    + Words.number(s.levels().get("temperature")))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (h),Temp (°C) / 0,60 / 0.1,60 / 0.3,60 / 1.3,80 | 0.3=60 1/80 0=80 | profiles.oven.between=ramp",
        "time,temperature / 0,60 / 2,80 / 5,100 | 2=60 3=80 0=100 | profiles.oven.between=hold",
        "time,temperature / 0,60 / 2,60 / 2,80 / 5,80 | 2=60 3=80 |",
        "Minutes,Temp / 0,60 / 90,80 | 0=60 1.5/80 0=80 | profiles.oven.between=ramp; profiles.oven.time_unit=min",
        "Timestamp,Temp / 2024-02-28 23:00,60 / 2024-03-01T00:30:00,80 | 25.5=60 0=80 | profiles.oven.between=hold",
        "Date;Temp / 31.03.2024 01:00+01:00;60,5 / 31.03.2024 04:00+02:00;80 | 2=60.5 0=80 | profiles.oven.between=hold",
        "Date,Time,Chamber Temp / 3/12/2024,11:30 PM,60 / 3/13/2024,12:15 AM,80 | 0.75=60 0=80 | profiles.oven.between=hold",
        "Timestamp,Temp / 12/03/2024 12:00,60 / 13/03/2024 12:00,80 | 24=60 0=80 | profiles.oven.between=hold",
        "Timestamp,Temp / 01/02/2024,60 / 01/03/2024,80 | 696=60 0=80 | profiles.oven.between=hold; profiles.oven.dates=day_first",
        "Timestamp,Temp / 01/02/2024,60 / 01/03/2024,80 | 24=60 0=80 | profiles.oven.between=hold; profiles.oven.dates=month_first",
        "Timestamp;Temp / 30-Apr-2024 12:00 PM;60 / May 1, 2024 13:00;80 | 25=60 0=80 | profiles.oven.between=hold",
        "Date,Time,Temp / 2024-03-01,0,60 / 2024-03-01,2,80 | 2=60 0=80 | profiles.oven.between=hold; profiles.oven.columns.date=\"\"",
        "Duration,Temp / 100,60 / 50,80 | 100=60 50=80 |",
        "ramp,soak,Temp / ,1,60 / 2,4,110 / 3,,60 | 1=60 2/110 4=110 3/60 |"
      })
  void reads(String log, String steps, String overrides) {
    assertThat(steps(withLog(log, overrides(overrides)))).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,temperature / 0,60 / 2,80 | between = \"hold\"",
        "time,temperature / 0,60 / 2,60 / 1,60 | log.csv, line 4, time: \"1\" comes before",
        "Time (min),temperature / 0,60 | time_unit = \"min\"",
        "time,Temp (F) / 0,60 | stress.temperature.unit",
        "time,temperature / 0,60 / 1, | line 3, temperature",
        "time,temperature / 01/02/2024 10:00,60 | dates = \"day_first\"",
        "Timestamp,temperature / 45364.25,60 / 45364.5,60 | unit and origin are unknown",
        "Date,Time,Temp / 2024-03-01,0,60 | not a date and a time of day",
        "time,pressure / 0,60 | No column is one of the study's stresses",
        "hold,temperature / -1,60 | negative"
      })
  void refuses(String log, String says) {
    assertThat(refusal(() -> withLog(log))).hasMessageContaining(says);
  }

  @Test
  void aLongLogIsJoinedByRampsAndKnowsItsLines() {
    Study study = withLog(evenLog(1));
    assertThat(steps(study)).startsWith("0=20 1/21 1/22").endsWith("1/79 0=79");
    assertThat(study.origin().locate("profiles.oven.steps.3").describe())
        .startsWith("log.csv, line 4");
  }

  @Test
  void aLogThatDoesNotSuitItsUnitsIsWarnedOf() {
    assertThat(warnings(withLog(evenLog(1)))).isEmpty();
    assertThat(warnings(withLog(evenLog(0.01)))).containsExactly("profile_length");
    assertThat(warnings(withLog(evenLog(0.01), "profiles.oven.repeat=true"))).isEmpty();
    assertThat(warnings(withLog(evenLog(60)))).containsExactly("profile_length");
  }

  @Test
  void aGapInALogIsWarnedOfUnlessTheStudySaysWhatFillsIt() {
    String log = evenLog(1) + "\n150,20";
    assertThat(warnings(withLog(log))).containsExactly("profile_gap");
    assertThat(warnings(withLog(log, "profiles.oven.between=hold"))).isEmpty();
  }

  private static String evenLog(double spacing) {
    return IntStream.range(0, 60)
        .mapToObj(i -> i * spacing + "," + (20 + i))
        .collect(Collectors.joining("\n", "time,temp\n", ""));
  }

  @Test
  void aLogThatStartsLateIsWarnedOf() {
    assertThat(warnings(withLog("time,temp / 14:00:00,60 / 15:00:00,60")))
        .containsExactly("profile_starts_late");
  }
}
