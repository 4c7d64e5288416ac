package org.twinpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final Path HUBS = Path.of("instances/hubs.json");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"proof.txt", "proof.txt.GZ"})
  void acceptsWhatSolveHasWritten(String name) throws IOException {
    Path proof = folder.resolve(name);
    Invocation solved = Invocation.of("solve", HUBS, "--certificate", proof, "--json");

    Invocation checked = Invocation.of("check", HUBS, proof);

    assertThat(solved.out())
        .containsIgnoringWhitespaces("\"certificate\":{\"claim\":\"optimal\",\"lowerBound\":466}");
    assertThat(Files.readAllBytes(proof)[0] == 0x1f).isEqualTo(name.endsWith("GZ"));
    assertThat(checked.code()).isZero();
    assertThat(checked.out()).contains("accepted", "no network costs less than 466");
    assertThat(Invocation.of("check", HUBS, proof, "--json").json().get("claim").asString())
        .isEqualTo("optimal");
  }

  @Test
  void refusesOtherOptionsAndAChangedProof() throws IOException {
    Path proof = folder.resolve("proof.txt");
    Invocation.of("solve", HUBS, "--topology", "ring", "--certificate", proof);
    String changed = Files.readString(proof).replaceFirst("claim optimal ", "claim bound 1");

    assertThat(Invocation.of("check", HUBS, proof, "--topology", "ring").code()).isZero();
    assertRefused(Invocation.of("check", HUBS, proof), "it is for topology=ring");
    assertRefused(
        Invocation.of("check", HUBS, proof, "--topology=ring", "--forbidden-sites=hill-1"),
        "requires or forbids");
    assertRefused(
        Invocation.piping(changed, "check", HUBS, "-", "--topology=ring"),
        "do not give the claimed bound");
    assertRefused(Invocation.of("check", HUBS, HUBS), "This is not a certificate");
  }

  @Test
  void anInfeasibleInstanceHasACertificateToo() {
    Path proof = folder.resolve("proof.txt");
    String forbidden = "--forbidden-sites=hill-1,hill-2";

    assertThat(Invocation.of("solve", HUBS, forbidden, "--certificate", proof).code()).isEqualTo(3);

    Invocation checked = Invocation.of("check", HUBS, proof, forbidden);
    assertThat(checked.code()).isZero();
    assertThat(checked.out()).contains("no network exists");
  }

  @Test
  void badRequestsFailBeforeAnyWork() throws IOException {
    Path copy = Files.copy(HUBS, folder.resolve("hubs.json"));
    Path proof = folder.resolve("proof.txt");

    assertThat(Invocation.of("check", HUBS, proof).err()).contains("Cannot read", "proof.txt");
    assertThat(Invocation.of("solve", HUBS, "--certificate", proof, "--preset=thesis").err())
        .contains("No certificate can be given");
    assertThat(Invocation.of("solve", copy, "--certificate", copy).code()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(HUBS);
    assertThat(proof).doesNotExist();
  }

  private static void assertRefused(Invocation check, String reason) {
    assertThat(check.code()).as(check.err()).isEqualTo(3);
    assertThat(check.out()).contains("refused", reason);
  }
}
