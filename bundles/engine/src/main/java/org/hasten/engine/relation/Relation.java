package org.hasten.engine.relation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hasten.api.Parameter;

/**
 * A sum of terms. Covariates lie in {@code x} from {@code at}, and parameters in {@code theta} from
 * {@code from}, term after term.
 */
public final class Relation {
  private final Term[] terms;
  private final List<Parameter> parameters;
  private final int[] firstCovariate;
  private final int[] firstParameter;

  Relation(List<Term> terms, List<Parameter> parameters) {
    this.terms = terms.toArray(Term[]::new);
    this.parameters = parameters;
    firstCovariate = new int[terms.size() + 1];
    firstParameter = new int[terms.size() + 1];
    for (int t = 0; t < terms.size(); t++) {
      firstCovariate[t + 1] = firstCovariate[t] + terms.get(t).width();
      firstParameter[t + 1] = firstParameter[t] + terms.get(t).parameters().size();
    }
  }

  /** Under the names that the study knows them by. */
  public List<Parameter> parameters() {
    return parameters;
  }

  public List<Term> terms() {
    return List.of(terms);
  }

  public int width() {
    return firstCovariate[terms.length];
  }

  public int firstCovariate(int term) {
    return firstCovariate[term];
  }

  public int firstParameter(int term) {
    return firstParameter[term];
  }

  public Term termOf(int parameter) {
    return terms[termIndex(parameter)];
  }

  /** The covariate that a parameter multiplies, if its term is linear. */
  public OptionalInt covariateOf(int parameter) {
    int t = termIndex(parameter);
    return terms[t].linear()
        ? OptionalInt.of(firstCovariate[t] + 1 + parameter - firstParameter[t])
        : OptionalInt.empty();
  }

  public boolean hasIntercept() {
    return terms[0] instanceof Intercept;
  }

  /** Whether the relation is linear in all its parameters. */
  public boolean linear() {
    return Arrays.stream(terms).allMatch(term -> term.linear() || term instanceof Intercept);
  }

  public String text() {
    return Arrays.stream(terms).map(Term::text).collect(Collectors.joining(" + "));
  }

  public void covariates(double[] stress, double[] x, int at) {
    for (int t = 0; t < terms.length; t++) {
      terms[t].covariates(stress, x, at + firstCovariate[t]);
    }
  }

  public double value(double[] x, int at, double[] theta, int from) {
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += terms[t].value(x, at + firstCovariate[t], theta, from + firstParameter[t]);
    }
    return sum;
  }

  public void addGradient(
      double weight, double[] x, int at, double[] theta, int from, double[] gradient) {
    for (int t = 0; t < terms.length; t++) {
      terms[t].addGradient(
          weight, x, at + firstCovariate[t], theta, from + firstParameter[t], gradient);
    }
  }

  public Relation forThread() {
    return new Relation(Arrays.stream(terms).map(Term::forThread).toList(), parameters);
  }

  private int termIndex(int parameter) {
    int t = 0;
    while (firstParameter[t + 1] <= parameter) {
      t++;
    }
    return t;
  }
}
