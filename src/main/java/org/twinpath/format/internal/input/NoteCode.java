package org.twinpath.format.internal.input;

/** The kinds of note. Each tells of a reading that is not in doubt, and the manual lists each. */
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
  OUTLINES,
  LEFT_OUT,
  PARALLEL_LINKS,
  AUDIT,
  NOTHING_EXISTS
}
