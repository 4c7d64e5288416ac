package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Optional;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.NeedWords;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.model.Need;

/** Reads the needs that sites state. */
final class NeedEntries {
  private final InstanceBuilder builder;
  private final FieldNames names;

  NeedEntries(InstanceBuilder builder, FieldNames names) {
    this.builder = builder;
    this.names = names;
  }

  void add(Entry entry, int site) {
    String name = names.find(entry.names(), Field.NEED).orElse(null);
    boolean nested = name != null && entry.nested(name).isPresent();
    if (name == null || (!nested && Blanks.isBlank(entry.text(name)))) {
      return;
    }
    Optional<Need> need = nested ? Optional.empty() : NeedWords.read(entry.text(name));
    if (need.isEmpty()) {
      String cause =
          "%s is %s. A need must be %s."
              .formatted(
                  quote(name),
                  nested ? "a list or an object" : quote(entry.text(name)),
                  NeedWords.EXPECTED);
      if (names.isChosen(name, Field.NEED)) {
        throw fault(entry.place(), cause);
      }
      // A field that is merely called "need" may also hold a demand or a remark.
      builder
          .context()
          .ask(
              QuestionCode.NEEDS,
              entry.place() + ": " + cause + " Correct the value.",
              OfferedAnswer.unused(name));
    }
    builder.needs().state(site, need.orElse(Need.CONNECTED));
  }
}
