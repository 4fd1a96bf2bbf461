package org.hasten.formats.read.life;

import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.formats.read.file.Texts;

/** What a status cell says of its row. */
enum Status {
  FAILED(
      "f failed fail fails failure failures dead died broken event exact uncensored notcensored"),
  /** Still running, said in a way that can mean nothing else. */
  SURVIVED(
      "s suspended suspension suspensions susp survived survive survivor survivors surviving pass"
          + " passed p ok running working alive runout removed withdrawn unfailed notfailed"
          + " nofail nofailure didnotfail stillrunning stillworking right rightcensored rc"),
  /** Still running, though beside two bounds the word could mean a failure between them. */
  CENSORED("c censored censor cens"),
  LEFT("left leftcensored lc"),
  INTERVAL("interval intervalcensored ic"),
  /** The cell is empty, or there is no such column. */
  UNSAID("");

  private final String words;

  Status(String words) {
    this.words = " " + words + " ";
  }

  /** The status that a word has in every tool. */
  static Optional<Status> ofWord(String cell) {
    String word = Texts.key(cell);
    // "Failed?" is a doubt, and not a failure.
    return word.isEmpty() || cell.contains("?")
        ? Optional.empty()
        : Stream.of(values()).filter(status -> status.words.contains(" " + word + " ")).findFirst();
  }

  boolean isRunning() {
    return this == SURVIVED || this == CENSORED;
  }
}
