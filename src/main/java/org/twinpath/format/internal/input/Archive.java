package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.twinpath.model.InvalidInputException;

/**
 * The files of a zip archive, in memory. All together fall under the limit on expanded bytes,
 * whatever sizes the archive claims.
 */
public final class Archive {
  private static final int MOST_FILES = 10_000;

  /** What file managers put beside a user's files. */
  private static final Pattern LITTER =
      Pattern.compile("(?i)(.*/)?(__MACOSX/.*|\\.[^/]*|Thumbs\\.db)");

  /** What holds no sites and no links: documents, pictures, styles, indexes and metadata. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(.*/)?(readme|licen[cs]e)[^/]*|.*\\.(\\w{3}\\.xml|pdf|html?|md|docx?|png|jpe?g|gif|svg|bmp|tiff?"
              + "|dae|sld|lyrx?|xsl|qm[dl]|qpj|csvt|prj|cpg|shx|[sf]b[nx]|qix|atx|ai[nh]|ixs|mxs|lock)");

  private final Map<String, byte[]> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Archive() {}

  public static boolean isOne(byte[] bytes) {
    return TextDecoder.startsWith(bytes, 'P', 'K', 3, 4)
        || TextDecoder.startsWith(bytes, 'P', 'K', 5, 6);
  }

  /** Unpacks the files whose names are wanted. */
  public static Archive open(byte[] bytes, Limits limits, Predicate<String> wanted) {
    Archive archive = new Archive();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.size() > MOST_FILES) {
        throw new InvalidInputException("The archive holds more than " + MOST_FILES + " files.");
      }
      entries.removeIf(entry -> !wanted.test(entry.getName()));
      long expanded = 0;
      for (ZipArchiveEntry entry : entries) {
        byte[] content = read(zip, entry, limits.most().expandedBytes() - expanded, limits);
        expanded += content.length;
        limits.checkExpandedBytes(expanded);
        String name = entry.getName().replace('\\', '/');
        if (!entry.isDirectory() && !LITTER.matcher(name).matches()) {
          archive.files.put(name, content);
        }
      }
    } catch (IOException cause) {
      throw new InvalidInputException(
          "The zip archive is damaged or cut short. With curl, send it by --data-binary.", cause);
    }
    return archive;
  }

  private static byte[] read(ZipFile zip, ZipArchiveEntry entry, long most, Limits limits)
      throws IOException {
    boolean usual = entry.getMethod() == ZipEntry.STORED || entry.getMethod() == ZipEntry.DEFLATED;
    if (!usual || !zip.canReadEntryData(entry)) {
      throw new InvalidInputException(
          quote(entry.getName())
              + " in the archive has a password or an unusual compression. Zip it again without.");
    }
    try (InputStream content = zip.getInputStream(entry)) {
      return TextDecoder.expand(content, most, limits);
    }
  }

  /** The names of all files, in alphabetical order. */
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  /** The names of the files that may hold sites or links. A Shapefile goes by its .shp. */
  public List<String> dataFiles() {
    return names().stream()
        .filter(name -> !COMPANION.matcher(name).matches())
        .filter(name -> !(name.matches("(?i).*\\.dbf") && isPartOfShapefile(name)))
        .toList();
  }

  private boolean isPartOfShapefile(String name) {
    return files.containsKey(name.replaceFirst("\\w+$", "shp"));
  }

  /** The names with this extension, in any letter case. */
  public List<String> endingIn(String extension) {
    return names().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
        .toList();
  }

  public Optional<byte[]> file(String name) {
    return Optional.ofNullable(files.get(name));
  }

  /** A file's name without its folders and its extension. */
  public static String stem(String name) {
    return name.substring(name.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
  }
}
