/** Leaflet, from its WebJar. Give it elements and never strings to show: it takes those for markup. */
export * from "../../webjars/leaflet/dist/leaflet-src.esm.js";
