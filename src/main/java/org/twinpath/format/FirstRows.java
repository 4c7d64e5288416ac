package org.twinpath.format;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table, or of the sites or the links of any other file with named fields.
 *
 * @param name of the sheet, and otherwise empty
 * @param holds {@code sites} or {@code links}; null if the columns do not tell
 * @param rows each with a text for every column
 * @param fields the columns that are read, each under the option that would name it, such as {@code
 *     idField}; or else under its meaning, such as {@code required}
 */
public record FirstRows(
    String name,
    @Nullable String holds,
    List<String> columns,
    List<List<String>> rows,
    Map<String, String> fields) {}
