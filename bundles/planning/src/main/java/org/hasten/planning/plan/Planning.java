package org.hasten.planning.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hasten.api.Warning;
import org.hasten.api.planning.Checkpoint;
import org.hasten.api.planning.Scenario;
import org.hasten.api.planning.TestPlan;
import org.hasten.api.planning.TestPlans;
import org.hasten.api.study.FitSettings;
import org.hasten.api.study.Section;
import org.hasten.api.study.Study;
import org.hasten.planning.design.Design;
import org.hasten.planning.replicates.Campaign;
import org.hasten.planning.replicates.Cell;
import org.hasten.planning.replicates.Fit;
import org.hasten.planning.replicates.Provenance;

/** Evaluates the given design, finds the plans asked for, and checks them all by simulation. */
public final class Planning {
  private Planning() {}

  public static TestPlans run(
      Section settings,
      Workshop workshop,
      Optional<Design> given,
      Optional<Checkpoint> checkpoint) {
    Request request = workshop.request();
    Study study = workshop.study();
    List<Candidate> candidates = new ArrayList<>();
    given.ifPresent(
        design ->
            candidates.add(
                Candidate.given(workshop, design, settings.section("design").location())));
    List<Warning> warnings = new ArrayList<>();
    if (!request.kinds().isEmpty()) {
      candidates.addAll(new Finder(workshop).find(warnings));
    }
    if (candidates.isEmpty()) {
      throw request.table().refuse(warnings.get(0).message(), "");
    }
    warnings.addAll(study.origin().warnings());
    List<Cell> cells =
        candidates.stream()
            .map(
                candidate ->
                    cell(candidate, request.goal(), settings.section("fit").has("methods")))
            .toList();
    List<Scenario> checks =
        request.replicates() == 0
            ? List.of()
            : new Campaign(
                    settings, cells, request.seed(), request.replicates(), workshop.threads())
                .run("Checking by simulation", checkpoint, workshop.monitor(), warnings);
    List<TestPlan> plans = new ArrayList<>();
    for (Candidate candidate : candidates) {
      TestPlan plan = candidate.plan(workshop, checks.stream().skip(plans.size()).findFirst());
      plans.add(plan);
      warnings.addAll(Advice.on(candidate, plan, request.goal()));
    }
    Beliefs beliefs = candidates.get(0).beliefs();
    return new TestPlans(
        study.title(),
        study.timeUnit(),
        settings.origin(),
        request.seed(),
        request.goal(),
        beliefs.life(),
        beliefs.draws().size(),
        request.replicates(),
        plans,
        Provenance.named(
            workshop.analyzer().catalogue(), List.of(cells.get(0).fits().get(0).study())),
        warnings.stream().distinct().toList());
  }

  /** The check estimates the life of interest, by maximum likelihood unless the study says how. */
  private static Cell cell(Candidate candidate, TestPlans.Goal goal, boolean methodsChosen) {
    Study own = candidate.experiment().model().study();
    Study checked =
        own.toBuilder()
            .fit(
                methodsChosen
                    ? own.fit()
                    : own.fit().toBuilder().methods(Set.of(FitSettings.Method.MLE)).build())
            .predict(
                own.predict().toBuilder()
                    .probabilities(List.of(goal.probability()))
                    .times(List.of())
                    .build())
            .build();
    return new Cell(
        candidate.name(),
        Map.of(),
        candidate.experiment(),
        List.of(Fit.of("", checked, candidate.experiment())));
  }
}
