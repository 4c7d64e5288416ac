package org.twinpath.format.internal.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.model.Need;
import org.twinpath.model.Site;

/** The sites that the listed links reach, and what it means that they miss the others. */
final class ReachedSites {
  private final InstanceBuilder builder;
  private final BitSet reached = new BitSet();
  private boolean allSpans = true;
  private boolean allBareLines = true;

  ReachedSites(InstanceBuilder builder) {
    this.builder = builder;
  }

  void note(Entry link, boolean namesEnds) {
    allSpans &= LinkStatus.isOfds(link);
    allBareLines &= !namesEnds;
  }

  void add(int site) {
    reached.set(site);
  }

  boolean contains(int site) {
    return reached.get(site);
  }

  /** For a file whose listed links are all that there are. */
  void close() {
    List<Integer> missed =
        IntStream.range(0, builder.sites().size())
            .filter(site -> !reached.get(site) && !builder.needs().isOptional(site))
            .boxed()
            .toList();
    if (reached.isEmpty() || missed.isEmpty()) {
      return;
    }
    if (allSpans) {
      leaveOutIdleNodes(missed);
    } else if (allBareLines && missed.size() >= reached.cardinality()) {
      builder
          .context()
          .doubt(
              QuestionCode.UNREAD_LINKS,
              "The file's lines were read as its only links, and they reach only %d of the %d sites. They may be measurements or sketches."
                  .formatted(reached.cardinality(), builder.sites().size()),
              "allow only those links",
              OfferedAnswer.allPairs());
    }
  }

  /**
   * The Open Fibre Data Standard lists all of an operator's nodes, even those that no span reaches.
   * Such a node is optional unless a need is stated for it.
   */
  private void leaveOutIdleNodes(List<Integer> missed) {
    List<String> idle = new ArrayList<>();
    for (int site : missed) {
      Site node = builder.sites().get(site);
      if (node.cluster().isEmpty() && !builder.needs().isStated(site)) {
        builder.needs().state(site, Need.OPTIONAL);
        idle.add(Objects.requireNonNullElse(node.label(), node.id()));
      }
    }
    if (!idle.isEmpty()) {
      builder
          .context()
          .note(
              NoteCode.IDLE_SITES,
              "No span reaches these nodes, so no network can include them: "
                  + Messages.some(idle)
                  + ".");
    }
  }
}
