/** Places for sites that have no coordinates. The same instance always gets the same drawing. */
/** @import { Link, Places } from "./scene.js" */
/** @typedef {{ to: number, length: number }} Arc */

/** Sites whose distances to all others fix the overall shape. */
const PIVOTS = 40;
/** A site's cheapest links fix its place among its neighbours. */
const NEAR_LINKS = 8;
const ROUNDS = 60;
/** Spreads any number of points evenly around a centre. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * Makes distances on screen follow the costs of cheapest paths: stress majorization over near
 * links and pivots, started from distances to far-apart pivots. Takes about O(PIVOTS · m) for the
 * paths and O(ROUNDS · PIVOTS · n) for the rest.
 * @param {number} size
 * @param {Link[]} links
 * @param {number[][]} clusters
 * @returns {Places}
 */
export function layOut(size, links, clusters) {
  if (links.length === 0) {
    return spiralOfClusters(size, clusters);
  }
  const arcs = arcsOf(size, links);
  const pivots = choosePivots(arcs);
  const springs = arcs.map((own, site) => [
    ...own.toSorted((first, second) => first.length - second.length).slice(0, NEAR_LINKS),
    ...pivots
      .filter((pivot) => pivot.site !== site)
      .map((pivot) => ({ to: pivot.site, length: pivot.distance[site] })),
  ]);
  const places = startingPlaces(pivots.map((pivot) => pivot.distance));
  for (let round = 0; round < ROUNDS; round++) {
    for (let site = 0; site < size; site++) {
      relax(places, site, springs[site]);
    }
  }
  return places;
}

/**
 * Gives each site whose place is NaN one beside the middle of its placed neighbours.
 * @param {Places} places
 * @param {Link[]} links
 */
export function placeAmongNeighbours({ x, y }, links) {
  const arcs = arcsOf(x.length, links);
  const placed = [...x.keys()].filter((site) => !Number.isNaN(x[site]));
  /** @type {(axis: Float64Array, sites: number[]) => number} */
  const mean = (axis, sites) => sites.reduce((sum, site) => sum + axis[site], 0) / sites.length;
  const [middleX, middleY] = [mean(x, placed), mean(y, placed)];
  const spread = placed.reduce(
    (sum, site) => sum + Math.hypot(x[site] - middleX, y[site] - middleY),
    0,
  );
  const offset = spread / placed.length / 8 || 1;
  for (const site of x.keys()) {
    if (Number.isNaN(x[site])) {
      const near = arcs[site].map((arc) => arc.to).filter((other) => !Number.isNaN(x[other]));
      x[site] = (near.length ? mean(x, near) : middleX) + offset * Math.cos(site * GOLDEN_ANGLE);
      y[site] = (near.length ? mean(y, near) : middleY) + offset * Math.sin(site * GOLDEN_ANGLE);
    }
  }
}

/**
 * Lengths are costs, kept near the median so that neither a free link nor a prohibitive one
 * collapses the drawing.
 * @param {number} size
 * @param {Link[]} links
 */
function arcsOf(size, links) {
  const costs = Float64Array.from(links, (link) => link.cost)
    .filter((cost) => cost > 0)
    .sort();
  const median = costs[costs.length >> 1] ?? 1;
  /** @type {Arc[][]} */
  const arcs = Array.from({ length: size }, () => []);
  for (const { a, b, cost } of links) {
    const length = Math.min(Math.max(cost / median, 0.03), 30);
    arcs[a].push({ to: b, length });
    arcs[b].push({ to: a, length });
  }
  return arcs;
}

/**
 * Each pivot is the site farthest from those before it.
 * @param {Arc[][]} arcs
 */
function choosePivots(arcs) {
  const nearest = new Float64Array(arcs.length).fill(Number.POSITIVE_INFINITY);
  const pivots = [];
  let site = 0;
  while (pivots.length < Math.min(PIVOTS, arcs.length)) {
    const distance = distancesFrom(arcs, site);
    pivots.push({ site, distance });
    for (const other of nearest.keys()) {
      nearest[other] = Math.min(nearest[other], distance[other]);
    }
    site = nearest.reduce((far, value, other) => (value > nearest[far] ? other : far), 0);
  }
  // Parts that no link joins are drawn just beyond each other.
  const reach = Math.max(
    ...pivots.map(({ distance }) => distance.filter(Number.isFinite).sort().at(-1) ?? 0),
  );
  return pivots.map((pivot) => ({
    ...pivot,
    distance: pivot.distance.map((value) => Math.min(value, 1.3 * reach)),
  }));
}

/**
 * Dijkstra's algorithm with a bucket for each unit of length in place of a heap (Meyer and Sanders's
 * delta-stepping). A unit is the median link. Unreachable sites are infinitely far.
 * @param {Arc[][]} arcs by site
 * @param {number} source
 */
function distancesFrom(arcs, source) {
  const distance = new Float64Array(arcs.length).fill(Number.POSITIVE_INFINITY);
  distance[source] = 0;
  const buckets = [[{ to: source, length: 0 }]];
  for (const bucket of buckets) {
    for (const { to: site, length } of bucket ?? []) {
      for (const arc of length > distance[site] ? [] : arcs[site]) {
        const further = length + arc.length;
        if (further < distance[arc.to]) {
          distance[arc.to] = further;
          buckets[Math.floor(further)] ??= [];
          buckets[Math.floor(further)].push({ to: arc.to, length: further });
        }
      }
    }
  }
  return distance;
}

/**
 * FastMap (Faloutsos and Lin): each axis is the projection on the line between two pivots, the
 * first pair being far apart and the second far apart across the first axis.
 * @param {Float64Array[]} distances from each pivot
 */
function startingPlaces(distances) {
  const ends = distances.map((distance) => distance.indexOf(0));
  /** @param {Float64Array[]} squares squared distances from each pivot */
  function longestAxis(squares) {
    let best = { from: 0, to: 0, square: 0 };
    for (const from of ends.keys()) {
      for (const to of ends.keys()) {
        if (squares[from][ends[to]] > best.square) {
          best = { from, to, square: squares[from][ends[to]] };
        }
      }
    }
    const length = Math.sqrt(best.square) || 1;
    return squares[best.from].map(
      (square, site) => (square + best.square - squares[best.to][site]) / (2 * length),
    );
  }
  const squares = distances.map((distance) => distance.map((value) => value * value));
  const x = longestAxis(squares);
  const y = longestAxis(
    squares.map((row, pivot) =>
      row.map((square, site) => square - (x[site] - x[ends[pivot]]) ** 2),
    ),
  );
  // Sites that start on one point or one line could never leave it.
  return {
    x: x.map((value, site) => value + 0.01 * Math.cos(site * GOLDEN_ANGLE)),
    y: y.map((value, site) => value + 0.01 * Math.sin(site * GOLDEN_ANGLE)),
  };
}

/**
 * Moves a site to the weighted mean of the places where each of its springs would be at rest.
 * @param {Places} places
 * @param {number} site
 * @param {Arc[]} springs
 */
function relax({ x, y }, site, springs) {
  let sumX = 0;
  let sumY = 0;
  let total = 0;
  for (const { to, length } of springs) {
    const dx = x[site] - x[to];
    const dy = y[site] - y[to];
    const stretch = length / (Math.sqrt(dx * dx + dy * dy) || 1);
    const weight = 1 / (length * length);
    sumX += weight * (x[to] + dx * stretch);
    sumY += weight * (y[to] + dy * stretch);
    total += weight;
  }
  x[site] = sumX / total;
  y[site] = sumY / total;
}

/**
 * For want of any costs: clusters along a sunflower's spiral, each a smaller spiral itself.
 * @param {number} size
 * @param {number[][]} clusters
 */
function spiralOfClusters(size, clusters) {
  const places = { x: new Float64Array(size), y: new Float64Array(size) };
  clusters.forEach((members, cluster) => {
    members.forEach((site, member) => {
      const outer = Math.sqrt(cluster + 0.5);
      const inner = 0.5 * Math.sqrt(member / members.length);
      places.x[site] =
        outer * Math.cos(cluster * GOLDEN_ANGLE) + inner * Math.cos(member * GOLDEN_ANGLE);
      places.y[site] =
        outer * Math.sin(cluster * GOLDEN_ANGLE) + inner * Math.sin(member * GOLDEN_ANGLE);
    });
  });
  return places;
}
