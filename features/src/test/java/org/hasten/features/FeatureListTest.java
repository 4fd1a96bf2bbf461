package org.hasten.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class FeatureListTest {
  private static final Map<String, Artifact> ARTIFACTS =
      Map.of(
          "engine", artifact("org.hasten", "engine", List.of(), List.of("maths")),
          "maths", artifact("org.example", "maths", List.of("maths"), List.of("numbers")),
          "numbers", artifact("org.example", "numbers", List.of("numbers"), List.of("maths")),
          "unused", artifact("org.example", "unused", List.of("unused"), List.of()));

  private static Artifact artifact(
      String group, String id, List<String> exports, List<String> imports) {
    return new Artifact(group, id, "1.2", Path.of(id + ".jar"), exports, imports);
  }

  private static FeatureList features(String text) throws IOException {
    Properties list = new Properties();
    list.load(new StringReader(text));
    return new FeatureList(list, ARTIFACTS);
  }

  @Test
  void aBundleBringsTheLibrariesThatItImportsFromAndNoOthers() throws IOException {
    assertThat(features("core.bundles = engine").bundles())
        .extracting(Artifact::id)
        .containsExactly("numbers", "maths", "engine");
  }

  @Test
  void bothFormsNameTheSameBundles() throws IOException {
    FeatureList features = features("core.bundles = engine\ncore.about = R & \"more\"");
    assertThat(features.forLauncher())
        .contains("bundles/org/hasten/engine/1.2/engine-1.2.jar")
        .contains("bundles/org/example/maths/1.2/maths-1.2.jar");
    assertThat(features.forKaraf("3"))
        .contains("description=\"R &amp; &quot;more&quot;\"")
        .contains("<bundle>mvn:org.hasten/engine/1.2</bundle>")
        .contains("<bundle dependency=\"true\">mvn:org.example/maths/1.2</bundle>");
  }

  @Test
  void optionalImportsAndQuotedCommasAreNotPackages() {
    String header = "a;version=\"[1,2)\", b;resolution:=\"optional\",c;d;uses:=\"x,y\"";
    assertThat(Artifact.mandatoryPackages(header)).containsExactly("a", "c", "d");
  }
}
