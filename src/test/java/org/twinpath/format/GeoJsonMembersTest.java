package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Instance;

/** The members that a GeoJSON file has beside its features. */
class GeoJsonMembersTest {
  private static final String POINT =
      "{'type':'Feature','properties':{'id':'%s'},'geometry':{'type':'Point','coordinates':%s}}";
  private static final String A = "[10,50]";
  private static final String B = "[10.01,50]";
  private static final String C = "[10,50.01]";

  private static String collection(String members, String... features) {
    return "{'type':'FeatureCollection',%s,'features':[%s]}"
        .formatted(members, String.join(",", features))
        .replace('\'', '"');
  }

  private static String sites(String members) {
    return collection(
        members, POINT.formatted("a", A), POINT.formatted("b", B), POINT.formatted("c", C));
  }

  @Test
  void requirementsNeedsAndTheCurrencyAreUsed() {
    Instance instance =
        Samples.read(sites("'requiredSites':['b'],'connectedSites':['c'],'currency':'kEUR'"))
            .instance();

    assertThat(instance.requirements().requiredSites()).containsExactly(1);
    assertThat(Samples.needs(instance)).isEqualTo("PPC");
    assertThat(instance.details().currency()).isEqualTo("kEUR");
    assertThatThrownBy(() -> Samples.read(sites("'currency':'EUR'"), "currency", "USD"))
        .isInstanceOf(OpenQuestionsException.class)
        .hasMessageContainingAll("EUR", "USD");
  }

  @Test
  void aSiteInTwoListsOfNeedsRaisesAQuestion() {
    String file = sites("'optionalSites':['c'],'connectedSites':['c'],'protectedSites':['a','b']");

    assertThatThrownBy(() -> Samples.read(file))
        .hasMessageContainingAll("\"c\"", "different needs");
    assertThat(Samples.needs(Samples.read(file, "accept", "mixed-needs"))).isEqualTo("PPC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"costPerKm | 12000", "survivability | 'link'", "settings | {'detour':1.3}"})
  void anyOtherOptionRaisesAQuestion(String name, String value) {
    String file = sites("'" + name + "':" + value);

    assertThatThrownBy(() -> Samples.read(file))
        .isInstanceOf(OpenQuestionsException.class)
        .hasMessageContainingAll(name, "looks like an option");
    assertThat(Samples.read(file, "unusedFields", name).instance().siteCount()).isEqualTo(3);
  }

  @Test
  void anOptionInTheFileOfStreetsRaisesAQuestion() {
    byte[] sites = sites("'name':'town'").getBytes(UTF_8);
    byte[] streets =
        collection(
                "'gapTolerance':5",
                "{'type':'Feature','geometry':{'type':'LineString','coordinates':[%s,%s,%s,%s]}}"
                    .formatted(A, B, C, A))
            .getBytes(UTF_8);
    ReadOptions answered = ReadOptions.parse(Map.of("unusedFields", "gapTolerance"));

    assertThatThrownBy(
            () ->
                InstanceReader.read(
                    sites, null, streets, "", ReadOptions.DEFAULTS, InputLimits.DEFAULTS))
        .hasMessageContainingAll("file of streets", "gapTolerance", "looks like an option");
    assertThat(
            InstanceReader.read(sites, null, streets, "", answered, InputLimits.DEFAULTS)
                .instance()
                .linkCount())
        .isGreaterThanOrEqualTo(3);
  }

  @Test
  void whatOtherProgramsAndOurDownloadsWriteRaisesNoQuestion() {
    String members =
        "'bbox':[10,50,11,51],'generator':'overpass','metadata':{'count':3},'cost':5,'siteCost':0,'linkCost':5";

    assertThat(Samples.read(sites(members)).notes())
        .isEqualTo(Samples.read(sites("'name':'plain'")).notes());
    assertThat(Samples.read(sites("'encoding':'latin1'")).notes())
        .anyMatch(note -> note.message().contains("encoding"));
  }
}
