package org.twinpath.web;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.twinpath.format.InputLimits;

/**
 * The most that requests may bring. A limit on input that is not set is the readers' default.
 *
 * @param maxUploadSize of a request's body as sent
 * @param maxExpandedSize of a file after gzip
 * @param maxOpenStreams event streams on this node, and as many answers held by {@code ?wait}
 * @param maxConcurrentUploads files that this node parses at once, and large ones that it receives
 */
@ConfigurationProperties("twinpath")
record RequestLimits(
    @Nullable DataSize maxUploadSize,
    @Nullable DataSize maxExpandedSize,
    @Nullable Integer maxSites,
    @Nullable Long maxLinks,
    @Nullable Integer maxJsonDepth,
    @DefaultValue("2000") int maxOpenStreams,
    @DefaultValue("4") int maxConcurrentUploads) {

  static final String STREAMS = "twinpath.max-open-streams";
  static final String UPLOADS = "twinpath.max-concurrent-uploads";

  RequestLimits {
    // A body is held in one array.
    if (maxUploadSize != null && maxUploadSize.toBytes() > DataSize.ofGigabytes(1).toBytes()) {
      throw new IllegalArgumentException("twinpath.max-upload-size must be at most 1GB.");
    }
    if (maxOpenStreams < 1 || maxConcurrentUploads < 1) {
      throw new IllegalArgumentException(STREAMS + " and " + UPLOADS + " must be at least 1.");
    }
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
}
