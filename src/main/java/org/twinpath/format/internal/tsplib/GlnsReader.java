package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.Remarks;

/**
 * Reads the simple format of GLNS (Smith and Imeson, 2017): {@code N:} sites, {@code M:} sets, a
 * line for each set with its number and its sites, then the full matrix.
 */
public final class GlnsReader {
  private static final Pattern SIZE = Pattern.compile("(?i)([NM])\\h*:\\h*(\\d{1,18})");

  private GlnsReader() {}

  public static void read(String text, InstanceBuilder builder) {
    LineScanner lines = new LineScanner(text, builder.context());
    Map<String, Long> sizes = new HashMap<>();
    boolean more = lines.nextLine();
    for (; more && !lines.atNumber(); more = lines.nextLine()) {
      Matcher size = SIZE.matcher(lines.rest());
      if (size.matches()) {
        sizes.put(size.group(1).toUpperCase(Locale.ROOT), Long.parseLong(size.group(2)));
      } else {
        Remarks.skip(lines.rest(), false, lines.place(), builder.context());
      }
    }
    Long siteCount = sizes.get("N");
    Long setCount = sizes.get("M");
    if (siteCount == null || setCount == null) {
      throw fault(
          lines.place(),
          "a GLNS file must first give \"N: sites\" and \"M: sets\" as whole numbers.");
    }
    Limits limits = builder.context().limits();
    limits.checkSites(siteCount);
    NumberRows sets = new NumberRows(lines.place());
    for (; more && sets.rowCount() < setCount; more = lines.nextLine()) {
      sets.addRow(lines, limits);
    }
    NumberRows weights = new NumberRows(lines.place());
    for (; more && !lines.rest().equalsIgnoreCase("EOF"); more = lines.nextLine()) {
      weights.addRow(lines, limits);
    }
    builder.costs(
        WeightMatrix.read(
            weights, MatrixLayout.FULL_MATRIX, siteCount.intValue(), builder.context()));
    builder.addNumbered(siteCount, sets.place());
    NumberedSites sites = new NumberedSites(builder);
    for (int row = 0; row < sets.rowCount(); row++) {
      int end = sets.start(row + 1);
      sites.addSet(sets, sets.start(row), sets.get(end - 1) == NumberedSites.END ? end - 1 : end);
    }
    builder.checkAllClustered();
  }
}
