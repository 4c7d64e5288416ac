package org.twinpath.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Instances whose answers can be worked out by hand, and one that cannot be proved in a test. */
final class Samples {
  /** A 4 by 3 rectangle, with a dear rival for corner d. Its rim costs 14 and a tree 10. */
  static final String RECTANGLE =
      """
      {"name": "rectangle", "sites": [
        {"id": "a", "cluster": "A", "x": 0, "y": 0}, {"id": "b", "cluster": "B", "x": 4, "y": 0},
        {"id": "c", "cluster": "C", "x": 4, "y": 3}, {"id": "d", "cluster": "D", "x": 0, "y": 3},
        {"id": "d+ü", "cluster": "D", "x": -4, "y": 3}]}""";

  /** A network of the rectangle that takes the dear rival, at 4 + 3 + 8 + 5. */
  static final String DEAR_RING =
      """
      {"links": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"},
                 {"from": "c", "to": "d+ü"}, {"from": "d+ü", "to": "a"}]}""";

  /** Two triangles of unit links that share the site hub. */
  static final String BOW_TIE =
      """
      {"sites": [{"id": "hub"}, {"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}], "links": [
        {"from": "hub", "to": "a", "cost": 1}, {"from": "hub", "to": "b", "cost": 1},
        {"from": "hub", "to": "c", "cost": 1}, {"from": "hub", "to": "d", "cost": 1},
        {"from": "a", "to": "b", "cost": 1}, {"from": "c", "to": "d", "cost": 1}]}""";

  /** Far from proved when any test has ended. */
  static final String HARD = scattered(1500);

  private Samples() {}

  /** A TSPLIB file of random points, which gets a cluster for every five. */
  static String scattered(int sites) {
    Random random = new Random(sites);
    return "NAME: scattered\nTYPE: TSP\nDIMENSION: %d\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
            .formatted(sites)
        + IntStream.rangeClosed(1, sites)
            .mapToObj(id -> id + " " + random.nextInt(10_000) + " " + random.nextInt(10_000))
            .collect(Collectors.joining("\n"));
  }

  /** A small workbook of sites on the globe that all have one long note. */
  static byte[] withOneNote(int sites, int characters) throws IOException {
    Random random = new Random(sites);
    String note =
        random
            .ints(characters, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("Sites");
      List<String> header = List.of("id", "lon", "lat", "note");
      header.forEach(name -> sheet.value(0, header.indexOf(name), name));
      for (int row = 1; row <= sites; row++) {
        sheet.value(row, 0, "s" + row);
        sheet.value(row, 1, random.nextDouble(10, 11));
        sheet.value(row, 2, random.nextDouble(50, 51));
        sheet.value(row, 3, note);
      }
    }
    return bytes.toByteArray();
  }
}
