package org.twinpath.web;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.twinpath.format.InputLimits;
import org.twinpath.model.InvalidInputException;

/**
 * The most that requests may bring. A limit on input that is not set is the readers' default.
 *
 * @param maxUploadSize of a request's body as sent
 * @param maxExpandedSize of a file after gzip
 * @param maxOpenStreams event streams on this node, and as many answers held by {@code ?wait}
 * @param maxConcurrentUploads files that this node reads or writes at once
 * @param maxOpenRequests requests of any kind that are under way on this node; unless set, what the
 *     heap allows
 */
@ConfigurationProperties("twinpath")
record RequestLimits(
    @Nullable DataSize maxUploadSize,
    @Nullable DataSize maxExpandedSize,
    @Nullable Integer maxSites,
    @Nullable Long maxLinks,
    @Nullable Integer maxJsonDepth,
    @DefaultValue("2000") int maxOpenStreams,
    @DefaultValue("4") int maxConcurrentUploads,
    @Nullable Integer maxOpenRequests) {

  static final String STREAMS = "twinpath.max-open-streams";
  static final String UPLOADS = "twinpath.max-concurrent-uploads";
  static final String REQUESTS = "twinpath.max-open-requests";

  /** The most characters of all options together. A list of 100,000 ids fits. */
  static final int OPTION_CHARACTERS = 1_000_000;

  /** The open requests that the default allows beside the streams and the waits. */
  private static final int OTHER_REQUESTS = 2000;

  RequestLimits {
    // A body is held in one array.
    if (maxUploadSize != null && maxUploadSize.toBytes() > DataSize.ofGigabytes(1).toBytes()) {
      throw new IllegalArgumentException("twinpath.max-upload-size must be at most 1GB.");
    }
    if (maxOpenStreams < 1
        || maxConcurrentUploads < 1
        || (maxOpenRequests != null && maxOpenRequests < 1)) {
      throw new IllegalArgumentException(
          STREAMS + ", " + REQUESTS + " and " + UPLOADS + " must be at least 1.");
    }
  }

  int openRequests() {
    return maxOpenRequests != null
        ? maxOpenRequests
        : (int) Math.min(2L * maxOpenStreams + OTHER_REQUESTS, HeapShares.requestsThatFit());
  }

  /** Streams alone must not keep their own key from sending anything else. */
  int openStreams() {
    return Math.min(maxOpenStreams, Math.max(1, openRequests() - openRequests() / 4));
  }

  InputLimits input() {
    InputLimits usual = InputLimits.DEFAULTS;
    return new InputLimits(
        maxUploadSize == null ? usual.bytes() : maxUploadSize.toBytes(),
        maxExpandedSize == null ? usual.expandedBytes() : maxExpandedSize.toBytes(),
        maxSites == null ? usual.sites() : maxSites,
        maxLinks == null ? usual.links() : maxLinks,
        maxJsonDepth == null ? usual.jsonDepth() : maxJsonDepth);
  }

  int uploadBytes() {
    return Math.toIntExact(input().bytes());
  }

  /** Options are stored with a job, and come with every answer about it. */
  static void checkOptions(Map<String, ?> options) {
    long characters =
        options.entrySet().stream()
            .mapToLong(
                option -> (long) option.getKey().length() + option.getValue().toString().length())
            .sum();
    if (characters > OPTION_CHARACTERS) {
      throw new InvalidInputException(
          "The options have "
              + characters
              + " characters together: the limit \"optionLength\" is "
              + OPTION_CHARACTERS
              + ". Put needs, requirements and costs into the file.");
    }
  }
}
