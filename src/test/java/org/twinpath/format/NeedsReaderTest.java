package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.Samples.needs;
import static org.twinpath.format.Samples.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;

class NeedsReaderTest {
  private static String table(String column, String... values) {
    StringBuilder text = new StringBuilder("id;x;y;" + column + "\n");
    for (int row = 0; row < values.length; row++) {
      text.append("%c;%d;0;%s\n".formatted('a' + row, row, values[row]));
    }
    return text.toString();
  }

  private static void assertRefused(String text, List<String> options, String... parts) {
    assertThatThrownBy(() -> read(text, options.toArray(String[]::new)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void everyFormatWithFieldsStatesNeeds() {
    for (String sample : Samples.WITH_NEEDS) {
      assertThat(needs(read(sample))).as(sample).isEqualTo("PCOP");
      assertThat(read(sample).warnings()).as(sample).isEmpty();
      assertThat(needs(read(sample, "defaultNeed", "optional", "accept", "one-protected")))
          .as(sample)
          .isEqualTo("PCOO");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PROTECTED|P",
        "Connected|C",
        "' optional '|O",
        "Connected.|C",
        "ｏｐｔｉｏｎａｌ|O",
        "2|P",
        "1|C",
        "0|O",
        "1.0|C",
        "0,00|O"
      })
  void aNeedIsAWordOrALevel(String value, String need) {
    assertThat(needs(read(table("Need", value, "2", "2")))).isEqualTo(need + "PP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "-1", "1.5", "1.000", "yes", "protcted"})
  void oneOtherValueIsAskedAbout(String value) {
    String text = table("need", "0", "1", value, "0");
    assertRefused(text, List.of(), "Line 4", value, "unusedFields=need");
    assertThat(needs(read(text, "unusedFields", "need"))).isEqualTo("PPPP");
    assertRefused(text, List.of("needField", "need"), "Line 4", value, "protected, connected");
  }

  @Test
  void aListUnderTheNameNeedIsAskedAbout() {
    String text = Samples.JSON.replace("\"id\": \"b\"", "\"id\": \"b\", \"need\": [1]");
    assertRefused(text, List.of(), "a list or an object");
  }

  @Test
  void theNeedFieldMeansNothingElseAndMustExist() {
    ParsedInstance parsed = read(table("group", "2", "2", "1", "0"), "needField", "group");
    assertThat(needs(parsed)).isEqualTo("PPCO");
    assertThat(parsed.instance().clusterCount()).isEqualTo(4);
    assertRefused(table("tier", "2", "1", "0"), List.of("needField", "teir"), "teir", "tier");
    assertRefused(Samples.CLU, List.of("needField", "tier"), "tier");
  }

  @Test
  void aColumnNamedAsTheClusterIsNoNeed() {
    assertThat(needs(read(table("need", "2", "2", "1", "0"), "clusterField", "need")))
        .isEqualTo("PPPP");
  }

  @Test
  void asksIfProtectedSitesChangesNothing() {
    assertRefused(
        Samples.CSV, List.of("protectedSites", "a,b"), "\"east\"", "defaultNeed=connected");
    assertThat(
            read(Samples.CSV, "protectedSites", "a,b", "defaultNeed", "1", "costPerKm", "1")
                .warnings())
        .isEmpty();
  }

  @Test
  void aClusterHasTheHighestNeedThatItsSitesState() {
    String text = "id,cluster,x,y,need\na,1,0,0,\nb,1,1,0,0\nc,2,2,0,0\nd,2,3,0,1\ne,3,4,0,\n";
    assertRefused(text, List.of(), "\"2\"", "different needs");
    assertThat(needs(read(text, "accept", "mixed-needs,one-protected"))).isEqualTo("OOCCP");
    assertThat(needs(read(text, "protectedSites", "c"))).isEqualTo("OOPPP");
  }

  @Test
  void optionsGiveNeedsInEveryFormat() {
    for (String sample : Samples.ALL) {
      Instance plain = read(sample).instance();
      String first = plain.site(0).id();
      Instance given =
          read(
                  sample,
                  "defaultNeed",
                  "0",
                  "connectedSites",
                  first,
                  "accept",
                  "money-and-length,nothing-to-join")
              .instance();
      for (int site = 0; site < plain.siteCount(); site++) {
        assertThat(needs(given).charAt(site))
            .isEqualTo(plain.clusterOf(site) == plain.clusterOf(0) ? 'C' : 'O');
      }
      assertThat(Samples.costs(given)).isEqualTo(Samples.costs(plain));
      assertThat(given.requirements()).isEqualTo(plain.requirements());
    }
  }

  @Test
  void listsMustAgreeAndNameSites() {
    assertRefused(
        Samples.CSV, List.of("protectedSites", "a", "optionalSites", "b,a"), "\"a\" is in both");
    assertRefused(
        Samples.CSV, List.of("protectedSites", "c", "connectedSites", "d"), "cluster \"east\"");
    assertRefused(Samples.CSV, List.of("optionalSites", "z"), "optionalSites", "\"z\"");
    assertRefused(Samples.CSV, List.of("defaultNeed", "some"), "defaultNeed", "\"some\"");
  }

  @Test
  void listsChangeAnInstanceThatHasBeenRead() {
    Instance stored = read(table("need", "2", "1", "2", "0"), "requiredSites", "d").instance();
    Instance again =
        ReadOptions.parse(Map.of("optionalSites", "a", "protectedSites", "[\"b\"]"))
            .applyTo(stored);
    assertThat(needs(again)).isEqualTo("OPPO");
    assertThat(again.requirements()).isEqualTo(stored.requirements());
    assertThat(needs(ReadOptions.parse(Map.of("forbiddenSites", "c")).applyTo(stored)))
        .isEqualTo("PCPO");
    assertThatThrownBy(() -> ReadOptions.parse(Map.of("defaultNeed", "0")).applyTo(stored))
        .hasMessageContaining("Send the file again");
  }

  @Test
  void asksIfThereIsNothingToJoin() {
    assertRefused(table("need", "0", "0", "0"), List.of(), "No site");
    assertRefused(table("need", "0", "1", "0"), List.of(), "Only \"b\"");
    assertThat(needs(read(table("need", "0", "1", "0"), "requiredSites", "a"))).isEqualTo("OCO");
  }

  @Test
  void onlyProtectedSitesMustNumberThree() {
    assertThat(needs(read(table("need", "1", "1")))).isEqualTo("CC");
    assertRefused(table("need", "2", "2"), List.of(), "at least 3");
  }

  @Test
  void centreClusteringKeepsNeeds() {
    String text = "id,x,y,need\na,0,0,\nb,1,0,1\nc,50,0,0\nd,51,0,2\ne,99,0,\nf,98,0,\n";
    assertThat(needs(read(text, "clusters", "3", "accept", "mixed-needs"))).isEqualTo("CCPPPP");
    assertThat(
            needs(
                read(
                    text,
                    "clusters",
                    "3",
                    "optionalSites",
                    "e",
                    "accept",
                    "mixed-needs,one-protected")))
        .isEqualTo("CCPPOO");
  }
}
