package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.UploadContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.twinpath.model.InvalidInputException;

/** Takes a multipart body apart. */
final class Parts {
  private static final Pattern MULTIPART =
      Pattern.compile("multipart/form-data\\s*;.*boundary=.+", Pattern.CASE_INSENSITIVE);

  /** More than there are files and options. */
  private static final int MOST_PARTS = 100;

  private static final int LONGEST_HEADERS = 4096;

  private static final long UNKNOWN_LENGTH = -1;

  private Parts() {}

  static boolean areAnnouncedBy(@Nullable String contentType) {
    return contentType != null && MULTIPART.matcher(contentType).matches();
  }

  private record Body(InputStream content, String type) implements UploadContext {
    @Override
    public long contentLength() {
      return UNKNOWN_LENGTH;
    }

    @Override
    public String getCharacterEncoding() {
      return UTF_8.name();
    }

    @Override
    public String getContentType() {
      return type;
    }

    @Override
    public InputStream getInputStream() {
      return content;
    }
  }

  static Upload read(InputStream content, String contentType, Query query) {
    Map<String, byte[]> contents = new LinkedHashMap<>();
    String fileName = null;
    FileUpload parser = new FileUpload();
    parser.setPartHeaderSizeMax(LONGEST_HEADERS);
    try {
      for (FileItemIterator parts = parser.getItemIterator(new Body(content, contentType));
          parts.hasNext(); ) {
        FileItemStream part = parts.next();
        String name = part.getFieldName().equals("start") ? "network" : part.getFieldName();
        if (name.equals("file")) {
          fileName = part.getName();
        }
        if (contents.size() == MOST_PARTS) {
          throw new IOException("it has more than " + MOST_PARTS + " parts.");
        }
        if (contents.put(name, part.openStream().readAllBytes()) != null) {
          throw new InvalidInputException(
              "There are two parts for \""
                  + name
                  + "\". Links go in the part links, and streets in the part streets.");
        }
      }
    } catch (IOException | InvalidFileNameException fault) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST,
          "The multipart body is malformed: "
              + NestedExceptionUtils.getMostSpecificCause(fault).getMessage());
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
