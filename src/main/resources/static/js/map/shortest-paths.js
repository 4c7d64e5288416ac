/** @typedef {{ to: number, length: number }} Arc */

/**
 * Dijkstra's algorithm with a binary heap, in O(m log m). Unreachable sites are infinitely far.
 * @param {Arc[][]} arcs by site
 * @param {number} source
 */
export function distancesFrom(arcs, source) {
  const distance = new Float64Array(arcs.length).fill(Number.POSITIVE_INFINITY);
  distance[source] = 0;
  const heap = [{ to: source, length: 0 }];
  while (heap.length > 0) {
    const { to: site, length } = pop(heap);
    if (length > distance[site]) {
      continue;
    }
    for (const arc of arcs[site]) {
      if (length + arc.length < distance[arc.to]) {
        distance[arc.to] = length + arc.length;
        push(heap, { to: arc.to, length: distance[arc.to] });
      }
    }
  }
  return distance;
}

/**
 * @param {Arc[]} heap
 * @param {Arc} entry
 */
function push(heap, entry) {
  let at = heap.length;
  while (at > 0 && heap[(at - 1) >> 1].length > entry.length) {
    heap[at] = heap[(at - 1) >> 1];
    at = (at - 1) >> 1;
  }
  heap[at] = entry;
}

/** @param {Arc[]} heap */
function pop(heap) {
  const top = heap[0];
  const size = heap.length - 1;
  const last = heap[size];
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    if (child + 1 < size && heap[child + 1].length < heap[child].length) {
      child += 1;
    }
    if (heap[child].length >= last.length) {
      break;
    }
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = last;
  heap.length = size;
  return top;
}
