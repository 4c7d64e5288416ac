package org.twinpath.format.internal.input;

/** The kinds of note. None of them can change a design or its cost, and the manual lists each. */
public enum NoteCode {
  ENCODING,
  DIRECTED,
  DRAWING,
  DROPPED_LINKS,
  IDLE_SITES,
  ISLANDS,
  SKIPPED_ROWS,
  UNREAD_FIELDS,
  UNREAD_FILES,
  EMPTY_FEATURES,
  OUTLINES
}
