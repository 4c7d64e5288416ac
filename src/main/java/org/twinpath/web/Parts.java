package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.twinpath.format.FileContent;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.MemoryUse;

/**
 * Takes a multipart body apart. The files of a Shapefile share one part's name, and are joined into
 * a zip archive.
 */
final class Parts {
  private static final Pattern MULTIPART =
      Pattern.compile("multipart/form-data\\s*;.*boundary=.+", Pattern.CASE_INSENSITIVE);

  private static final Set<String> LAYERS = Set.of("file", "links", "streets");
  private static final Pattern OF_SHAPEFILE =
      Pattern.compile("(?is).+\\.(shp|shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\\.xml)");
  private static final byte[] START_OF_SHP = {0, 0, 0x27, 0x0A};

  /** An archive is written to a buffer that doubles, and is then copied. */
  private static final int HEAP_PER_ARCHIVED_BYTE = 3;

  /** More than there are files and options. */
  private static final int MOST_PARTS = 100;

  private static final int LONGEST_HEADERS = 4096;

  private Parts() {}

  static boolean areAnnouncedBy(@Nullable String contentType) {
    return contentType != null && MULTIPART.matcher(contentType).matches();
  }

  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  private record Part(@Nullable String fileName, byte[] content) {}

  static Upload read(HttpServletRequest request, InputStream content, Query query, MemoryUse memory)
      throws IOException {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    String fileName = null;
    for (Map.Entry<String, List<Part>> field : byName(request, content).entrySet()) {
      List<Part> parts = field.getValue();
      contents.put(field.getKey(), joined(field.getKey(), parts, memory));
      if (field.getKey().equals("file")) {
        // Of a Shapefile's names the shortest is its stem with a plain extension.
        fileName =
            parts.stream()
                .map(Part::fileName)
                .filter(Objects::nonNull)
                .min(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .orElse(null);
      }
    }
    byte[] instance = unlessEmpty(contents.remove("file"));
    byte[] links = unlessEmpty(contents.remove("links"));
    byte[] streets = unlessEmpty(contents.remove("streets"));
    byte[] network = unlessEmpty(contents.remove("network"));
    Map<String, String> options = new LinkedHashMap<>();
    contents.forEach((name, text) -> options.put(name, new String(text, StandardCharsets.UTF_8)));
    if (instance == null && query.text(RequestOption.INSTANCE_FROM.name()).isEmpty()) {
      requireOptionsOnly(options.keySet());
    }
    return new Upload(instance, fileName, links, streets, network, query.over(options));
  }

  private static Map<String, List<Part>> byName(HttpServletRequest request, InputStream content) {
    Map<String, List<Part>> byName = new LinkedHashMap<>();
    FileUpload parser = new FileUpload();
    parser.setPartHeaderSizeMax(LONGEST_HEADERS);
    parser.setHeaderEncoding(UTF_8.name());
    ServletRequestContext body =
        new ServletRequestContext(request) {
          @Override
          public InputStream getInputStream() {
            return content;
          }
        };
    try {
      FileItemIterator parts = parser.getItemIterator(body);
      for (int count = 0; parts.hasNext(); count++) {
        if (count == MOST_PARTS) {
          throw new IOException("it has more than " + MOST_PARTS + " parts.");
        }
        FileItemStream part = parts.next();
        String name = part.getFieldName().equals("start") ? "network" : part.getFieldName();
        byName
            .computeIfAbsent(name, first -> new ArrayList<>())
            .add(
                new Part(
                    LAYERS.contains(name) ? part.getName() : null,
                    part.openStream().readAllBytes()));
      }
    } catch (IOException | InvalidFileNameException fault) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "The multipart body is malformed: "
              + NestedExceptionUtils.getMostSpecificCause(fault).getMessage());
    }
    return byName;
  }

  /** The content of the one part with this name, or an archive of a Shapefile's files. */
  private static byte[] joined(String name, List<Part> parts, MemoryUse memory) throws IOException {
    Map<String, byte[]> shapefile = new HashMap<>();
    for (Part part : parts) {
      if (part.fileName != null && OF_SHAPEFILE.matcher(part.fileName).matches()) {
        shapefile.put(part.fileName, part.content);
      }
    }
    byte[] first = parts.get(0).content;
    // A form sends a part with neither content nor a file's name where no file was chosen.
    if (parts.size() == 1
        && first.length == 0
        && !Objects.toString(parts.get(0).fileName, "").isEmpty()) {
      throw new InvalidInputException("The file in the part \"" + name + "\" is empty.");
    }
    // A single part that is named .shp may be an archive already, as the command line sends it.
    boolean bareShp = Arrays.equals(Arrays.copyOf(first, START_OF_SHP.length), START_OF_SHP);
    if (shapefile.size() == parts.size() && (parts.size() > 1 || bareShp)) {
      long heap =
          HEAP_PER_ARCHIVED_BYTE * parts.stream().mapToLong(part -> part.content.length).sum();
      memory.add(heap);
      byte[] archive = FileContent.archive(shapefile);
      memory.add(-heap);
      return archive;
    }
    if (parts.size() > 1) {
      throw new InvalidInputException(
          "There are two parts for \""
              + name
              + "\". Links go in the part links, and streets in the part streets. Only the files of a Shapefile may share a part's name.");
    }
    return first;
  }

  /** Without an instance, a part that is no option is most likely the file under a wrong name. */
  private static void requireOptionsOnly(Set<String> partNames) {
    for (String name : partNames) {
      if (!RequestOption.names(RequestOption.ALL).contains(name)) {
        throw new InvalidInputException(
            "The part \"" + name + "\" is unknown. The instance goes in the part \"file\".");
      }
    }
  }

  /** A form sends an empty part for a file that was not chosen. */
  private static byte @Nullable [] unlessEmpty(byte @Nullable [] content) {
    return content == null || content.length == 0 ? null : content;
  }
}
