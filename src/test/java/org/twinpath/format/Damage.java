package org.twinpath.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.model.InvalidInputException;

/** Files with a few bytes changed, inside their archive if they are one. */
final class Damage {
  private Damage() {}

  /** Reads damaged copies, and counts those that are refused. Any other exception escapes. */
  static int refusals(byte[] file, int copies) {
    Random random = new Random(1);
    List<Object> parts = new ArrayList<>();
    if (Archive.isOne(file)) {
      Archive archive = Archive.open(file, new Limits(InputLimits.DEFAULTS), name -> true);
      archive
          .names()
          .forEach(name -> parts.addAll(List.of(name, archive.file(name).orElseThrow())));
    }
    int refused = 0;
    for (int copy = 0; copy < copies; copy++) {
      byte[] damaged = damage(file, random);
      if (!parts.isEmpty() && copy % 5 > 0) {
        Object[] files = parts.toArray();
        int at = 2 * random.nextInt(files.length / 2) + 1;
        files[at] = damage((byte[]) files[at], random);
        damaged = PlannerFiles.zip(files);
      }
      try {
        Samples.read(damaged, "costPerKm", "1");
      } catch (InvalidInputException refusal) {
        refused++;
      }
    }
    return refused;
  }

  private static byte[] damage(byte[] bytes, Random random) {
    byte[] copy =
        Arrays.copyOf(
            bytes, random.nextInt(10) == 0 ? random.nextInt(bytes.length + 1) : bytes.length);
    for (int left = 1 + random.nextInt(3); left > 0 && copy.length > 0; left--) {
      int at = random.nextInt(copy.length);
      // Most of a database's pages are empty.
      while (at + 1 < copy.length && copy[at] == 0 && copy.length > 10_000) {
        at++;
      }
      copy[at] =
          random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
    }
    return copy;
  }
}
