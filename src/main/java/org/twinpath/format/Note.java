package org.twinpath.format;

/**
 * Something that a reader remarks on, and that cannot change the design or its cost.
 *
 * @param code names the kind of note, and stays the same in later releases
 */
public record Note(String code, String message) {}
