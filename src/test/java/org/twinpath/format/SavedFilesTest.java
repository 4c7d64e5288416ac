package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.format.Samples.assertRefused;
import static org.twinpath.format.Samples.content;
import static org.twinpath.format.Samples.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Site;

/** A file as people save it gives the clean file's result. */
class SavedFilesTest {
  private static final Map<String, Function<String, byte[]>> WAYS =
      Map.of(
          "UTF-8 with a mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
          "UTF-16 with a mark", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
          "UTF-16 without one", text -> text.getBytes(StandardCharsets.UTF_16BE),
          "UTF-32", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
          "windows-1252", text -> text.getBytes(Charset.forName("windows-1252")),
          "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
          "CR", text -> text.replace("\n", "\r").getBytes(UTF_8),
          "blank lines", text -> ("\n" + text.replace("\n", " \n\n")).getBytes(UTF_8),
          "no last line end", text -> text.strip().getBytes(UTF_8),
          "gzip", text -> Samples.gzip(text.getBytes(UTF_8)));

  @Test
  void everyFormatSurvivesEveryWayOfSaving() {
    for (String clean : Samples.ALL) {
      List<Object> expected = content(read(clean).instance());
      WAYS.forEach(
          (way, save) ->
              assertThat(content(read(save.apply(clean)).instance()))
                  .as("%s: %s", way, clean)
                  .isEqualTo(expected));
    }
  }

  @Test
  void aSpreadsheetsTableReadsLikeAPlainOne() {
    String saved =
        """
        sep=;
        Sites, as of March;;;;;
        ;;;;;
        Site ID;NAME;Cluster;Latitude (°);LNG;Opening_Cost;
        a ;"Évora";south;38,57;7,91° W;1.200,50;
        b;Porto;north;41°9'0"N;−8,61;;
        # Two candidates
        c;León;east;42,6;-5,57;30;
        ="d";Madrid;east;40,42;-3,7;7;
        ;;;;;
        Links
        Source;Target;Cost (EUR);Required
        A;b;312,5;WAHR
        Porto;c;1.400;
        c;a;7;0
        d;a;0;
        """;
    ParsedInstance parsed = read(saved);
    assertThat(content(parsed.instance())).isEqualTo(content(read(Samples.JSON).instance()));
    assertThat(String.join("\n", parsed.warnings())).contains("Line 2", "title");
  }

  @Test
  void manyRemarksGetOneNote() {
    String table = "id,region,x,y\na,n,0,0\nb,s,1,1\nc,e,2,0\n" + "# checked\n".repeat(200);
    List<String> warnings = read(table).warnings();
    assertThat(warnings).filteredOn(warning -> warning.contains("remark")).hasSize(1);
    assertThat(String.join("\n", warnings)).contains("\"region\"");
  }

  @Test
  void aLinkBetweenXAndYIsNoHeader() {
    String sites = "id,x,y\nx,0,0\ny,3,0\nz,3,4\n";
    for (String text :
        List.of(
            sites + "from,to\ny,z\nz,x\nx,y",
            sites + "from,to\nx,y\ny,z\nz,x",
            "from,to\n1,2\n2,3\n3,1\nx,y\n0,0\n3,0\n3,4")) {
      assertThat(Samples.costs(read(text).instance())).as(text).containsExactly(3.0, 5.0, 4.0);
    }
  }

  @Test
  void asksAboutARowThatLooksCommentedOut() {
    String table = Samples.CSV.replace("d,Madrid", "#d,Madrid");
    assertRefused(table, "Line 5", "commented out");
    assertThat(read(table, "hidden", "read").instance().site(3).id()).isEqualTo("#d");
    assertThat(read(table, "hidden", "skip").instance().siteCount()).isEqualTo(3);
    assertThat(read("id,x,y\n#1,0,0\n#2,3,0\n#3,3,4\n").instance().siteCount()).isEqualTo(3);
  }

  @Test
  void refusesANumberWithTwoReadingsUntilTheOptionChooses() {
    for (String mark : List.of(",", ".")) {
      String table = "from;to;cost\na;b;1" + mark + "234\nb;c;5";
      assertRefused(table, "Line 2", "1.234", "1234", "decimal");
      assertThat(read(table, "decimal", "comma").instance().cost(0, 1))
          .isEqualTo(mark.equals(",") ? 1.234 : 1234);
      assertThat(read(table, "decimal", "point").instance().cost(0, 1))
          .isEqualTo(mark.equals(",") ? 1234 : 1.234);
    }
  }

  @Test
  void aLaterNumberSettlesAnEarlierOne() {
    assertThat(read("from;to;cost\na;b;1,234\nb;c;5,5").instance().cost(0, 1)).isEqualTo(1.234);
    assertThat(read("from,to,cost\na,b,\"1,234\"\nb,c,5.5").instance().cost(0, 1)).isEqualTo(1234);
    assertThat(read("1\n2\n3\n0\t1\t1,234\n1\t2\t5,5").instance().cost(0, 1)).isEqualTo(1.234);
    assertThat(
            read(Samples.JSON.replace("312.5", "1.234"), "decimal", "comma").instance().cost(0, 1))
        .isEqualTo(1.234);
  }

  @Test
  void joinsTwoSpellingsOfANameUnlessItIsShort() {
    ParsedInstance parsed =
        read("from,to,cost\nZ\u00fcrich,Bern,1\nZu\u0308rich,Basel,2\nBERN,Basel,3");
    assertThat(parsed.instance().sites())
        .extracting(Site::id)
        .containsExactly("Zürich", "Bern", "Basel");
    assertRefused("from,to,cost\na,b,1\nb,A,2\n", "\"a\" and \"A\"");
    assertThat(read("from,to,cost\na,b,1\nb,A,2\n", "accept", "spelling").instance().siteCount())
        .isEqualTo(3);
  }

  @Test
  void saysThatAnArchiveIsBroken() {
    assertRefused("PK\3\4sheet", "cut short");
    byte[] packed = Samples.gzip(Samples.CLU.getBytes(UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9)))
        .hasMessageContaining("cut short");
  }
}
