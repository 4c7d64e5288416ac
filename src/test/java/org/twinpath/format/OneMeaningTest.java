package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.PlannerFiles.cost;
import static org.twinpath.format.PlannerFiles.ids;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/** Files that have one sensible meaning are read so, with no question. */
class OneMeaningTest {
  private static final String PLANE = "id,x,y\na,0,0\nb,4,0\nc,4,3\n";

  private static ParsedInstance read(Object file, String... options) {
    return PlannerFiles.read(file, null, null, options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat;lon|48 7 30 N;11 15 0 W",
        "lat;lon|48:07:30N;11:15W",
        "lat;lon|N48-07.5;W011-15",
        "lat;lon|48 deg 7 min 30 sec N;11d15m W",
        "lat;lon|48º 7’ 30’’ N;-11° 15′",
        "GPS|48.125, -11.25",
        "Coordinates|(48,125 -11,25)",
        "Lat/Long|48°7'30″N 11°15'W",
        "Whereabouts|48.125, -11.25",
        "lon, lat|-11.25,48.125"
      })
  void degreesAreReadHoweverTheyAreWritten(String header, String position) {
    String file = "id;" + header + "\na;" + position + "\nb;" + position + "\nc;" + position + "\n";
    assertThat(read(file).instance().site(0).position())
        .isEqualTo(new Position(-11.25, 48.125, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"48.5 30", "48 61", "2024-05-12", "12/05/24", "48 7 30 E", "48-"})
  void whatIsNoLatitudeIsRefused(String latitude) {
    assertThatThrownBy(() -> read("id,lat,lon\na," + latitude + ",1\nb,2,2\nc,3,1\n"))
        .hasMessageContaining("Line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cost (EUR/km)|7|14",
        "Price per metre|7|14000",
        "price_per_ft (USD)|0.3048|2000",
        "cost_eur|7|7",
        "€/m|7|14000",
        "cost|Rp 1.200|1200",
        "cost|1.200,- Kč|1200",
        "cost|R$ 12,50|12.5"
      })
  void theUnitOfAnAmountCounts(String name, String value, double cost) {
    String file = "from;to;length_m;" + name + "\na;b;2000;" + value + "\nb;c;2000;" + value + "\n";
    assertThat(cost(read(file), "a", "b")).isCloseTo(cost, within(1e-9));
  }

  @Test
  void thousandsAreConvertedIntoTheCurrencyOfTheOption() {
    String file = "id,x (m),y (m),opening cost (kEUR)\na,0,0,1.5\nb,400,0,\nc,400,300,-\n";
    ParsedInstance parsed = read(file, "costPerKm", "10 000", "currency", "€");
    assertThat(parsed.instance().sites()).map(Site::openingCost).containsExactly(1500.0, 0.0, 0.0);
    assertThat(cost(parsed, "a", "c")).isCloseTo(5000, within(1e-9));
    assertThat(read("from,to,cost\na,b,£4\nb,c,£ -\n").instance().details().currency())
        .isEqualTo("£");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "45 000|",
        "45.000,00|",
        "45,000.0|",
        "45'000|",
        "4.5e4|",
        "45.000|comma",
        "45,000|point"
      })
  void anOptionReadsNumbersAsFilesDo(String price, String decimal) {
    assertThat(
            cost(
                read(
                    PLANE,
                    "costPerKm",
                    price,
                    "lengthUnit",
                    "km",
                    "decimal",
                    decimal == null ? "" : decimal),
                "a",
                "b"))
        .isEqualTo(180_000);
  }

  @Test
  void eachRowMayHaveItsOwnUnitOfLength() {
    String file = "from,to,length,length unit\na,b,1500,m\nb,c,2,km\nc,a,1,mi\n";
    assertThat(Samples.costs(read(file).instance())).containsExactly(1.5, 1.609344, 2.0);
  }

  @Test
  void aLengthInFeetIsKnownByItsLine() {
    String file = PLANE + "from,to,wkt,length\na,b,\"LINESTRING (0 0, 1 0, 4 0)\",13123\n";
    assertThat(cost(read(file.replace("x,y", "x_km,y_km"), "costPerKm", "1"), "a", "b"))
        .isCloseTo(4, within(1e-3));
  }

  @Test
  void aMarkOnOneOfTwoParallelLinksHoldsForThatOne() {
    String file =
        "from,to,cost,required,forbidden\na,b,8,,yes\na,b,10,,\nb,c,1,,\nb,c,5,yes,\nc,a,2,,yes\n";
    Instance instance = read(file).instance();
    assertThat(Samples.costs(instance)).containsExactly(10.0, 2.0, 5.0);
    assertThat(instance.requirements())
        .isEqualTo(
            new Requirements(Set.of(), Set.of(), Set.of(new Link(1, 2)), Set.of(new Link(0, 2))));
  }

  @Test
  void allPairsAddsToTheListedLinks() {
    String file = PLANE + "from,to,wkt,existing\na,b,,yes\nb,c,\"LINESTRING (4 0, 6 1.5, 4 3)\",\n";
    Instance instance =
        read(file, "allPairs", "true", "lengthUnit", "km", "costPerKm", "10").instance();
    assertThat(Samples.costs(instance)).containsExactly(0.0, 50.0, 50.0);
    assertThat(instance.detailsOf(new Link(0, 1)).existing()).isTrue();
    assertThat(instance.detailsOf(new Link(1, 2)).line()).isNotNull();
    assertThat(instance.detailsOf(new Link(0, 2)).kilometres()).isEqualTo(5);
  }

  @Test
  void aLineIsSplitAtASiteBetweenTwoOfItsPoints() {
    String file =
        "name,wkt\na,POINT (500 0)\nb,POINT (800 0)\nc,POINT (1500 0)\n,\"LINESTRING (500 0, 1500 0)\"\n";
    assertThat(Samples.costs(read(file).instance()))
        .containsExactly(300.0, LinkCosts.NO_LINK, 700.0);
  }

  @Test
  void sitesInDifferentPlacesMayShareANameThatNoLinkUses() {
    String file = "name,x,y\nSchool,0,0\nMast,4,0\nSchool,4,3\n";
    assertThat(ids(read(file))).containsExactly("School (1)", "Mast", "School (2)");
    assertThatThrownBy(() -> read(file + "from,to\nMast,School\n"))
        .hasMessageContaining("several sites are called \"School\"");
    assertThatThrownBy(() -> read(file + "Mast,4,0\n")).hasMessageContaining("Line 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Grid,,Need|,x (m),y (m)|a,0,0,2|b,400,0,2|c,400,300,1",
        ",Grid,,Need|Name,x_m,y_m|a,0,0,2|b,400,0,2|c,400,300,1",
        "Name,x,y,Need|,[m],[m]|a,0,0,2|b,400,0,2|c,400,300,1|* Surveyed in May",
        "\"name\" \"x_m\" \"y_m\" \"need\" \"owner\"|\"1\" \"a\" 0 0 2 NA|\"2\" \"b\" 400 0 2 NA|\"5\" \"c\" 400 300 1 NA"
      })
  void aHeaderMayTakeTwoRowsOrLackItsFirstName(String rows) {
    ParsedInstance parsed = read(rows.replace('|', '\n'), "costPerKm", "1000");
    assertThat(Samples.needs(parsed)).isEqualTo("PPC");
    assertThat(cost(parsed, "a", "c")).isCloseTo(500, within(1e-9));
  }

  @Test
  void mergedCellsHoldForAllTheirRowsAndHiddenRowsAreAskedAbout() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Test", null)) {
      Worksheet sheet = workbook.newWorksheet("Plan");
      List<String> rows =
          List.of("id,x,y,need", "a,0,0,protected", "b,4,0", "c,4,3,connected", "d,0,3");
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
      }
      sheet.range(1, 3, 2, 3).merge();
      sheet.range(3, 3, 4, 3).merge();
      sheet.hideRow(3);
    }
    assertThatThrownBy(() -> read(bytes.toByteArray()))
        .hasMessageContaining("row 4: the row is hidden");
    assertThat(Samples.needs(read(bytes.toByteArray(), "hidden", "read"))).isEqualTo("PPCC");
    assertThat(ids(read(bytes.toByteArray(), "hidden", "skip"))).containsExactly("a", "b", "d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Side A,Side Z", "A-End Site,Z-End Site", "popA,popZ"})
  void endsMayDifferOnlyByAAndZ(String ends) {
    assertThat(cost(read(ends + ",Status,cost\na,b,Active,7\nb,c,Active,8\n"), "b", "c"))
        .isEqualTo(8);
  }

  @Test
  void jsonMayListNeedsAndKeepItsSitesUnderAnyName() {
    String sites =
        "[{\"id\": \"a\", \"x\": 0, \"y\": 0}, {\"id\": \"b\", \"x\": 4, \"y\": 0}, {\"id\": \"c\", \"x\": 4, \"y\": 3}]";
    assertThat(
            Samples.needs(
                read("{\"results\": " + sites + ", \"count\": 3, \"optionalSites\": [\"c\"]}")))
        .isEqualTo("PPO");
  }

  private static String ofds(String more) {
    String span =
        "{\"id\": \"%s\", \"start\": \"%s\", \"end\": \"%s\", \"status\": \"%s\",  \"fibreLength\": 2}";
    return "{\"networks\": [{\"id\": \"n\", \"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}, {\"id\": \"c\"}, {\"id\": \"d\", \"status\": \"decommissioned\"}], \"spans\": ["
        + String.join(
            ",",
            span.formatted(1, "a", "b", "operational"),
            span.formatted(2, "a", "c", "decommissioned"),
            span.formatted(3, "b", "c", "proposed"))
        + "]"
        + more
        + "}]}";
  }

  @Test
  void theStatusOfSpansAndNodesCounts() {
    ParsedInstance parsed = read(ofds(""), "costPerKm", "10", "lengthUnit", "km");
    assertThat(List.of(cost(parsed, "a", "b"), cost(parsed, "a", "c"), cost(parsed, "b", "c")))
        .containsExactly(0.0, LinkCosts.NO_LINK, 20.0);
    assertThat(parsed.instance().requirements().forbiddenSites()).containsExactly(3);
    assertThat(cost(read(ofds(""), "unusedFields", "status"), "a", "b")).isEqualTo(2);
  }

  @Test
  void aPackageWhoseSpansLieElsewhereIsRefused() {
    String address =
        ", \"links\": [{\"href\": \"https://example.org/spans\", \"rel\": \"tag:opentelecomdata.net,2022:spansAPI\"}]";
    assertThatThrownBy(() -> read(ofds(address))).hasMessageContaining("spans lie elsewhere");
  }

  @Test
  void ordinaryColumnsRaiseNoQuestion() {
    String file =
        """
        id,lat,lon,Region,Zone,Customers,Seats,Host,Status,Owner,Built,Group,Elevation (m),latency_min,Notes
        a,48.10,11.50,North,N,120,4,7,Active,Town,1999,p,512,100,call first
        b,48.11,11.52,South,E,80,2,8,Active,Town,2004,q,530,1000,
        c,48.09,11.53,North,S,75,1,9,Active,County,2011,r,498,100,optional upgrade
        from,to,cost,Lanes,Post,Fibres,Underground,Owner,Year built
        a,b,400,2,4,96,yes,Town,1999
        b,c,300,1,5,48,no,Town,2001
        """;
    assertThat(cost(read(file), "a", "b")).isEqualTo(400);
  }

  @Test
  void aBlankThatMeansNoLinkLeavesDrawnLinksAlone() {
    String links = "from,to,length (km),wkt\na,b,4,\nb,c,,\"LINESTRING (4 0, 4 3)\"\nc,a,,\n";
    Instance instance =
        read(PLANE + links, "noLink", "blank", "lengthUnit", "km", "costPerKm", "1").instance();
    assertThat(Samples.costs(instance)).containsExactly(4.0, LinkCosts.NO_LINK, 3.0);
  }
}
