package org.twinpath.worker;

import static org.twinpath.worker.StoredValues.readAll;
import static org.twinpath.worker.StoredValues.readText;
import static org.twinpath.worker.StoredValues.writeAll;
import static org.twinpath.worker.StoredValues.writeText;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Site;
import org.twinpath.model.Term;
import org.twinpath.model.Terms;

/**
 * The part of an {@link InstanceCodec encoded instance} that holds the terms of the plan, and the
 * terms, risks and entrances of its sites.
 */
final class TermsCodec {
  private TermsCodec() {}

  /** Whether an instance has anything that only the latest version holds. */
  static boolean isNeededFor(Instance instance) {
    return !instance.terms().equals(Terms.NONE)
        || instance.sites().stream().anyMatch(site -> saysMore(site) || site.need().isSource());
  }

  private static boolean saysMore(Site site) {
    return !site.risks().isEmpty() || !site.terms().equals(Terms.NONE) || site.entryOf() != null;
  }

  static void write(DataOutputStream out, Instance instance) throws IOException {
    write(out, instance.terms());
    writeAll(
        out,
        IntStream.range(0, instance.siteCount())
            .filter(index -> saysMore(instance.site(index)))
            .boxed()
            .toList(),
        index -> {
          Site site = instance.site(index);
          out.writeInt(index);
          writeAll(out, site.risks(), risk -> writeText(out, risk));
          write(out, site.terms());
          writeText(out, Objects.requireNonNullElse(site.entryOf(), ""));
        });
  }

  /** A term is stored under its key. */
  private static void write(DataOutputStream out, Terms terms) throws IOException {
    writeAll(
        out,
        terms.stated().entrySet(),
        term -> {
          writeText(out, term.getKey().key());
          out.writeDouble(term.getValue());
        });
  }

  static Instance readInto(Instance instance, DataInputStream in, MemoryUse memory)
      throws IOException {
    Terms terms = readTerms(in);
    List<Site> sites = new ArrayList<>(instance.sites());
    int count = in.readInt();
    for (int left = count; left > 0; left--) {
      int index = in.readInt();
      Site site =
          sites.get(index).withRisks(readAll(in, () -> readText(in))).withTerms(readTerms(in));
      String building = readText(in);
      site.risks().forEach(risk -> memory.add(InstanceHeap.ofText(risk)));
      sites.set(index, site.asEntranceOf(building.isEmpty() ? null : building));
    }
    return count == 0 && terms.equals(Terms.NONE)
        ? instance
        : instance.withSites(sites).withTerms(terms);
  }

  private static Terms readTerms(DataInputStream in) throws IOException {
    Terms terms = Terms.NONE;
    for (int left = in.readInt(); left > 0; left--) {
      String key = readText(in);
      terms =
          terms.with(
              Term.withKey(key)
                  .orElseThrow(
                      () -> new IOException("A later version stored the term " + key + ".")),
              in.readDouble());
    }
    return terms;
  }
}
