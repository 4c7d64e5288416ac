package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.CatalogListing.Entry;
import org.twinpath.testing.PlugInJars;

class PlugInFolderTest {
  private static final String MINE =
      "public String name() { return \"mine\"; }"
          + "public List<Cut> separate(FractionalPoint p, StopSignal s) { return List.of(); }";

  @TempDir Path scratch;
  @TempDir Path folder;

  @Test
  void findsJarsAndPassesOverOtherFiles() throws IOException {
    PlugInJars.separator(MINE, "Custom", scratch, folder.resolve("My Plug-in.JAR"));
    Files.writeString(folder.resolve("._My Plug-in.JAR"), "resource fork");
    Files.writeString(folder.resolve("README.txt"), "notes");
    assertThat(Catalog.builtIn().withPlugIns(folder).listing().separators())
        .filteredOn(Entry::plugIn)
        .containsExactly(new Entry("mine", true));
  }

  @Test
  void aPlugInSeesTheLibraries() throws IOException {
    Path library = Files.createDirectory(folder.resolve("lib")).resolve("library.jar");
    PlugInJars.separator(MINE, "", scratch, library);
    String seesBoth =
        "public Custom() throws Exception {"
            + "  var copies = Custom.class.getClassLoader().getResources(\"Custom.class\");"
            + "  if (Collections.list(copies).size() != 2) throw new IllegalStateException(); }";
    PlugInJars.separator(MINE + seesBoth, "Custom", scratch, folder.resolve("a.jar"));
    assertThat(Catalog.builtIn().withPlugIns(folder).separator("mine")).isPresent();
  }

  @Test
  void twoVersionsOfOnePlugInClash() throws IOException {
    PlugInJars.separator(MINE, "Custom", scratch, folder.resolve("mine-1.jar"));
    Files.copy(folder.resolve("mine-1.jar"), folder.resolve("mine-2.jar"));
    assertRefused("Two separators are named \"mine\"", "mine-1.jar", "mine-2.jar");
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("cut-short.jar"), "PK");
    assertRefused("cut-short.jar", "cannot be read as a jar");
  }

  @Test
  void aJarWithoutAServiceIsToldWhereToDeclareIt() throws IOException {
    PlugInJars.separator(MINE, "", scratch, folder.resolve("a.jar"));
    assertRefused("a.jar", "META-INF/services/org.twinpath.cut.Separator");
  }

  @Test
  void aMisspeltClassIsNamed() throws IOException {
    PlugInJars.separator(MINE, "Costum", scratch, folder.resolve("a.jar"));
    assertRefused("a.jar", "Costum");
  }

  @Test
  void aConstructorsFailureIsShown() throws IOException {
    String failing = "public Custom() { throw new IllegalStateException(\"no licence file\"); }";
    PlugInJars.separator(MINE + failing, "Custom", scratch, folder.resolve("a.jar"));
    assertRefused("a.jar", "no licence file");
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> Catalog.builtIn().withPlugIns(folder.resolve("absent")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("absent");
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(() -> Catalog.builtIn().withPlugIns(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
