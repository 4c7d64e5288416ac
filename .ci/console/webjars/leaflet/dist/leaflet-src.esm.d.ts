// Gives the module that the service serves at this path the types of that release.
export * from "leaflet";
