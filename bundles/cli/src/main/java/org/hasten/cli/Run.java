package org.hasten.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hasten.api.Monitor;
import org.hasten.api.Warning;
import org.hasten.api.analysis.Detail;
import org.hasten.api.command.Command;
import org.hasten.api.command.Invocation;
import org.hasten.api.display.Block;
import org.hasten.api.display.Document;
import org.hasten.api.io.Inputs;
import org.hasten.api.io.Presentation;
import org.hasten.api.io.ReportWriter;
import org.hasten.api.io.ResultWriter;
import org.hasten.api.io.StudyReader;
import org.hasten.api.study.Section;
import org.hasten.api.study.Study;

/** One run of a command: its inputs, the services, and the handing over of its result. */
final class Run {
  private final Line line;
  private final Invocation invocation;
  private final Services services;
  private final ProgressLine progress;
  private final Messages messages;
  private final Outputs outputs;

  Run(
      Line line,
      Invocation invocation,
      Services services,
      ProgressLine progress,
      Messages messages) {
    this.line = line;
    this.invocation = invocation;
    this.services = services;
    this.progress = progress;
    this.messages = messages;
    outputs = new Outputs(line, invocation.workingFolder());
    if (line.has(Flag.REPORT)) {
      service(ReportWriter.class); // Better to learn that it is missing now than after the work.
    }
  }

  Line line() {
    return line;
  }

  Monitor monitor() {
    return progress;
  }

  Outputs outputs() {
    return outputs;
  }

  Path workingFolder() {
    return invocation.workingFolder();
  }

  /** Standard error, with the progress line out of the way for good. */
  Messages messages() {
    progress.close();
    return messages;
  }

  <S> S service(Class<S> type) {
    return type.cast(
        services
            .find(type)
            .orElseThrow(() -> new MissingService("the service " + type.getSimpleName())));
  }

  ResultWriter writer() {
    return service(ResultWriter.class);
  }

  Inputs inputs() {
    return new Inputs.Disk(invocation.workingFolder(), invocation.in());
  }

  /** Charts cost time, and only a report shows them. */
  Detail detail() {
    return line.has(Flag.REPORT) ? Detail.CHARTS : Detail.FULL;
  }

  /** Reads a TOML file with the line's overrides. */
  Section settings(String file) {
    return service(StudyReader.class).settings(file, line.values(Flag.SET), inputs());
  }

  /** The same for a study, whose tables no output may replace. */
  Section studySettings(String file) {
    Section settings = settings(file);
    if (!outputs.isEmpty()) {
      service(StudyReader.class).filesNamedBy(settings, inputs()).forEach(outputs::protect);
    }
    return settings;
  }

  Study study(Section settings) {
    return service(StudyReader.class).study(settings, inputs());
  }

  /** Hands over the result in the forms that the line asks for, and gives the exit code. */
  int deliver(Presentation result) {
    return deliver(result, utf8(() -> text(result)));
  }

  /** The same, for a command with a text form of its own. */
  int deliver(Presentation result, OutputFile.Content text) {
    progress.checkCancelled();
    Optional<OutputFile> file = outputs.get(Flag.OUTPUT);
    if (file.isEmpty()) {
      print(form(result, text));
    }
    warn(result.warnings());
    file.ifPresent(output -> write(output, "results", form(result, text)));
    outputs
        .get(Flag.REPORT)
        .ifPresent(
            report ->
                write(
                    report,
                    "report",
                    out -> service(ReportWriter.class).write(result.document(), out)));
    if (result.trustworthy()) {
      return Command.OK;
    }
    messages().error("There is no trustworthy answer.");
    return Command.NO_ANSWER;
  }

  /** Prints the result, whatever {@code --output} says. */
  void print(Presentation result) {
    print(form(result, utf8(() -> writer().text(result.document()))));
  }

  void write(OutputFile file, String what, OutputFile.Content content) {
    file.replace(content, progress);
    messages().note("Wrote the " + what + " to " + file.name());
  }

  /** Text in a file is read apart from standard error, so it carries its warnings with it. */
  private String text(Presentation result) {
    Document document = result.document();
    if (!line.has(Flag.OUTPUT)) {
      return writer().text(document);
    }
    List<Block> warnings =
        document.warnings().stream()
            .<Block>map(warning -> new Block.Paragraph("- " + warning.message()))
            .toList();
    List<Document.Section> sections = new ArrayList<>(document.sections());
    sections.add(new Document.Section("Warnings", warnings, List.of()));
    return writer().text(new Document(document.title(), sections, List.of()));
  }

  private OutputFile.Content form(Presentation result, OutputFile.Content text) {
    if (line.asksFor(Flag.JSON)) {
      return result::writeJson;
    }
    return line.asksFor(Flag.CSV) ? result::writeCsv : text;
  }

  static OutputFile.Content utf8(Supplier<String> text) {
    return out -> out.write(text.get().getBytes(StandardCharsets.UTF_8));
  }

  private void print(OutputFile.Content content) {
    progress.close();
    try {
      content.writeTo(invocation.out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    invocation.out().flush();
  }

  private void warn(List<Warning> warnings) {
    if (!warnings.isEmpty()) {
      messages().gap();
      warnings.forEach(warning -> messages.warning(warning.message()));
    }
  }
}
