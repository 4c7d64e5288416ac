package org.twinpath.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Compares the promised types of the two library jars that {@code .ci/compatibility} has built. */
class PromisedTypesTest {
  /** These constructors have changed on purpose. The manual only ever receives such records. */
  private static final String EXEMPT =
      "org.twinpath.solver.Statistics$Family#Statistics$Family(long,long,double);"
          + "org.twinpath.format.ParsedInstance#ParsedInstance(org.twinpath.model.Instance,"
          + "org.twinpath.format.InstanceFormat,org.twinpath.format.Clustering,java.util.List)";

  @Test
  void codeThatUsesThemStillCompilesAndLinks() throws IOException {
    List<String> promised =
        Files.readAllLines(Path.of("promised-types.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> "org.twinpath." + line)
            .toList();
    Options options = Options.newDefault();
    options.setIgnoreMissingClasses(true);
    options.addExcludeFromArgument(Optional.of(EXEMPT), false);

    List<JApiClass> types =
        new ArrayList<>(
            new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(jar("release/target/twinpath.jar"), jar("twinpath.jar.original")));
    types.removeIf(type -> !promised.contains(type.getFullyQualifiedName()));
    assertThat(types).extracting(JApiClass::getFullyQualifiedName).containsAll(promised);

    // The comparison also reports private members whose type arguments have changed.
    new OutputFilter(options).filter(types);
    types.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    options.setOutputOnlyModifications(true);
    assertThat(types)
        .withFailMessage(() -> new StdoutOutputGenerator(options, types).generate())
        .isEmpty();
  }

  private static JApiCmpArchive jar(String path) {
    return new JApiCmpArchive(new File("../../target", path), "");
  }
}
