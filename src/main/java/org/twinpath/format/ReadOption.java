package org.twinpath.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options that say how to read an instance. */
public enum ReadOption {
  CLUSTERS(
      "For input without clusters: a number for centre clustering, or singletons. By default a"
          + " TSPLIB file gets one cluster for every five sites, anything else singletons."),
  FORMAT("The format of the instance. By default it is found from the content."),
  ENCODING(
      "The character set of a file without a byte-order mark, such as windows-1250. By default it is detected."),
  DECIMAL("The decimal mark, point or comma, where a number like 1,234 leaves it open."),
  CLUSTER_FIELD("The column or attribute that holds a site's cluster."),
  COST_FIELD("The column or attribute that holds a link's cost."),
  DEFAULT_COST("The cost of a listed link that states none: a number, or distance."),
  REQUIRED_SITES("Ids of sites that the network must use: a,b,c."),
  FORBIDDEN_SITES("Ids of sites that the network must not use: a,b,c."),
  REQUIRED_LINKS("Links that the network must use: a:b,c:d."),
  FORBIDDEN_LINKS("Links that the network must not use: a:b,c:d."),
  DEFAULT_NEED(
      "The need of sites that state none: protected (the default), connected or optional. In a"
          + " Steiner file it is the need of the terminals, by default connected."),
  NEED_FIELD("The column or attribute that holds a site's need."),
  PROTECTED_SITES("Ids of sites whose clusters no single failure may cut off: a,b,c."),
  CONNECTED_SITES("Ids of sites whose clusters need only a connection: a,b,c."),
  OPTIONAL_SITES("Ids of sites whose clusters the network may leave out: a,b,c."),
  COST_PER_KM("The price of a kilometre of link, for links that state no cost."),
  DETOUR(
      "How much longer than a straight line a link is, such as 1.3. Drawn lines and stated lengths"
          + " stay as they are."),
  CURRENCY("A label for all costs, such as EUR."),
  LENGTH_UNIT("The unit of lengths, and of x and y, where the file gives none: km, m, mi or ft."),
  CRS(
      "The coordinate system, such as EPSG:25832, or plane. It is that of any file that states none, and otherwise overrides that of the sites."),
  ID_FIELD("The column or attribute that holds a site's id."),
  LABEL_FIELD("The column or attribute that holds a site's name."),
  FROM_FIELD("The column or attribute that holds one end of a link."),
  TO_FIELD("The column or attribute that holds a link's other end."),
  LENGTH_FIELD("The column or attribute that holds a link's length."),
  SHEET("The sheets of a workbook, or the layers of a GIS file, to read: a,b."),
  ALL_PAIRS(
      "true lets any two sites be linked in a straight line, beside the links that are listed."),
  MATRIX_ZERO("What 0 means in a matrix: none, for no link, or free, for a link that costs 0."),
  GAP_TOLERANCE(
      "Gaps between streets of up to so many metres are closed; by default 2, and none in an export of OpenStreetMap."),
  LAT_FIELD("The column or attribute that holds a site's latitude."),
  LON_FIELD("The column or attribute that holds a site's longitude."),
  X_FIELD("The column or attribute that holds a site's x, or easting."),
  Y_FIELD("The column or attribute that holds a site's y, or northing."),
  OPENING_COST_FIELD("The column or attribute that holds the cost of opening a site."),
  UNUSED_FIELDS("Columns or attributes that mean nothing, whatever they are called: a,b."),
  LIFTED_SITES("Ids of sites that the instance no longer requires or forbids: a,b,c."),
  LIFTED_LINKS("Links that the instance no longer requires or forbids: a:b,c:d."),
  SITE_COSTS("Other costs for opening sites: a:1200,b:0."),
  LINK_COSTS("Other costs for links, which are added if they are new: a:b:500,c:d:0."),
  COST_PER_KM_FIELD("The column or attribute that holds a link's price for a length."),
  EXISTING_FIELD("The column or attribute that says which links exist already."),
  EXISTING_VALUES(
      "The values of that column that mean that a link exists: a,b. With *, every listed link exists."),
  EXISTING_COSTS("Whether the cost that an existing link states is charged or waived."),
  HIDDEN(
      "What becomes of rows that are hidden or commented out, and of unticked folders: read or skip."),
  POLYGONS("What the polygons of a file that also has points are: sites, or skip."),
  NO_LINK(
      "The value that stands for no link where a cost or a length is due, such as 999999, or blank."),
  MAX_DROP("The longest drop from a site to a street, in metres; by default 500."),
  STREET_LAYERS("The layers or sheets of the file of streets to read: a,b."),
  STREET_PRICES(
      "Prices of a kilometre, or bans, by a field of the streets: highway=primary:120000,highway=footway:forbidden."),
  STREET_MARGIN(
      "How many metres around the sites are read of a map, at the least. The margin grows where routes need it."),
  CROSSINGS("What becomes of lines that cross without a shared point: join or apart."),
  SOURCE_SITES("Ids of sites whose clusters are exchanges or core sites: a,b,c."),
  RISKS_FIELD("The column or attribute that names the shared risks of a site or a link."),
  HOMING(
      "dual (the default) lets a source fail like any site. With single, both routes of a site may end at one source."),
  SEPARATION(
      "The diameter in metres of a dig, which cuts every link that it touches; by default 20 on streets, and otherwise 0 for no digs."),
  ENTRIES(
      "The drops of a protected building or a source on streets: 2 (the default), or 1, which is assumed not to fail."),
  MAX_ROUTE_KM(
      "The most kilometres of a site's shortest route to a source, and of a protected site's also after any failure; or none."),
  MAX_HOPS(
      "The most protected and connected sites on that route, the site itself included; or none."),
  BUDGET("The most that the design may cost, for which it protects the most importance; or none."),
  IMPORTANCE_FIELD("The column or attribute that says what protecting a site is worth."),
  NEW_LINKS(
      "Lets each site be linked to so many of its nearest in a straight line, beside the links that are listed."),
  CUTS_PER_1000_KM(
      "The cuts in a year on 1,000 km of link, for the schedule's minutes of outage; by default 4."),
  REPAIR_HOURS(
      "The hours that it takes to mend a cut, for the schedule's minutes of outage; by default 12."),
  ACCEPT("Codes of questions whose answer is that the file is right as it stands: a,b.");

  private final String key;
  private final String meaning;

  ReadOption(String meaning) {
    String words = name().toLowerCase(Locale.ROOT);
    key =
        Pattern.compile("_(.)")
            .matcher(words)
            .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    this.meaning = meaning;
  }

  /** The name in a query or a JSON body, such as {@code clusterField}. */
  public String key() {
    return key;
  }

  public String meaning() {
    return meaning;
  }

  static Optional<ReadOption> withKey(String key) {
    return Stream.of(values()).filter(option -> option.key.equals(key)).findAny();
  }
}
