package org.twinpath.format.internal.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column or attribute can mean, and the names that it goes by, the surest first. */
public enum Field {
  ID("id siteid nodeid site node code siteno key osmid"),
  /** Serves as the id where there is no id and no label. */
  ROW_NAME("column1 unnamed0 index rowname rownames fid objectid ogcfid gid uid uuid"),
  /** Serves as the label where there is none. */
  ADDRESS("address adresse streetaddress fulladdress"),
  LABEL("label name sitename nodename city town location place title"),
  CLUSTER("cluster"),
  /** May hold clusters, or just as well kinds or districts, and so is read only when chosen. */
  GROUP("clusterid clustername group groupid set"),
  /** A latitude and a longitude in one value. */
  POSITION(
      "latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude coordinates coords gps gpscoordinates"),
  LATITUDE("lat latitude latdd latdeg breite breitengrad latitud latitudine"),
  LONGITUDE("lon longitude lng long londd londeg langengrad longitud longitudine"),
  X("x xcoord xcoordinate coordx pointx easting"),
  Y("y ycoord ycoordinate coordy pointy northing"),
  Z("z"),
  GEOMETRY("wkt geometry geom thegeom wktgeom geometrywkt wktgeometry"),
  OPENING_COST("openingcost opencost sitecost fixedcost setupcost openingcos openingco cost"),
  FROM(
      "from source fromid fromsite fromnode sourceid src origin start site1 node1 sitea u nodea aend"
          + " asite anode enda bus0 frombus fbus originid startid startnode startsite sourcenode"
          + " inputid fromnodeid fromname fromcity city1 id1 tail von origen origem"),
  TO(
      "to target toid tosite tonode targetid dst destination end site2 node2 siteb v nodez nodeb"
          + " sitez zend bend zsite bsite znode bnode endb endz bus1 tobus tbus destinationid dest"
          + " destid endid endnode endsite targetnode tonodeid toname tocity city2 id2 head nach"
          + " destino"),
  COST("cost linkcost price weight dist distance length km distancekm lengthkm distkm w"),
  LENGTH(
      "length dist distance km distancekm lengthkm distkm kilometres kilometers lengthm distancem"
          + " distm metres meters miles lengthmi lengthft fibrelength fiberlength len lange longueur"),
  COST_PER_KM("costperkm priceperkm costkm pricekm costperkilometre costperkilometer"),
  LENGTH_UNIT("lengthunit distanceunit"),
  CURRENCY("currency"),
  EXISTING("existing exists isexisting alreadybuilt"),
  STATUS("status"),
  NEED("need"),
  RISKS("risks risk srlg srlgs sharedrisks sharedrisk"),
  HOMING("homing"),
  SEPARATION("separation"),
  ENTRIES("entries"),
  MAX_ROUTE_KM("maxroutekm maxroute maxroutelength"),
  MAX_HOPS("maxhops"),
  IMPORTANCE("importance"),
  ENTRY_OF("entryof entranceof"),
  STREET_KIND("streetkind"),
  REQUIRED("required"),
  FORBIDDEN("forbidden");

  /** The key under which Twinpath writes an id that GraphML does not allow as a node's. */
  public static final String GRAPHML_ID_KEY = "twinpath.id";

  /** The field under which a span or a node of the Open Fibre Data Standard names its network. */
  public static final String OFDS_NETWORK = "network/id";

  /** The fields of a site that are read. */
  public static final List<Field> OF_SITES =
      List.of(
          ID,
          LABEL,
          CLUSTER,
          NEED,
          LATITUDE,
          LONGITUDE,
          X,
          Y,
          POSITION,
          OPENING_COST,
          GEOMETRY,
          RISKS,
          HOMING,
          SEPARATION,
          ENTRIES,
          MAX_ROUTE_KM,
          MAX_HOPS,
          ENTRY_OF,
          REQUIRED,
          FORBIDDEN);

  private static final Pattern UNIT_OR_PUNCTUATION = Pattern.compile("[(\\[].*|[^\\p{L}\\p{N}]");

  private final String names;

  Field(String names) {
    this.names = names;
  }

  public List<String> names() {
    return List.of(names.split(" "));
  }

  /** A name without its letter case, accents, punctuation, and any unit in brackets. */
  public static String plain(String name) {
    return UNIT_OR_PUNCTUATION
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
