package org.twinpath.format;

import static org.twinpath.format.Messages.fault;
import static org.twinpath.format.Messages.quote;

import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Site;

/**
 * Reads the {@code .clu} files of the generalized spanning tree literature: a line for each site
 * with its cluster number, then {@code u v cost} lines that count sites from 0.
 */
final class CluReader {
  private CluReader() {}

  static void read(String text, Draft draft) {
    LineScanner lines = new LineScanner(text, draft.reading());
    boolean more = lines.firstNumericLine();
    for (; more && lines.tokensLeft() == 1; more = lines.nextLine()) {
      String cluster = String.valueOf(lines.whole("the cluster number"));
      draft.add(new Site(String.valueOf(draft.sites().size()), cluster), lines.place());
    }
    if (!more) {
      throw new InvalidInputException(
          "Read as clu, the file ends before its first \"u v cost\" line. It may be cut short.");
    }
    int siteCount = draft.sites().size();
    DraftLinks links = draft.links();
    do {
      int from = site(lines, "the first site of \"u v cost\"", siteCount);
      int to = site(lines, "the second site of \"u v cost\"", siteCount);
      double cost = lines.number("the cost");
      if (!Ranges.isCost(cost)) {
        throw Ranges.badCost(cost, lines.place());
      }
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
          "there is no site "
              + site
              + ". The file lists clusters for "
              + Messages.count(siteCount, "site")
              + ", and a .clu file counts them from 0.");
    }
    return (int) site;
  }
}
