package org.twinpath.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** What the process's exit code says. Scripts rely on these numbers. */
enum ExitCode {
  OK(0, "Done. For solve: a network was found, and its status says if it is optimal."),
  FAILURE(1, "Twinpath or a plug-in failed."),
  BAD_INPUT(2, "A bad option, or a file that cannot be read or written."),
  NEGATIVE(3, "The answer is no: infeasible, not valid, or a failed check."),
  UNDECIDED(4, "The solver stopped with no network and no proof that there is none."),
  INTERRUPTED(130, "Ctrl-C. What was found until then is printed and written.");

  private final int number;
  private final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  int number() {
    return number;
  }

  static Map<String, String> meanings() {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (ExitCode code : values()) {
      meanings.put(String.valueOf(code.number), code.meaning);
    }
    return meanings;
  }
}
