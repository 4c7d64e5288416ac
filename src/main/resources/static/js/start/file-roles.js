/** Says which of the chosen files holds what. A file whose role is in doubt waits for the user. */

/** @typedef {"file" | "links" | "streets"} Role by its name in a request */
/** @typedef {{ name: string, pieces: File[], content?: File[] }} Chosen one file, or the parts of a Shapefile */
/** @typedef {Partial<Record<Role, Chosen>>} Parts */
/** @typedef {{ parts: Parts, waiting: Chosen[] }} Choice */

/** @type {[Role, string][]} */
export const ROLES = [
  ["file", "Sites"],
  ["links", "Links"],
  ["streets", "Streets"],
];

/** @type {Choice} */
export const NO_FILES = { parts: {}, waiting: [] };

/** @type {Record<Role, RegExp>} the words of a file's name that tell its role */
const HINTS = {
  file: /^(site|node)s?$/,
  links: /^(link|edge|span)s?$/,
  streets: /^((street|road|duct)s?|osm|pbf|overpass|graphml)$/,
};

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\.xml)$/i;

/** @type {(first: { name: string }, second: { name: string }) => boolean} */
const areNamesakes = (first, second) => first.name.toLowerCase() === second.name.toLowerCase();

/** @param {{ name: string }} file */
const isShapefile = ({ name }) => /\.shp$/i.test(name);

/**
 * A choice with further files. No earlier file goes, unless a namesake takes its place.
 * @param {Choice} choice
 * @param {Iterable<File>} files
 * @param {Role} [wanted] the role that they were chosen for
 * @returns {Choice}
 */
export function withFiles(choice, files, wanted) {
  const parts = { ...choice.parts };
  const waiting = [...choice.waiting];
  const arrivals = bundled([...files]);
  const earlier = new Set([...Object.values(parts), ...waiting]);
  for (const arrival of arrivals.sort((first, second) => rankOf(first) - rankOf(second))) {
    const namesake = [...earlier].find((old) => areNamesakes(old, arrival));
    const role = (arrivals.length === 1 && wanted) || hintOf(arrival) || wanted || "file";
    if (namesake) {
      earlier.delete(namesake);
      const its = ROLES.find(([each]) => parts[each] === namesake)?.[0];
      if (its) {
        parts[its] = merged(namesake, arrival);
      } else {
        waiting[waiting.indexOf(namesake)] = merged(namesake, arrival);
      }
    } else if (parts[role]) {
      waiting.push(arrival);
    } else {
      parts[role] = arrival;
    }
  }
  return { parts, waiting };
}

/**
 * A choice in which the user has given these roles to these files, or has emptied them.
 * @param {Choice} choice
 * @param {Parts} roles
 * @returns {Choice}
 */
export function withRoles({ parts, waiting }, roles) {
  const moved = Object.values(roles);
  const others = Object.entries(parts).filter(([, chosen]) => !moved.includes(chosen));
  const all = Object.entries({ ...Object.fromEntries(others), ...roles });
  return {
    parts: Object.fromEntries(all.filter(([, chosen]) => chosen)),
    waiting: waiting.filter((chosen) => !moved.includes(chosen)),
  };
}

/**
 * The parts of a request. A single file is the whole instance, whatever its name says.
 * @param {Parts} parts
 * @returns {Parts}
 */
export function requestParts(parts) {
  const all = Object.values(parts);
  return all.length === 1 ? { file: all[0] } : parts;
}

/** @param {Chosen} chosen */
export function namesOf({ pieces }) {
  return pieces
    .map(({ name }, at) => (at > 0 && SHAPEFILE_PART.exec(name)?.[0]) || name)
    .join(", ");
}

/**
 * @param {File[]} files
 * @returns {Chosen[]} with the parts of each Shapefile as one
 */
function bundled(files) {
  /** @param {File} file */
  const nameOf = ({ name }) => name.replace(SHAPEFILE_PART, ".shp");
  const bundles = Map.groupBy(files, (file) =>
    SHAPEFILE_PART.test(file.name) ? nameOf(file).toLowerCase() : file,
  );
  return [...bundles.values()].map((pieces) => ({ name: nameOf(pieces[0]), pieces }));
}

/**
 * The parts of a Shapefile add up, but a new .shp must not get those of an old one.
 * @param {Chosen} old
 * @param {Chosen} arrival
 */
function merged(old, arrival) {
  const isAnother = old.pieces.some(isShapefile) && arrival.pieces.some(isShapefile);
  const kept = old.pieces.filter(
    (piece) => !isAnother && !arrival.pieces.some((other) => areNamesakes(other, piece)),
  );
  return { name: arrival.name, pieces: [...kept, ...arrival.pieces] };
}

/**
 * The role that a file's name tells. A name such as "street-nodes" tells none.
 * @param {Chosen} chosen
 */
function hintOf({ name }) {
  const words = name
    .replace(/[a-z](?=[A-Z])/g, "$& ")
    .toLowerCase()
    .split(/[^a-z]+/);
  const hinted = ROLES.filter(([role]) => words.some((word) => HINTS[role].test(word)));
  return hinted.length > 1 && hinted[0][0] === "file" ? undefined : hinted.at(-1)?.[0];
}

/**
 * Of files that come together, those whose names tell their role go first, and then tables.
 * @param {Chosen} chosen
 */
function rankOf(chosen) {
  return hintOf(chosen) ? 0 : /\.(xlsx|csv)$/i.test(chosen.name) ? 1 : 2;
}
