package org.hasten.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.hasten.api.analysis.Catalogue;
import org.hasten.api.check.CheckReport;
import org.hasten.api.comparison.Comparison;
import org.hasten.api.comparison.Sensitivity;
import org.hasten.api.display.Document;
import org.hasten.api.elicit.Elicitation;
import org.hasten.api.planning.SimulatedData;
import org.hasten.api.planning.Simulation;
import org.hasten.api.planning.TestPlans;
import org.hasten.api.result.Analysis;
import org.hasten.api.result.Diagnosis;
import org.hasten.api.sampling.Draws;
import org.hasten.api.study.LifeData;
import org.osgi.annotation.versioning.ProviderType;

/** The service that writes results. Streams get UTF-8 and stay open. */
@ProviderType
public interface ResultWriter {
  Presentation present(Analysis analysis);

  Presentation present(Diagnosis diagnosis);

  Presentation present(Comparison comparison);

  Presentation present(Sensitivity sensitivity);

  Presentation present(Elicitation elicitation);

  /** Its CSV is the data table, as {@link #writeData} gives it. */
  Presentation present(SimulatedData sample);

  Presentation present(Simulation simulation);

  Presentation present(TestPlans plans);

  Presentation present(Catalogue catalogue);

  Presentation present(CheckReport report);

  Presentation present(TablePreview preview);

  /**
   * The summary of each section as lines for a terminal, with no control characters but line feeds.
   * The warnings are left to the caller, who sends them to standard error.
   */
  String text(Document document);

  /** A CSV with the columns {@code .chain}, {@code .iteration} and one for each parameter. */
  void writeDraws(Draws draws, OutputStream out) throws IOException;

  /** A CSV that a study can name as its data, with every number exact. */
  void writeData(LifeData data, OutputStream out) throws IOException;
}
