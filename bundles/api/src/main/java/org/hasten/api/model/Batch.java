package org.hasten.api.model;

/** The caller's arrays for evaluating a distribution at many points. The arrays are live. */
public final class Batch {
  private final double[] z;
  private final double[] value;
  private final double[] byZ;
  private final double[][] byShape;
  private boolean wantsGradient;

  public Batch(int capacity, int shapeParameters) {
    z = new double[capacity];
    value = new double[capacity];
    byZ = new double[capacity];
    byShape = new double[shapeParameters][capacity];
  }

  /** Input: the points. */
  public double[] z() {
    return z;
  }

  /** Output: the function's values. */
  public double[] value() {
    return value;
  }

  /** Output, if {@link #wantsGradient}: the derivatives in z. */
  public double[] byZ() {
    return byZ;
  }

  /** Output, if {@link #wantsGradient}: the derivatives in one shape parameter, as it is named. */
  public double[] byShape(int parameter) {
    return byShape[parameter];
  }

  public boolean wantsGradient() {
    return wantsGradient;
  }

  public void wantGradient(boolean wanted) {
    wantsGradient = wanted;
  }
}
