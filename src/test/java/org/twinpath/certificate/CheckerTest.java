package org.twinpath.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.testing.Jvm;

/** One case for each thing that the checker demands, which it would accept or misname otherwise. */
class CheckerTest {
  private static final Path SOURCE = Path.of("src/main/java/org/twinpath/certificate/Checker.java");

  /** Six clusters, the first of two sites, and every link at a cost of 1. */
  private static final String RING =
      """
      twinpath-certificate 1
      problem site
      unit 25 -2
      sites 7 6
      site 0 0 "a1"
      site 0 0 "a2"
      site 1 0 "b"
      site 2 0 "c"
      site 3 0 "d"
      site 4 0 "e"
      site 5 0 "f"
      links 0 2 1 1 1 1 1
      links 1 2 1 1 1 1 1
      links 2 3 1 1 1 1
      links 3 4 1 1 1
      links 4 5 1 1
      links 5 6 1
      network 0 2 2 3 3 4 4 5 5 6 0 6
      claim optimal 6
      close 2 sites 0 1 1 1 2 1 3 1 4 1 5 1 6 1 cuts
      end
      """;

  private static final String CLOSE = "close 2 sites 0 1 1 1 2 1 3 1 4 1 5 1 6 1 cuts";

  /** The complaint, and then what to replace and by what. A semicolon is a line's end. */
  private static final String FAULTS =
      """
      This is not a certificate. | twinpath-certificate | twinpath
      This checker knows only version 1 | certificate 1 | certificate 2
      This is not a certificate's text. | "b" | "é"
      Expected site or link or ring, but found tree | problem site | problem tree
      Expected a whole number from 1 to | unit 25 | unit 0
      Expected a whole number from -400 to 400 | 25 -2 | 25 999999999
      Expected a whole number from 3 to 1000000 | sites 7 6 | sites 2000000000 6
      Expected a whole number from 3 to 7 | sites 7 6 | sites 7 2
      Expected a whole number from 0 to 5 | site 5 0 | site 6 0
      Expected a whole number from 0 to 1152921504606846976, but found -1 | site 5 0 | site 5 -1
      Expected a whole number from 0 to 1152921504606846976, but found -1 | links 5 6 1 | links 5 6 -1
      but found 18446744073709551617 | links 5 6 1 | links 5 6 18446744073709551617
      but found 1.5 | links 5 6 1 | links 5 6 1.5
      Expected a name, but the line ends | 0 "f" | 0
      Expected the end of the line, but found x | "f" | "f" x
      A link must lead to a later site. | links 5 6 1 | links 6 5 1
      A link must lead to a later site. | links 5 6 1 | links 5 6 1 1
      The links are not in rising order. | links 5 6 1 | links 5 6 1;links 5 6 0
      A link lies inside a cluster. | links 0 2 | links 0 1 1
      Expected a whole number from 3 to 6 | network | require 2 2;network
      The network has a link that does not exist. | network | network 0 1
      The network must have one site of each cluster. | 6 0 6 | 6 1 6
      The network must have one site of each cluster. | 4 5 5 6 0 6 | 4 5 0 5
      The network breaks a requirement. | network | require 1;network
      The network breaks a requirement. | network | forbid 0;network
      The network breaks a requirement. | network | require 2 4;network
      The network breaks a requirement. | network | forbid 2 3;network
      The network is not a ring. | problem site | problem ring | network | network 2 4
      The network does not survive a link's loss. | problem site | problem link | 6 0 6 | 6 0 5
      The network does not survive a site's loss. | 4 5 5 6 0 6 | 0 4 4 5 5 6 4 6
      The network does not survive a site's loss. | 4 5 5 6 0 6 | 0 4 0 5 5 6 0 6
      The network is in several pieces. | problem site | problem link | 3 4 4 5 5 6 0 6 | 0 3 4 5 5 6 4 6
      The claim needs a network of exactly that cost. | optimal 6 | optimal 5
      The claim needs a network of exactly that cost. | network 0 2 2 3 3 4 4 5 5 6 0 6;claim optimal 6 | claim optimal 0
      The multipliers do not give the claimed bound. | optimal 6 | bound 7
      Costs cannot show that there is none. | optimal 6 | infeasible
      Expected a whole number from 0 to 1152921504606846976, but found -2 | close 2 | close -2
      The numbers of this record are too large. | close 2 sites | close 1152921504606846976 sites | links 5 6 1 | links 5 6 8 | optimal 6 | bound 9
      The numbers of this record are too large. | close | fix 1152921504606846976 sites cuts;close
      Expected a whole number from 0 to 0, but found 1 | close | cut 1 fan 0 1;close
      Expected a whole number from 0 to 0, but found 1 | close | cut 0 fan 0 1;close | cuts | cuts 1 1
      but found -1 | close | cut 0 fan 0 1;close | cuts | cuts 0 -1
      Expected fan or cutset | close | cut 0 gomory;close
      This cut holds only where a site may fail. | problem site | problem link | close | cut 0 node-cutset 1 ( 1 ) ( ) 0 2 ( 0 ) ( );close
      This cut holds only where a site may fail. | problem site | problem link | close | cut 0 partition 0 ( 1 2 ) ( 3 4 5 );close
      Expected a whole number from 1 to 2 | close | cut 0 node-cutset 3 ( 1 ) ( ) 0 2 ( 0 ) ( );close
      One cluster must be lost. | close | cut 0 node-cutset 1 ( 1 ) ( 4 ) 0 2 ( 0 ) ( );close
      One cluster must be lost. | close | cut 0 node-cutset 1 ( ) ( ) 0 2 ( 0 ) ( );close
      No link joins these two clusters. | close | branch pair 1 1;close
      A lost site lies on a side of the cut. | close | cut 0 node-cutset 1 ( 1 ) ( ) 0 2 ( 0 1 ) ( );close
      A pair does not leave the handle. | close | cut 0 blossom ( 0 1 2 ) 0 1 1 4 2 5;close
      The pairs are not in rising order. | close | cut 0 blossom ( 0 1 2 ) 0 3 3 0 2 5;close
      The number of pairs is even. | close | cut 0 blossom ( 0 1 2 ) 0 3 1 4;close
      A tooth misses the handle. | close | cut 0 comb ( 0 1 ) ( 0 3 ) ( 1 4 ) ( 2 5 );close
      A tooth lies inside the handle. | close | cut 0 comb ( 0 1 2 ) ( 0 3 ) ( 1 4 ) ( 2 );close
      Two sets have a cluster in common. | close | cut 0 comb ( 0 1 2 ) ( 0 3 ) ( 1 4 ) ( 2 4 );close
      A comb needs three teeth. | close | cut 0 comb ( 0 1 2 ) ( 0 3 );close
      The number of teeth is even. | sites 7 6 | sites 9 8 | "f" | "f";site 6 0 "g";site 7 0 "h" | network 0 2 2 3 3 4 4 5 5 6 0 6;claim optimal | claim bound | close | cut 0 comb ( 0 1 2 3 ) ( 0 4 ) ( 1 5 ) ( 2 6 ) ( 3 7 );close
      A part is empty. | close | cut 0 partition 0 ( 1 2 ) ( ) ( 3 4 5 );close
      Two sets have a cluster in common. | close | cut 0 partition 0 ( 0 1 2 ) ( 3 4 5 );close
      The parts leave out a cluster. | close | cut 0 partition 0 ( 1 2 ) ( 3 4 );close
      Expected cut or fix or branch or close, but found end | close | branch pair 1 2;close
      Expected cut or fix or branch or close, but found end | close | branch sites 0 ( ) ( 1 );close
      Expected end, but the file ends | end |
      There is more after the end. | end | end;end
      """;

  /** The complaints that take more than a small change. */
  enum Excess {
    LINKS("There are too many links.") {
      @Override
      byte[] certificate() {
        int sites = 3200;
        return text(
            header(sites),
            IntStream.range(0, sites - 1)
                .mapToObj(u -> "links " + u + " " + (u + 1) + " 1".repeat(sites - 1 - u)));
      }
    },
    LENGTH("The certificate is too long.") {
      @Override
      byte[] certificate() {
        return repeated(
            gzipped(" ".repeat(1 << 20).getBytes(UTF_8)),
            1 + (Checker.MOST_BYTES >> 20),
            new byte[0]);
      }
    },
    DEPTH("The proof needs too much memory at once.") {
      @Override
      byte[] certificate() {
        return RING.replace(CLOSE, "branch pair 1 2\n".repeat(600_000)).getBytes(UTF_8);
      }
    },
    CUTS("The proof needs too much memory at once.") {
      @Override
      byte[] certificate() {
        return text(
            RING.substring(0, RING.indexOf("close")),
            IntStream.range(0, 400_000).mapToObj(slot -> "cut " + slot + " fan 0 1"));
      }
    },
    WORK("The proof is too much work for its size.") {
      @Override
      byte[] certificate() {
        return gzipped(
            text(
                header(100_000) + "\nclaim bound 1",
                Stream.generate(() -> "cut 0 cutset 0 1 ( ) ( )").limit(1_000_000)));
      }
    },
    EMPTY_MEMBERS("The file is damaged: ") {
      @Override
      byte[] certificate() {
        return repeated(
            gzipped(new byte[0]),
            500_000,
            new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 0, -1});
      }
    },
    DAMAGE("The file is damaged: ") {
      @Override
      byte[] certificate() {
        byte[] whole = gzipped(RING.getBytes(UTF_8));
        whole[whole.length - 6]++;
        return whole;
      }
    };

    final String complaint;

    Excess(String complaint) {
      this.complaint = complaint;
    }

    abstract byte[] certificate();

    static byte[] repeated(byte[] member, int times, byte[] end) {
      ByteArrayOutputStream members = new ByteArrayOutputStream();
      IntStream.range(0, times).forEach(each -> members.writeBytes(member));
      members.writeBytes(end);
      return members.toByteArray();
    }

    static String header(int sites) {
      return "twinpath-certificate 1\nproblem site\nunit 1 0\nsites %d %1$d".formatted(sites)
          + IntStream.range(0, sites)
              .mapToObj(site -> "\nsite " + site + " 0 s")
              .collect(Collectors.joining());
    }

    static byte[] text(String start, Stream<String> lines) {
      return (start + "\n" + lines.collect(Collectors.joining("\n"))).getBytes(UTF_8);
    }
  }

  @Test
  void saysWhatIsProvedInTheUsersMoney() {
    assertThat(prove(RING))
        .startsWith("Proved: no network costs less than 1.5. The given network costs exactly that")
        .contains("7 sites in 6 clusters, 20 links", "any one site");
    assertThat(prove(RING.replace("optimal 6", "bound 4")))
        .startsWith("Proved: no network costs less than 1. The given network costs 1.5.");
  }

  @Test
  void acceptsTheManualsExample() throws IOException {
    String page = Files.readString(Path.of("docs/certificates.md"));

    assertThat(prove(page.split("```text")[1].split("```")[0]))
        .startsWith("Proved: no network costs less than 7. ");
  }

  static Stream<String> faults() {
    return FAULTS.lines();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void refuses(String fault) {
    String[] fields = fault.replace(';', '\n').split(" \\| ?", -1);
    String text = RING;
    for (int at = 1; at < fields.length; at += 2) {
      assertThat(text).contains(fields[at]);
      text = text.replaceFirst(Pattern.quote(fields[at]), fields[at + 1]);
    }

    assertRefused(text.getBytes(UTF_8), fields[0]);
  }

  @ParameterizedTest
  @EnumSource
  void refusesWhatWouldTakeTooMuch(Excess excess) {
    assertRefused(excess.certificate(), excess.complaint);
  }

  @Test
  void everyComplaintOfTheCheckerHasACase() throws IOException {
    List<String> tested =
        Stream.concat(
                faults().map(fault -> fault.split(" \\|")[0]),
                Stream.of(Excess.values()).map(excess -> excess.complaint))
            .toList();

    List<String> complaints =
        Pattern.compile("(?:require|refusal)\\([^;]*?\"([A-Z][^\"]* [^\"]+)\"")
            .matcher(Files.readString(SOURCE))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(complaints)
        .hasSizeGreaterThan(35)
        .allSatisfy(complaint -> assertThat(tested).anyMatch(complaint::startsWith));
  }

  /** Each would be proved if the checker took too much from a child, or charged too little. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "the second child keeps its sites | branch sites 0 ( 0 ) ( );close 0 sites cuts;close 0 sites cuts",
        "the first child keeps its sites | branch sites 0 ( ) ( );close 0 sites cuts;close 0 sites cuts",
        "a branch takes only its cluster's sites | branch sites 0 ( 1 ) ( );close 0 sites cuts;close 0 sites cuts",
        "a fixing with room leaves the optimum | fix 2 sites 0 1 1 1 2 1 3 1 4 1 5 1 6 1 cuts;close 0 sites cuts",
        "a surplus is charged for | close 0 sites 2 -1 cuts",
      })
  void provesNothingFalse(String reason, String proof) {
    String text = RING.replace("optimal 6", "bound 7").replace(CLOSE, proof.replace(';', '\n'));

    assertRefused(text.getBytes(UTF_8), "The multipliers do not give the claimed bound.");
  }

  @Test
  void namesTheLineOfTheFirstRecordThatFails() {
    assertRefused(
        RING.replace("close 2", "\ncut 0 fan 0 1\nclose 3").getBytes(UTF_8),
        "Line 22: The multipliers");
  }

  @Test
  void readsAFileAsEditorsAndArchiversSaveIt() {
    String saved = "\ufeff" + RING.replace(" ", " \t").replace("\n", " \r\n\r\n");

    assertThat(
            List.of(
                prove(saved),
                prove(RING.strip()),
                prove("\n" + RING),
                prove(gzipped(RING.getBytes(UTF_8))),
                prove(gzipped(saved.getBytes(UTF_8)))))
        .containsOnly(prove(RING));
  }

  @Test
  void aCertificateThatIsCutOffAnywhereIsRefused() {
    for (byte[] whole : List.of(RING.strip().getBytes(UTF_8), gzipped(RING.getBytes(UTF_8)))) {
      for (int length = 0; length < whole.length; length++) {
        assertRefused(Arrays.copyOf(whole, length), "Line ");
      }
    }
  }

  @Test
  @Tag("slow")
  void runsFromItsSourceAloneInASmallHeap(@TempDir Path folder) throws Exception {
    Path source = Files.copy(SOURCE, folder.resolve("Checker.java"));
    Files.writeString(folder.resolve("good"), RING);
    Files.write(folder.resolve("deep"), Excess.DEPTH.certificate());
    Files.write(folder.resolve("cuts"), Excess.CUTS.certificate());

    Process process =
        new ProcessBuilder(Jvm.JAVA, "-Xmx256m", "Checker.java", "good", "deep", "cuts")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("good: Proved: ", "deep: REFUSED. Line", "cuts: REFUSED. Line");
    assertThat(process.waitFor()).isEqualTo(3);
    assertThat(Files.readAllLines(source))
        .filteredOn(line -> line.startsWith("import "))
        .allMatch(line -> line.startsWith("import java."));
  }

  private static void assertRefused(byte[] certificate, String complaint) {
    assertThatThrownBy(() -> prove(certificate))
        .isInstanceOf(Checker.Refusal.class)
        .hasMessageContaining(complaint);
  }

  private static String prove(String text) {
    return prove(text.getBytes(UTF_8));
  }

  private static String prove(byte[] certificate) {
    return new Checker(new ByteArrayInputStream(certificate), name -> {}).prove();
  }

  private static byte[] gzipped(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return packed.toByteArray();
  }
}
