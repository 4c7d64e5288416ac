/** Which option stands where in the form, and the words for it. The service lists the options. */

/** What a planner decides; the rest are folded away. */
export const GOAL = ["survivability", "protection", "topology", "mode", "timeLimit", "certificate"];
export const PRICE = ["costPerKm", "currency"];
export const MONEY = ["streetPrices", "detour", "lengthUnit", "defaultCost", "existingCosts"];
/** What protection means on the ground. A scenario may change these. */
export const TERMS = [
  "homing",
  "separation",
  "entries",
  "maxRouteKm",
  "maxHops",
  "budget",
  "cutsPer1000Km",
  "repairHours",
];
export const LISTS = [
  "sourceSites",
  "protectedSites",
  "connectedSites",
  "optionalSites",
  "requiredSites",
  "forbiddenSites",
  "requiredLinks",
  "forbiddenLinks",
];
export const SITE_COLUMNS = [
  "idField",
  "labelField",
  "latField",
  "lonField",
  "xField",
  "yField",
  "needField",
  "clusterField",
  "openingCostField",
  "importanceField",
];
export const LINK_COLUMNS = [
  "fromField",
  "toField",
  "costField",
  "lengthField",
  "costPerKmField",
  "existingField",
  "risksField",
];
/** These change what the first rows of a file look like. */
export const TABLES = [
  ...SITE_COLUMNS,
  ...LINK_COLUMNS,
  "unusedFields",
  "sheet",
  "streetLayers",
  "format",
  "encoding",
  "hidden",
  "polygons",
];
export const READING = [
  "name",
  "clusters",
  "crs",
  "decimal",
  "matrixZero",
  "noLink",
  "existingValues",
  "allPairs",
  "newLinks",
  "gapTolerance",
  "crossings",
  "maxDrop",
  "streetMargin",
  "accept",
];
/** These say what certain files mean, and are not the planner's to keep for others. */
export const OF_FILES = [...TABLES, ...READING, ...MONEY.filter((name) => name !== "detour")];
/** Set by clicks on the map, and not typed. */
export const CHANGES = ["liftedSites", "liftedLinks", "siteCosts", "linkCosts"];
const EARLIER_JOB = ["instanceFrom", "startFrom"];

const OF_INSTANCE = [
  ...PRICE,
  ...MONEY,
  "defaultNeed",
  ...TERMS,
  ...LISTS,
  ...TABLES,
  ...READING,
  ...CHANGES,
  ...EARLIER_JOB,
];

/**
 * Whether an option says what the instance is, and not how to solve it.
 * @param {string} name
 */
export function isAboutInstance(name) {
  return OF_INSTANCE.includes(name);
}

/** @type {Record<string, string>} */
export const LABELS = {
  survivability: "Survive the loss of",
  topology: "Shape",
  defaultNeed: "Sites that state no need",
  mode: "Goal",
  timeLimit: "Time limit, seconds",
  certificate: "Proof for others to check",
  gap: "Target gap",
  tree: "Search tree",
  costPerKm: "Price per kilometre",
  crs: "Coordinate system",
  gapTolerance: "Close gaps in streets, metres",
  allPairs: "Link any two sites",
  matrixZero: "0 in a matrix",
  clusters: "Group the sites",
  idField: "Id",
  labelField: "Name",
  latField: "Latitude",
  lonField: "Longitude",
  xField: "x, or easting",
  yField: "y, or northing",
  needField: "Need",
  clusterField: "Cluster",
  openingCostField: "Opening cost",
  fromField: "From",
  toField: "To",
  costField: "Cost",
  lengthField: "Length",
  costPerKmField: "Price per length",
  existingField: "Exists already",
  risksField: "Shared risks",
  sourceSites: "Sources",
  separation: "Width of a dig, metres",
  entries: "Entries of a protected building",
  maxRouteKm: "Longest route, km",
  maxHops: "Most sites on a route",
  importanceField: "Importance",
  newLinks: "New links to the nearest sites",
  cutsPer1000Km: "Cuts a year on 1,000 km",
  repairHours: "Hours for a repair",
  existingValues: "Marks of an existing link",
  existingCosts: "Costs of existing links",
  hidden: "Hidden rows and folders",
  polygons: "Polygons beside points",
  noLink: "Value for no link",
  maxDrop: "Longest drop, metres",
  streetPrices: "Prices by kind of street",
  streetLayers: "Layers of streets",
  streetMargin: "Map around the sites, metres",
  crossings: "Lines that cross",
  accept: "Accepted as it stands",
  unusedFields: "Columns to leave unused",
  name: "Name of the design",
};

/** @type {Record<string, string>} in place of the service's words, which are for programmers */
export const HINTS = {
  protection: "Best effort accepts dead ends, and lists them as weak points.",
  clusters:
    'Where the file has no clusters: into this many, of which one site each is chosen. "singletons" keeps every site.',
  accept: "The questions to which you have answered that all is as you meant it.",
  existingValues: 'The values in the column "Exists already" that mean yes, with commas between.',
  name: "For a file that states none.",
  streetPrices:
    "For a kilometre, with commas between, as in highway=primary:120000,surface=cobblestone:forbidden",
};

/** @type {Record<string, Record<string, string>>} */
export const CHOICES = {
  survivability: { site: "A site or link", link: "A link" },
  protection: { strict: "Strict", "best-effort": "Best effort" },
  defaultNeed: { protected: "Protected", connected: "Connected", optional: "Optional" },
  homing: { dual: "Two sources", single: "One source" },
  entries: { 2: "Two", 1: "One" },
  topology: { any: "Any shape", ring: "One ring" },
  mode: { exact: "Prove cheapest", heuristic: "Skip the proof" },
  lengthUnit: { km: "Kilometres", m: "Metres", mi: "Miles", ft: "Feet" },
  matrixZero: { none: "No link", free: "A free link" },
  tree: { own: "Twinpath's own", scip: "SCIP's" },
  certificate: { false: "No certificate", true: "Keep a certificate" },
  allPairs: { true: "Yes", false: "No" },
  existingCosts: { charged: "Charged", waived: "Waived" },
  hidden: { read: "Read them", skip: "Leave them out" },
  polygons: { sites: "Read them as sites", skip: "Leave them out" },
  crossings: { join: "Meet in a junction", apart: "Stay apart" },
  decimal: { point: "Point", comma: "Comma" },
};
