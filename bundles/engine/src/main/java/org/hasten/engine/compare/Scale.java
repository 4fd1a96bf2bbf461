package org.hasten.engine.compare;

/** A rising transformation on which a prediction's uncertainty is near to normal. */
enum Scale {
  /** ln life. */
  LIFE,
  /** -ln(-ln reliability). */
  RELIABILITY;

  double to(double value) {
    return this == LIFE ? Math.log(value) : -Math.log(-Math.log(value));
  }

  double from(double position) {
    return this == LIFE ? Math.exp(position) : Math.exp(-Math.exp(-position));
  }
}
