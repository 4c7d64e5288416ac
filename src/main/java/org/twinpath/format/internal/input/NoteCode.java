package org.twinpath.format.internal.input;

/** The kinds of note. None of them can change a design or its cost, and the manual lists each. */
public enum NoteCode {
  ENCODING,
  DRAWING,
  UNREAD_FILES,
  EMPTY_FEATURES,
  WARNING
}
