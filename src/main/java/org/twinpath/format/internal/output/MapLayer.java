package org.twinpath.format.internal.output;

/** What a map shows, from the bottom to the top, and how each kind of thing is drawn. */
enum MapLayer {
  CANDIDATE("Link not built", "#c5ccd6", 1.5, ""),
  REQUIRED_LINK("Required link", "#7fd6bf", 14, ""),
  SHARED_LINK("Weak together", "#f0a030", 12, ""),
  WEAK_LINK("Weak link", "#c00", 10, " stroke-dasharray=\"8 5\" stroke-linecap=\"butt\""),
  FORBIDDEN_LINK("Forbidden link", "#5a6678", 3.5, " stroke-dasharray=\"1 8\""),
  BUILT("Link to build", "#17202e", 3, ""),
  EXISTING("Existing link in use", "#0782a8", 3, ""),
  UNCHOSEN("Site not chosen", "#9aa5b5", 7, " opacity=\"0.6\""),
  REQUIRED_SITE("Required site", "#7fd6bf", 28, ""),
  WEAK_SITE("Weak site", "#c00", 22, ""),
  FORBIDDEN_SITE("Forbidden site", "#5a6678", 11, " stroke-linecap=\"square\""),
  OPTIONAL("Optional site in use", "#17202e", 8, ""),
  CONNECTED("Connected site", "#b5338a", 11, ""),
  PROTECTED("Protected site", "#1f5fd6", 16, ""),
  SOURCE("Source", "#0a7d4b", 19, " stroke-linecap=\"square\""),
  /** Takes the place of the needs where all sites are protected. */
  CHOSEN("Chosen site", "#1f5fd6", 16, "");

  final String meaning;
  final String colour;
  private final double width;
  private final String attributes;

  MapLayer(String meaning, String colour, double width, String attributes) {
    this.meaning = meaning;
    this.colour = colour;
    this.width = width;
    this.attributes = attributes;
  }

  boolean isOfSites() {
    return compareTo(UNCHOSEN) >= 0;
  }

  /** Whether the layer draws a site or a link itself, and not a mark that is added to one. */
  boolean isBody() {
    return switch (this) {
      case BUILT, EXISTING, UNCHOSEN, OPTIONAL, CONNECTED, PROTECTED, SOURCE, CHOSEN -> true;
      default -> false;
    };
  }

  /** Opens the group that holds this layer's paths. */
  void open(XmlText svg, String stroke, double size) {
    svg.line(
        "<g stroke=\"{}\" stroke-width=\"{}\"" + attributes + ">",
        stroke,
        Math.rint(100 * width * size) / 100);
  }
}
