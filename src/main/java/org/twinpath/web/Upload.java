package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a request brought, whether as a bare file, in a JSON envelope or in parts.
 *
 * @param fileName of the instance, where the client sent one
 * @param links a file of links that goes with a file of sites
 * @param streets lines or a graph that links must follow
 * @param network a starting network, or one to verify
 * @param options those of the query, and those of the body that the query does not override
 */
record Upload(
    byte @Nullable [] instance,
    @Nullable String fileName,
    byte @Nullable [] links,
    byte @Nullable [] streets,
    byte @Nullable [] network,
    Query options) {

  /** The same for two requests that say the same, whatever the order of their parts and options. */
  String hash() {
    MessageDigest digest = DigestUtils.getSha256Digest();
    List<byte @Nullable []> pieces =
        new ArrayList<>(
            Arrays.asList(
                instance,
                links,
                streets,
                network,
                fileName == null ? null : fileName.getBytes(UTF_8)));
    new TreeMap<>(options.values())
        .forEach(
            (name, value) ->
                Collections.addAll(pieces, name.getBytes(UTF_8), value.getBytes(UTF_8)));
    for (byte[] piece : pieces) {
      digest.update(((piece == null ? -1 : piece.length) + ":").getBytes(UTF_8));
      digest.update(piece == null ? new byte[0] : piece);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  Upload withOptions(Query changed) {
    return new Upload(instance, fileName, links, streets, network, changed);
  }
}
