package org.twinpath.format.internal.tsplib;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.LinksBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Site;

/**
 * Reads the {@code .clu} files of the generalized spanning tree literature: a line for each site
 * with its cluster number, then {@code u v cost} lines that count sites from 0.
 */
public final class CluReader {
  private CluReader() {}

  public static void read(String text, InstanceBuilder builder) {
    LineScanner lines = new LineScanner(text, builder.context());
    boolean more = lines.firstNumericLine();
    for (; more && lines.tokensLeft() == 1; more = lines.nextLine()) {
      String cluster = String.valueOf(lines.whole("the cluster number"));
      builder.add(new Site(String.valueOf(builder.sites().size()), cluster), lines.place());
    }
    if (!more) {
      throw new InvalidInputException(
          "Read as clu, the file ends before its first \"u v cost\" line. It may be cut short.");
    }
    int siteCount = builder.sites().size();
    LinksBuilder links = builder.links();
    do {
      int from = site(lines, "the first site of \"u v cost\"", siteCount);
      int to = site(lines, "the second site of \"u v cost\"", siteCount);
      double cost = Ranges.cost(lines.number("the cost"), lines::place);
      if (lines.hasToken()) {
        throw fault(lines.place(), quote(lines.rest()) + " follows \"u v cost\". Remove it.");
      }
      links.add(from, to, cost);
    } while (lines.nextLine());
  }

  private static int site(LineScanner lines, String what, int siteCount) {
    long site = lines.whole(what);
    if (site < 0 || site >= siteCount) {
      throw fault(
          lines.place(),
          "there is no site %s. The file lists clusters for %s, and a .clu file counts them from 0."
              .formatted(site, Messages.count(siteCount, "site")));
    }
    return (int) site;
  }
}
