package org.twinpath.format.internal.input;

/** The kinds of question. The manual lists each. */
public enum QuestionCode {
  CRS,
  ENCODING,
  HIDDEN,
  NO_SHAPE,
  POLYGONS,
  UNREAD_PART
}
