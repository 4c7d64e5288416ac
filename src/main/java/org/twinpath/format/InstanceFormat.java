package org.twinpath.format;

import org.twinpath.format.internal.input.Choices;

/** The formats that {@link InstanceReader} reads. */
public enum InstanceFormat {
  JSON("Twinpath's own: sites, and links if not all pairs have one"),
  CSV("A table of sites, a table of links, or both; or a matrix"),
  GEOJSON("Points as sites and lines as links"),
  GML("Graph Modelling Language, as in SNDlib and Topology Zoo"),
  GRAPHML("GraphML, as in Topology Zoo"),
  TSPLIB("TSPLIB with any symmetric weight type"),
  GTSPLIB("TSPLIB with sets"),
  GLNS("The simple format of GLNS: N, M, sets and a matrix"),
  CLU("One cluster number for each site, then \"u v cost\" lines"),
  COORDINATES("Lines of \"id x y\" with no header"),
  STEINER("Steiner tree instances of SteinLib (.stp) and PACE (.gr)"),
  EDGELIST("Lines of \"from to cost\" with no header"),
  XLSX("A workbook with sites, links or a matrix on its sheets"),
  KML("KML or KMZ, with points as sites and paths as links"),
  SHAPEFILE("Shapefiles in a zip archive"),
  GEOPACKAGE("The layers of a GeoPackage"),
  OSM("OpenStreetMap's PBF or XML, or Overpass's JSON, as the file of streets");

  private final String description;

  InstanceFormat(String description) {
    this.description = description;
  }

  /** The name in options and answers. */
  public String id() {
    return Choices.id(this);
  }

  public String description() {
    return description;
  }
}
