package org.hasten.ordered.elicit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.Monitor;
import org.hasten.api.diagnostics.Finding;
import org.hasten.api.elicit.Elicitation;
import org.hasten.api.elicit.Elicitor;
import org.hasten.api.study.Section;
import org.hasten.api.study.Setting;
import org.osgi.service.component.annotations.Component;

/** Reads a judgements file: {@code [ordered]}, {@code [ranges]}, or both. */
@Component(service = Elicitor.class)
public final class JudgementElicitor implements Elicitor {
  private static final int FORMAT = 1;

  @Override
  public Elicitation elicit(Section judgements, Monitor monitor) {
    judgements.find("format").ifPresent(JudgementElicitor::requireKnownFormat);
    judgements.allowOnly("format", "title", "ordered", "ranges");
    String title = judgements.find("title").map(Setting::text).orElse("");
    Map<String, String> priors = new LinkedHashMap<>();
    List<Finding> findings = new ArrayList<>();
    List<RangeJudgement> ranges = RangeJudgement.readAll(judgements.section("ranges"));
    if (judgements.has("ordered")) {
      OrderedPrior prior =
          OrderedPrior.meeting(MissionJudgements.read(judgements.section("ordered")), monitor);
      priors.putAll(prior.lines());
      findings.add(Implications.of(prior, monitor));
    }
    for (RangeJudgement range : ranges) {
      if (priors.keySet().stream().anyMatch(range.name()::equalsIgnoreCase)) {
        throw range
            .place()
            .refuse(
                "\"" + range.name() + "\" already has a prior from this file.",
                "Remove this range.");
      }
      priors.put(range.name(), range.prior().text());
    }
    if (!ranges.isEmpty()) {
      findings.add(Implications.of(ranges));
    }
    if (priors.isEmpty()) {
      throw judgements.refuse(
          "There are no judgements here.",
          "Add [ranges], with a line such as activation_energy = \"0.5 to 0.8 eV, 99% sure\","
              + " or [ordered], with mission reliabilities.");
    }
    return new Elicitation(title, priors, findings);
  }

  private static void requireKnownFormat(Setting format) {
    if (format.longValue() != FORMAT) {
      throw format.refuse(
          "This version of Hasten reads format " + FORMAT + ", not " + format.describe() + ".",
          "Use a newer Hasten, or correct the number.");
    }
  }
}
