package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.formats.read.Reading.READER;
import static org.hasten.formats.read.Reading.THERMAL;
import static org.hasten.formats.read.Reading.refusal;
import static org.hasten.formats.read.Reading.rows;
import static org.hasten.formats.read.Reading.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hasten.api.InputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit is refused, and input below it read, in a small heap. */
class LimitsTest {
  @TempDir Path folder;

  /** Reads a study in a JVM of its own, and prints its size or the refusal. */
  public static void main(String[] args) {
    try {
      System.out.println(READER.read(Path.of(args[0])).data().size() + " rows");
    } catch (InputException refusal) {
      System.out.println(refusal.getMessage());
    }
  }

  @Test
  void settingsAreLimitedInSizeAndDepth() {
    assertThat(refusal(() -> study("#".repeat(2 << 20), "time / 5")))
        .hasMessageContaining("limit of 1 MB");
    for (String deep :
        List.of("[".repeat(50_000), "{a=".repeat(50_000), "[".repeat(40) + "]".repeat(40))) {
      assertThat(refusal(() -> study("x = " + deep, "time / 5")))
          .hasMessageContaining("limit of 32");
    }
    assertThat(refusal(() -> study("a.".repeat(20_000) + "a = 1", "time / 5")))
        .hasMessageContaining("limit of 32");
  }

  @Test
  void tablesAreLimitedInLengthAndWidth() {
    assertThat(refusal(() -> rows("time\n" + "1\n".repeat(5_000_100))))
        .hasMessageContaining("limit of 5,000,000 rows");
    assertThat(refusal(() -> rows("time\n" + "1".repeat(2 << 20))))
        .hasMessageContaining("A line holds more than the limit");
    assertThat(refusal(() -> rows("time" + ",x".repeat(20_000) + "\n1,2")))
        .hasMessageContaining("16,384 columns");
    assertThat(
            refusal(
                () ->
                    study(
                        THERMAL,
                        "time,temp\n" + "1,2\n".repeat(500_100),
                        "profiles.oven.file=t.csv")))
        .hasMessageContaining("limit of 500,000 steps");
    String wide = IntStream.range(0, 1000).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    assertThat(
            refusal(
                () ->
                    DrawsFilesTest.draws(
                        wide + "\n" + "1,".repeat(999) + "1\n" + "1\n".repeat(21_000))))
        .hasMessageContaining("limit of 20,000,000 values");
  }

  @Test
  @Tag("full")
  void twoMillionDistinctRowsFitInHalfAGigabyte() throws Exception {
    try (Writer out = Files.newBufferedWriter(folder.resolve("t"))) {
      out.write("time,status,temperature\n");
      for (int row = 0; row < 2_000_000; row++) {
        out.write(
            (row + 1) + ".25," + (row % 3 == 0 ? "censored," : "failed,") + (80 + row % 50) + "\n");
      }
    }
    assertThat(readInHeap("512m", THERMAL)).isEqualTo("2000000 rows");
    assertThat(readInHeap("48m", THERMAL)).contains("does not fit", "-Xmx");
  }

  @Test
  @Tag("full")
  void whatIsTooLargeIsRefusedInASmallHeap() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("t").toFile(), "rw")) {
      sparse.setLength(1025L << 20);
    }
    assertThat(readInHeap("256m", THERMAL)).contains("limit of 1024 MB");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("t")))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabytes = 0; megabytes < 65; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(readInHeap("256m", THERMAL)).contains("limit of 64 MB");
  }

  @Test
  @Tag("full")
  void aStudyJustUnderItsLimitFitsInASmallHeap() throws Exception {
    Files.writeString(folder.resolve("t"), "time\n5\n");
    String steps = "  { hold = 1.5, temperature = 85 },\n".repeat(28_000);
    assertThat(readInHeap("256m", THERMAL + "[profiles.oven]\nsteps = [\n" + steps + "]\n"))
        .isEqualTo("1 rows");
  }

  private String readInHeap(String heap, String toml) throws IOException, InterruptedException {
    Path study =
        Files.writeString(folder.resolve("s.toml"), toml.replace("[data]", "[data]\nfile = \"t\""));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process process =
        new ProcessBuilder(
                java.toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                study.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return printed.strip();
  }
}
