package org.twinpath;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/** Holds the table of packages in docs/code.md. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.twinpath");

  /** Each package, then those that it may use. */
  private static final List<String> TABLE =
      List.of(
          "model",
          "graph",
          "lp",
          "scip lp",
          "generate model",
          "format model generate",
          "analysis model graph",
          "certificate model",
          "cut model graph",
          "heuristic model graph",
          "solver model graph lp scip analysis certificate cut heuristic thesis",
          "thesis model graph lp scip cut heuristic solver",
          "report model format analysis solver",
          "bench model generate format certificate solver",
          "cli model generate format analysis certificate solver report bench",
          "worker model generate format analysis certificate solver report",
          "job model format solver worker",
          "web model format analysis solver report worker job");

  @Test
  void dependenciesPointOneWay() {
    LayeredArchitecture layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture();
    layers = layers.layer("main").definedBy("org.twinpath");
    for (String row : TABLE) {
      String name = row.split(" ")[0];
      layers = layers.layer(name).definedBy("org.twinpath." + name + "..");
    }
    for (String row : TABLE) {
      String[] names = row.split(" ");
      layers = layers.whereLayer(names[0]).mayOnlyAccessLayers(names);
    }
    layers.check(SOURCE);
  }

  /** The thesis's methods plug into the solver, which names them in one list. */
  @Test
  void onlyTheListOfBuiltInsNamesTheThesis() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.twinpath.thesis..")
        .and()
        .doNotHaveSimpleName("BuiltIns")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.twinpath.thesis..")
        .check(SOURCE);
  }

  /**
   * A class that copies an instance without its {@code with…} methods must pass every part, so that
   * a new part fails here until that class handles it. Readers and generators copy nothing.
   */
  @ParameterizedTest
  @ValueSource(classes = {Instance.class, Site.class, Requirements.class, Details.class})
  void aCopyOfAnInstanceNamesEveryPart(Class<?> type) {
    int parts =
        Stream.of(type.getConstructors())
            .mapToInt(Constructor::getParameterCount)
            .max()
            .orElseThrow();
    noClasses()
        .that()
        .resideOutsideOfPackages("org.twinpath.format..", "org.twinpath.generate")
        .and()
        .haveNameNotMatching(".*\\." + type.getSimpleName())
        .should()
        .callConstructorWhere(
            DescribedPredicate.describe(
                "a part of " + type.getSimpleName() + " is left out",
                call ->
                    call.getTargetOwner().isEquivalentTo(type)
                        && call.getTarget().getRawParameterTypes().size() < parts))
        .check(SOURCE);
  }

  @Test
  void needsAreNotComparedByTheirOrder() {
    noClasses().should().callMethod(Need.class, "compareTo", Enum.class).check(SOURCE);
  }

  @Test
  void springStaysInTheService() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.twinpath", "org.twinpath.job..", "org.twinpath.web..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(SOURCE);
  }

  @Test
  void nativeCodeStaysBehindItsWrapper() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.twinpath.scip")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(SOURCE);
  }
}
