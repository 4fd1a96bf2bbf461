package org.hasten.engine.likelihood;

import java.util.OptionalInt;

/** An exposure rule: it puts one mode's survival and density at a time on a block's tape. */
interface Ageing {
  /** The slot of ln S, or {@link #CERTAIN}. */
  int survival(int mode, double time);

  int density(int mode, double time);

  /** The slot of ln F, for a rule that has it more exactly than 1 - S. */
  OptionalInt cdf(int mode, double time);

  /** In place of a slot, for a survival of exactly 1. */
  int CERTAIN = -1;
}
