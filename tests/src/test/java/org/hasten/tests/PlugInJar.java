package org.hasten.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.tests.plugins.TrialDiagnostic;
import org.hasten.tests.plugins.TrialDistribution;
import org.hasten.tests.plugins.TrialModel;
import org.hasten.tests.plugins.TrialPrior;
import org.hasten.tests.plugins.TrialSampler;

/** Packs test classes into a bundle, as a third party's build would. */
public final class PlugInJar {
  public static final String NAME = "org.example.trial";

  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new TreeMap<>();

  PlugInJar(String symbolicName, int edition) {
    header("Manifest-Version", "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", symbolicName);
    header("Bundle-Version", edition + ".0.0");
    imports();
  }

  /**
   * A plug-in of each of the five kinds, all named {@code trial}. What each computes depends on the
   * edition, which is also the bundle's major version.
   */
  public static PlugInJar trial(int edition) {
    return trial(edition, "none");
  }

  /** The same, with one of the faults that {@link TrialDistribution} can act. */
  static PlugInJar trial(int edition, String fault) {
    Map<String, Object> properties = Map.of("edition", edition, "fault", fault);
    return new PlugInJar(NAME, edition)
        .component(TrialDistribution.class, properties)
        .component(TrialModel.class, properties)
        .component(TrialPrior.class, properties)
        .component(TrialSampler.class, properties)
        .component(TrialDiagnostic.class, properties);
  }

  PlugInJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  PlugInJar without(String header) {
    manifest.getMainAttributes().remove(new Attributes.Name(header));
    return this;
  }

  /** Imports the parts of the API that a plug-in or a host uses, and any further clauses. */
  PlugInJar imports(String... more) {
    Stream<String> api =
        Stream.of(
                ",.analysis,.diagnostics,.io,.model,.prior,.result,.sampling,.study".split(",", -1))
            .map(part -> "org.hasten.api" + part + ";version=\"[1,2)\"");
    return header(
        "Import-Package", Stream.concat(api, Stream.of(more)).collect(Collectors.joining(",")));
  }

  /** Adds a class with those nested in it. */
  PlugInJar with(Class<?> type) {
    for (Class<?> member : type.getNestMembers()) {
      String path = member.getName().replace('.', '/') + ".class";
      try (InputStream content = type.getResourceAsStream("/" + path)) {
        entries.put(path, content.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return this;
  }

  /** Adds a component that provides its class's interface and is given its properties. */
  PlugInJar component(Class<?> type, Map<String, Object> properties) {
    StringBuilder body = new StringBuilder();
    properties.forEach(
        (name, value) ->
            body.append(
                "<property name=\"%s\" value=\"%s\" type=\"%s\"/>"
                    .formatted(name, value, value.getClass().getSimpleName())));
    body.append(
        "<service><provide interface=\"%s\"/></service>"
            .formatted(type.getInterfaces()[0].getName()));
    return component(type, 1, body.toString());
  }

  PlugInJar component(Class<?> type, int constructorArguments, String body) {
    String xml =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%1$s" init="%2$s">
          %3$s
          <implementation class="%1$s"/>
        </scr:component>
        """
            .formatted(type.getName(), constructorArguments, body);
    entries.put("OSGI-INF/" + type.getName() + ".xml", xml.getBytes(StandardCharsets.UTF_8));
    return with(type).header("Service-Component", "OSGI-INF/*.xml");
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }
}
