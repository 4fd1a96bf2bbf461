package org.hasten.formats.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.formats.read.Reading.bytes;
import static org.hasten.formats.read.Reading.refusal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.api.io.Inputs;
import org.hasten.api.sampling.Chain;
import org.hasten.api.sampling.Draws;
import org.junit.jupiter.api.Test;

/** Draws as Hasten, R and CmdStan write them. */
class DrawsFilesTest {
  private static final String CMDSTAN =
      """
      # model = life_model
      #     num_samples = 2
      #     save_warmup = true
      lp__,accept_stat__,divergent__,theta.1,sigma
      -9,0.1,1,99,99
      # Adaptation terminated
      # Step size = 0.8
      # Diagonal elements of inverse mass matrix:
      # 0.5, 1.25
      -7,0.9,0,0.25,1.125
      -8,0.8,1,0.5,nan
      #
      #  Elapsed Time: 0.005 seconds (Warm-up)
      """;

  static Draws draws(String... tables) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String table : tables) {
      files.put("d" + (files.size() + 1) + ".csv", bytes(table));
    }
    return new DrawsFiles().read(List.copyOf(files.keySet()), new Inputs.Given(files));
  }

  @Test
  void chainsAreToldApartAndPutInOrder() {
    Draws draws =
        draws(
            "\"\",\"b[1,2]\",draw,.chain,.iteration,.draw / 1,4,0,1,2,2 / 2,5,0,2,1,3 / 3,3,0,1,1,1 / 4,6,0,2,2,4");
    assertThat(draws.names()).containsExactly("b[1,2]", "draw");
    assertThat(draws.series(0)).isDeepEqualTo(new double[][] {{3, 4}, {5, 6}});
  }

  @Test
  void cmdStansFilesAreChainsLessTheirWarmUp() {
    Draws draws = draws(CMDSTAN, CMDSTAN.replace("0.25", "0.75"));
    assertThat(draws.names()).containsExactly("lp__", "theta.1", "sigma");
    assertThat(draws.series(1)).isDeepEqualTo(new double[][] {{0.25, 0.5}, {0.75, 0.5}});
    assertThat(draws.get(2, 0, 1)).isNaN();
    assertThat(draws.statistics()).containsEntry(Chain.DIVERGENCES, 2.0);
  }

  @Test
  void plainColumnsAreOneChainMatchedByName() {
    assertThat(draws("a,b / 1,2 / 3,4", "b;a / 6;5,5 / 8;7").series(0))
        .isDeepEqualTo(new double[][] {{1, 3}, {5.5, 7}});
  }

  @Test
  void whatDoesNotMatchIsRefused() {
    assertThat(refusal(() -> draws("chain,a / 1,1 / 1,2 / 2,3")))
        .hasMessageContaining("chain 2 has 1 draw");
    assertThat(refusal(() -> draws("a / 1", "b / 1"))).hasMessageContaining("not those of d1.csv");
    assertThat(refusal(() -> draws("iteration,a / 1,1 / 1,2")))
        .hasMessageContaining("more than once");
    assertThat(refusal(() -> draws("a,b / 1,2 / 3,x"))).hasMessageContaining("line 3, b: \"x\"");
    assertThat(refusal(() -> draws(".chain,.iteration / 1,1")))
        .hasMessageContaining("No column holds");
  }
}
