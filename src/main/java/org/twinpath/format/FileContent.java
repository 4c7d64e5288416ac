package org.twinpath.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.twinpath.format.internal.input.TextDecoder;

/** The bytes that {@link InstanceReader} takes for a file on a disk. */
public final class FileContent {
  private static final List<String> SHAPEFILE_PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private FileContent() {}

  /**
   * The file's content, but no more than one byte past the limit. For a {@code .shp} it is a zip
   * archive that also holds the files beside it.
   */
  public static byte[] of(Path file, InputLimits limits) throws IOException {
    String name = String.valueOf(file.getFileName());
    byte[] content = read(file, limits);
    if (!name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
      return content;
    }
    String stem = name.substring(0, name.length() - "shp".length());
    Map<String, byte[]> parts = new HashMap<>();
    for (String part : SHAPEFILE_PARTS) {
      Optional<Path> beside =
          Stream.of(part, part.toUpperCase(Locale.ROOT))
              .map(extension -> file.resolveSibling(stem + extension))
              .filter(Files::exists)
              .findFirst();
      if (beside.isPresent()) {
        parts.put(stem + part, part.equals("shp") ? content : read(beside.get(), limits));
      }
    }
    return archive(parts);
  }

  /** Files as one zip archive. The same names and contents always give the same bytes. */
  public static byte[] archive(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] read(Path file, InputLimits limits) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return TextDecoder.readPast(stream, limits.bytes());
    }
  }
}
