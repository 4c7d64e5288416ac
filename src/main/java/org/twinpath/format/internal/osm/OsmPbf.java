package org.twinpath.format.internal.osm;

import com.google.protobuf.CodedInputStream;
import crosby.binary.Fileformat.Blob;
import crosby.binary.Fileformat.BlobHeader;
import crosby.binary.Osmformat.DenseNodes;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.Osmformat.Node;
import crosby.binary.Osmformat.PrimitiveBlock;
import crosby.binary.Osmformat.PrimitiveGroup;
import crosby.binary.Osmformat.Way;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.zip.InflaterInputStream;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.InvalidInputException;

/**
 * An {@code .osm.pbf} file, decoded by OpenStreetMap's own library. The blocks are unpacked here,
 * since the library's stream allocates whatever size a block claims.
 */
public final class OsmPbf implements OsmFile {
  /** The format allows no larger block. */
  private static final int MOST_BLOCK_BYTES = 32 << 20;

  /** Only one block is in memory at a time, so all together may pass the usual limit this often. */
  private static final int EXPANSION = 4;

  private static final double NANODEGREES = 1e9;
  private static final Set<String> KNOWN_FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final byte[] content;
  private final Limits limits;

  /** Where the blocks begin that the pass over the ways has found to hold no node's position. */
  private final Set<Integer> withoutNodes = new HashSet<>();

  public OsmPbf(byte[] content, Limits limits) {
    this.content = content;
    this.limits = limits;
  }

  /** Whether a file begins with the format's header block. */
  public static boolean isOne(byte[] bytes) {
    return bytes.length > 15
        && new String(bytes, 4, 11, StandardCharsets.ISO_8859_1).equals("\n\tOSMHeader");
  }

  @Override
  public void ways(WayReceiver receiver) {
    eachGroup(
        Set.of(),
        (block, group) -> {
          IntFunction<String> text = textsOf(block);
          for (Way way : group.getWaysList()) {
            Map<String, String> tags = new HashMap<>();
            for (int at = 0; at < way.getKeysCount(); at++) {
              tags.put(text.apply(way.getKeys(at)), text.apply(way.getVals(at)));
            }
            receiver.way(way.getId(), tags, () -> summed(way.getRefsCount(), way::getRefs));
          }
        });
  }

  /** Decodes each text of a block once, when it is first used. */
  private static IntFunction<String> textsOf(PrimitiveBlock block) {
    String[] texts = new String[block.getStringtable().getSCount()];
    return at -> {
      if (texts[at] == null) {
        texts[at] = block.getStringtable().getS(at).toStringUtf8();
      }
      return texts[at];
    };
  }

  @Override
  public void nodes(NodeReceiver receiver) {
    eachGroup(
        Set.copyOf(withoutNodes),
        (block, group) -> {
          for (Node node : group.getNodesList()) {
            give(block, node.getId(), node.getLon(), node.getLat(), receiver);
          }
          DenseNodes dense = group.getDense();
          giveAll(block, dense.getIdCount(), dense::getId, dense::getLon, dense::getLat, receiver);
          for (Way way : group.getWaysList()) {
            giveAll(block, way.getLonCount(), way::getRefs, way::getLon, way::getLat, receiver);
          }
        });
  }

  /** Gives nodes of which each value is stored as its difference from the one before. */
  private static void giveAll(
      PrimitiveBlock block,
      int count,
      IntToLongFunction ids,
      IntToLongFunction longitudes,
      IntToLongFunction latitudes,
      NodeReceiver receiver) {
    long id = 0;
    long longitude = 0;
    long latitude = 0;
    for (int at = 0; at < count; at++) {
      id += ids.applyAsLong(at);
      longitude += longitudes.applyAsLong(at);
      latitude += latitudes.applyAsLong(at);
      give(block, id, longitude, latitude, receiver);
    }
  }

  private static void give(
      PrimitiveBlock block, long id, long longitude, long latitude, NodeReceiver receiver) {
    receiver.node(
        id,
        (block.getLonOffset() + block.getGranularity() * longitude) / NANODEGREES,
        (block.getLatOffset() + block.getGranularity() * latitude) / NANODEGREES);
  }

  private static long[] summed(int count, IntToLongFunction differences) {
    long[] values = new long[count];
    for (int at = 0; at < count; at++) {
      values[at] = (at == 0 ? 0 : values[at - 1]) + differences.applyAsLong(at);
    }
    return values;
  }

  private static boolean placesNodes(PrimitiveGroup group) {
    return group.hasDense()
        || group.getNodesCount() > 0
        || group.getWaysList().stream().anyMatch(way -> way.getLonCount() > 0);
  }

  private void eachGroup(Set<Integer> skipped, BiConsumer<PrimitiveBlock, PrimitiveGroup> reader) {
    ByteBuffer file = ByteBuffer.wrap(content);
    long expanded = 0;
    while (file.hasRemaining()) {
      int start = file.position();
      try {
        BlobHeader header = BlobHeader.parseFrom(next(file, file.getInt()));
        CodedInputStream blob = next(file, header.getDatasize());
        if (skipped.contains(start)) {
          continue;
        }
        byte[] data = unpacked(Blob.parseFrom(blob));
        expanded += data.length;
        limits.checkExpandedBytes(expanded / EXPANSION);
        limits.memory().checkpoint();
        if (header.getType().equals("OSMHeader")) {
          HeaderBlock.parseFrom(data).getRequiredFeaturesList().forEach(OsmPbf::requireKnown);
        } else if (header.getType().equals("OSMData")) {
          PrimitiveBlock block = PrimitiveBlock.parseFrom(data);
          block.getPrimitivegroupList().forEach(group -> reader.accept(block, group));
          if (block.getPrimitivegroupList().stream().noneMatch(OsmPbf::placesNodes)) {
            withoutNodes.add(start);
          }
        }
      } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException cause) {
        throw new InvalidInputException(
            "Byte %d: the PBF file is damaged or cut short. Download it again; with curl, send it by -F or --data-binary."
                .formatted(start),
            cause);
      }
    }
  }

  private static CodedInputStream next(ByteBuffer file, int length) {
    ByteBuffer part = file.slice(file.position(), length);
    file.position(file.position() + length);
    return CodedInputStream.newInstance(part);
  }

  private static byte[] unpacked(Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new InvalidInputException(
          "The PBF file is compressed by another method than zlib. Rewrite it with osmium cat.");
    }
    try (InputStream stream = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] data = stream.readNBytes(MOST_BLOCK_BYTES);
      if (stream.read() >= 0) {
        throw new IOException("A block is larger than the format allows.");
      }
      return data;
    }
  }

  private static void requireKnown(String feature) {
    if (!KNOWN_FEATURES.contains(feature)) {
      throw new InvalidInputException(
          "The PBF file needs the feature %s, which is not read. Take a plain extract of today's map, without its history."
              .formatted(Messages.quote(feature)));
    }
  }
}
