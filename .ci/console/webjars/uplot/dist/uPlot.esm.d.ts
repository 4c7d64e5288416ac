// Gives the module that the service serves at this path the types of the same npm release.
export { default } from "uplot";
