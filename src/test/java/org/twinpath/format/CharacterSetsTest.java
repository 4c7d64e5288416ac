package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.format.GisFiles.asked;
import static org.twinpath.format.GisFiles.dbf;
import static org.twinpath.format.GisFiles.notes;
import static org.twinpath.format.GisFiles.shp;
import static org.twinpath.format.PlannerFiles.ids;
import static org.twinpath.format.PlannerFiles.zip;
import static org.twinpath.format.Samples.read;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names come out as they were written, whatever the character set. */
class CharacterSetsTest {
  private static byte[] table(String charset, String names) {
    return "name,lat,lon\r\n%s,50,7\r\n%s,50.1,7\r\n%s,50,7.1\r\n"
        .formatted((Object[]) names.split(" "))
        .getBytes(Charset.forName(charset));
  }

  private static byte[] shapefile(byte[] table, String codePage) throws Exception {
    byte[] points = shp("POINT (7 50)", "POINT (7 50.1)", "POINT (7.1 50)");
    return zip("a.shp", points, "a.dbf", table, "a.cpg", codePage, "a.prj", "EPSG:4326");
  }

  @ParameterizedTest
  @CsvSource({
    "US-ASCII, Depot Mill School, false",
    "UTF-8, Łódź 東京 Évora, false",
    "UTF-16, Łódź 東京 Évora, false",
    "UTF-16LE, Москва Казань Самара, false",
    "UTF-16BE, Depot Mill School, false",
    "windows-1252, Genève Depot Mill, true",
    "windows-1252, John’s Depot Mill, true",
    "windows-1252, Köln München Gießen, true",
    "windows-1252, Ås Bærum Tromsø, true",
    "windows-1250, Łódź Kraków Gdańsk, true",
    "windows-1250, Plzeň Přerov Třebíč, true",
    "windows-1251, Москва Казань Самара, true",
    "Shift_JIS, 東京 大阪 名古屋, true"
  })
  void textIsReadAndAGuessIsNoted(String charset, String names, boolean guessed) {
    ParsedInstance parsed = read(table(charset, names));
    assertThat(ids(parsed)).containsExactly(names.split(" "));
    assertThat(notes(parsed).contains("encoding")).isEqualTo(guessed);
  }

  @Test
  void theOptionReplacesTheGuess() {
    byte[] hungarian = table("windows-1250", "Győr Depot Mill");
    ParsedInstance parsed = read(hungarian, "encoding", "cp1250");
    assertThat(ids(parsed)).startsWith("Győr");
    assertThat(notes(parsed)).doesNotContain("encoding");
    assertThat(asked("encoding", () -> read(hungarian, "encoding", "utf-8")).message())
        .contains("Line 2", "not UTF-8");
  }

  @Test
  void utf8WithAStrayByteIsRefusedAtItsLine() {
    byte[] bytes = table("UTF-8", "Évora León Porto");
    bytes[bytes.length - "orto,50,7.1\r\n".length()] = (byte) 0xF4;
    assertThat(asked("encoding", () -> read(bytes)).message()).contains("Line 4");
  }

  @Test
  void validUtf8OutranksWhatXmlDeclares() {
    String graph = Samples.GRAPHML.replace("UTF-8", "ISO-8859-15");
    for (Charset charset : List.of(UTF_8, Charset.forName("ISO-8859-15"))) {
      ParsedInstance parsed = read(graph.getBytes(charset));
      assertThat(parsed.instance().site(0).label()).isEqualTo("Évora");
      assertThat(notes(parsed)).doesNotContain("encoding");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0, '', Łódź, false",
    "UTF-8, 87, 1252, Łódź, false",
    "windows-1250, 87, ANSI 1250, Győr, false",
    "IBM866, 38, '', Уфа, false",
    "x-windows-949, 78, '', 부산, false",
    "windows-1252, 87, '', Köln, true",
    "windows-1252, 0, UTF-8, Köln, true"
  })
  void aShapefileFollowsItsBytesThenItsCodePage(
      String charset, int driver, String codePage, String name, boolean guessed) throws Exception {
    ParsedInstance parsed = read(shapefile(dbf(charset, driver, 20, name, "b", "c"), codePage));
    assertThat(ids(parsed)).containsExactly(name, "b", "c");
    assertThat(notes(parsed).contains("encoding")).isEqualTo(guessed);
  }

  @Test
  void theOptionOverridesAShapefilesCodePage() throws Exception {
    byte[] file = shapefile(dbf("windows-1250", 0, 9, "Győr", "b", "c"), "1252");
    assertThat(ids(read(file, "encoding", "windows-1250"))).startsWith("Győr");
  }

  @Test
  void aLetterCutByItsFieldLeavesTheOtherNamesWhole() throws Exception {
    assertThat(ids(read(shapefile(dbf("UTF-8", 0, 7, "Köln", "Tromsøø", "Bodøøø"), "UTF-8"))))
        .startsWith("Köln", "Tromsø");
  }
}
