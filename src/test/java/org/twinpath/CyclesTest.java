package org.twinpath;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds that the inside of a package can be read from the bottom up. */
@Tag("slow")
class CyclesTest {
  @ParameterizedTest
  @ValueSource(strings = {"format", "job"})
  void classesFormNoCycle(String name) {
    slices().assignedFrom(new TopLevelClasses()).should().beFreeOfCycles().check(source(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format", "heuristic", "solver"})
  void internalPackagesFormNoCycle(String name) {
    slices()
        .matching("org.twinpath." + name + ".internal.(*)..")
        .should()
        .beFreeOfCycles()
        .allowEmptyShould(true)
        .check(source(name));
  }

  private static JavaClasses source(String name) {
    return new ClassFileImporter()
        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
        .importPackages("org.twinpath." + name);
  }

  /** One slice for each top-level class, with the classes nested in it. */
  private static final class TopLevelClasses implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return type.getEnclosingClass()
          .map(this::getIdentifierOf)
          .orElseGet(() -> SliceIdentifier.of(type.getName()));
    }

    @Override
    public String getDescription() {
      return "top-level classes";
    }
  }
}
