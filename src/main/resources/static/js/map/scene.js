/** An instance made ready to draw: sites by number, each at its pixel of the map at zoom 0. */
import { count, number } from "../ui/format.js";
import { layOut, placeAmongNeighbours } from "./layout.js";
import { CRS, latLng, point } from "./leaflet.js";

/** @import { Drawing, Solution } from "../api/types.js" */

/** @typedef {{ a: number, b: number }} Ends the lower number first */
/** @typedef {Ends & { cost: number, kilometres?: number, existing?: boolean, street?: string, placeName?: string, streetKind?: string }} Link */
/** @typedef {{ x: Float64Array, y: Float64Array }} Places */
/** @typedef {{ sites: Set<number>, links: Link[], cost?: number, weakSites?: number[], weakLinks?: Link[] }} Network */
/** @typedef {{ sites: number[], links: Ends[] }} Parts */
/** @typedef {{ required: Parts, forbidden: Parts }} Requirements */

/** With more candidate links per site than this, drawing them would only grey the map. */
const DRAWN_LINKS_PER_SITE = 8;
/** The side of Leaflet's world at zoom 0, to which a plane is scaled too. */
const WORLD = 256;
/** The fields in which a link that is no street may have a name of its own. */
const NAME_FIELD = /^(name|street|street.?name)$/i;

export class Scene {
  /** In a plane, the file's units in one pixel at zoom 0; otherwise 0. */
  unitsPerPixel = 0;
  /** What the viewer should know about the positions. */
  note = "";
  /** @type {Map<string, number>} */
  #numbers;
  /** @type {Map<string, number[][]>} by link, each part of its line as x, y, x, y, ... */
  #lines = new Map();
  /** @type {(x: number, y: number, near: number) => number[]} a point of the file, near an x */
  #toPixel = () => [];
  /** @type {Map<string, Link> | undefined} */
  #linksByKey;

  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.sites = drawing.sites;
    this.currency = drawing.currency ?? "";
    this.credit = drawing.attribution ? `Streets ${drawing.attribution}` : "";
    this.complete = drawing.complete;
    this.onGlobe = drawing.geographic;
    this.crs = this.onGlobe ? CRS.EPSG3857 : CRS.Simple;
    this.hasNeeds = this.sites.some((_, site) => this.needOf(site) !== "protected");
    this.#numbers = new Map(this.sites.map((site, at) => [site.id, at]));
    /** The sites of each cluster. */
    this.clusters = Map.groupBy(this.sites.keys(), (site) => this.sites[site].cluster);
    /** @type {Link[]} those that the drawing lists, which may be none or a sample */
    this.links = (drawing.links ?? []).map(([a, b, cost], at) => ({
      a,
      b,
      cost,
      placeName: drawing.placeNames?.[at] ?? undefined,
    }));
    this.candidates =
      drawing.linkCount <= DRAWN_LINKS_PER_SITE * this.sites.length ? this.links : [];
    const { x, y } = this.#place();
    this.x = x;
    this.y = y;
    for (const [a, b, ...points] of drawing.lines ?? []) {
      this.#addLine({ a, b }, points);
    }
    /** @type {(flag: "required" | "forbidden", links?: number[][]) => Parts} */
    const flagged = (flag, links = []) => ({
      sites: [...this.sites.keys()].filter((site) => this.sites[site][flag]),
      links: links.map(([a, b]) => ({ a, b })),
    });
    /** @type {Requirements} */
    this.requirements = {
      required: flagged("required", drawing.requiredLinks),
      forbidden: flagged("forbidden", drawing.forbiddenLinks),
    };
  }

  /**
   * @param {number} x at zoom 0
   * @param {number} y
   */
  latLngAt(x, y) {
    return this.crs.pointToLatLng(point(x, y), 0);
  }

  /** @param {number} site */
  latLngOf(site) {
    return this.latLngAt(this.x[site], this.y[site]);
  }

  /**
   * Each part of a link's line as x, y, x, y, ...
   * @param {Ends & { course?: number[][] }} link keeps it, since each move of the pointer asks for all
   */
  courseOf(link) {
    const { x, y } = this;
    link.course ??= this.#lines.get(keyOf(link)) ?? [[x[link.a], y[link.a], x[link.b], y[link.b]]];
    return link.course;
  }

  /**
   * @param {Ends} link
   * @param {number[]} points as the file has them
   */
  #addLine(link, points) {
    if (this.sites[link.a].x === undefined || this.sites[link.b].x === undefined) {
      return;
    }
    const pixels = [];
    for (let at = 0; at < points.length; at += 2) {
      pixels.push(...this.#toPixel(points[at], points[at + 1], this.x[link.a]));
    }
    this.#lines.set(keyOf(link), [...(this.#lines.get(keyOf(link)) ?? []), pixels]);
  }

  /** @param {string[]} ids */
  numbersOf(ids) {
    return ids.flatMap((id) => this.#numbers.get(id) ?? []);
  }

  /** @param {number} site */
  nameOf(site) {
    const { label, placeName, id } = this.sites[site];
    return label || placeName || id;
  }

  /** @param {number} site */
  needOf(site) {
    return this.sites[site].need ?? "protected";
  }

  /**
   * Whether a site's cluster has others.
   * @param {number} site
   */
  hasRivals(site) {
    return (this.clusters.get(this.sites[site].cluster)?.length ?? 0) > 1;
  }

  /**
   * Whether a site is only a place where links meet.
   * @param {number} site
   */
  isJunction(site) {
    return this.sites[site].junction === true;
  }

  /**
   * @param {{ from: string, to: string }} link
   * @returns {Ends}
   */
  endsOf({ from, to }) {
    const [a, b] = this.numbersOf([from, to]).sort((first, second) => first - second);
    return { a, b };
  }

  /**
   * The listed link between two sites.
   * @param {Ends} ends
   */
  linkAt(ends) {
    this.#linksByKey ??= new Map(this.links.map((link) => [keyOf(link), link]));
    return this.#linksByKey.get(keyOf(ends));
  }

  /** @param {Ends & { placeName?: string }} link */
  nameOfLink(link) {
    return (
      link.placeName ??
      this.linkAt(link)?.placeName ??
      `${this.nameOf(link.a)} – ${this.nameOf(link.b)}`
    );
  }

  /** @param {number | null | undefined} amount */
  money(amount) {
    return `${number(amount)} ${amount == null ? "" : this.currency}`.trim();
  }

  /**
   * @param {Solution} solution
   * @returns {Network}
   */
  networkOf(solution) {
    const links = solution.links.map(
      ({
        cost,
        kilometres,
        existing,
        geometry,
        placeName,
        streetKind,
        attributes = {},
        ...ends
      }) => {
        const own = Object.entries(attributes).find(([name]) => NAME_FIELD.test(name))?.[1];
        const words = { placeName, streetKind, street: placeName ? undefined : own };
        const link = { ...this.endsOf(ends), cost, kilometres, existing, ...words };
        // The drawing of a very large instance comes without lines.
        if (geometry && !this.#lines.has(keyOf(link))) {
          const parts =
            geometry.type === "LineString" ? [geometry.coordinates] : geometry.coordinates;
          for (const part of parts) {
            this.#addLine(link, part.flat(2));
          }
        }
        return link;
      },
    );
    const weak = new Set(solution.weakPoints?.links.map((link) => keyOf(this.endsOf(link))));
    return {
      sites: new Set(this.numbersOf(solution.sites)),
      links,
      cost: solution.cost,
      weakSites: this.numbersOf(solution.weakPoints?.sites ?? []),
      weakLinks: links.filter((link) => weak.has(keyOf(link))),
    };
  }

  /** @returns {Places} */
  #place() {
    let places = {
      x: Float64Array.from(this.sites, (site) => site.x ?? Number.NaN),
      y: Float64Array.from(this.sites, (site) => site.y ?? Number.NaN),
    };
    const unplaced = places.x.filter(Number.isNaN).length;
    if (unplaced === this.sites.length) {
      this.note = "No coordinates in the file: the layout is computed";
      places = /** @type {typeof places} */ (
        layOut(this.sites.length, this.links, [...this.clusters.values()])
      );
    }
    const middle = this.onGlobe ? this.#projectGlobe(places) : this.#scalePlane(places);
    const { x, y } = places;
    for (const site of x.keys()) {
      if (!Number.isNaN(x[site])) {
        [x[site], y[site]] = this.#toPixel(x[site], y[site], middle);
      }
    }
    if (unplaced === this.sites.length) {
      this.unitsPerPixel = 0;
    } else if (unplaced > 0) {
      this.note = `No coordinates for ${count(unplaced, "site")}: placed by the links`;
      placeAmongNeighbours(places, this.links);
    }
    return places;
  }

  /**
   * Sites around the Pacific lie closer together when the map is cut at Greenwich.
   * @param {Places} degrees
   * @returns {number} the x in the middle of the map
   */
  #projectGlobe({ x: longitudes }) {
    this.#toPixel = (lon, lat, near) => {
      const { x, y } = this.crs.latLngToPoint(latLng(lat, lon), 0);
      return [x - WORLD * Math.round((x - near) / WORLD), y];
    };
    const eastward = longitudes.map((lon) => (lon + 360) % 360);
    const signed = eastward.map((lon) => (lon > 180 ? lon - 360 : lon));
    return rangeOf(eastward).span < rangeOf(signed).span - 1 ? WORLD : WORLD / 2;
  }

  /** @param {Places} places */
  #scalePlane({ x, y }) {
    const [across, up] = [rangeOf(x), rangeOf(y)];
    const unit = Math.max(across.span, up.span) / WORLD || 1;
    this.unitsPerPixel = unit;
    this.#toPixel = (east, north) => [(east - across.least) / unit, (up.least - north) / unit];
    return 0;
  }
}

/**
 * Whether an id is one that each reading gives out afresh to the junctions of streets.
 * @param {string} id
 */
export function isNumberedAnew(id) {
  return /^junction-\d+$/.test(id);
}

/** @param {Ends} link */
export function keyOf({ a, b }) {
  return a < b ? `${a} ${b}` : `${b} ${a}`;
}

/** @param {Float64Array} values of which NaN is ignored */
export function rangeOf(values) {
  const known = values.filter(Number.isFinite);
  const least = known.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const most = known.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  return { least, most, span: most - least };
}
