package org.twinpath.worker;

import static org.twinpath.worker.StoredValues.readAll;
import static org.twinpath.worker.StoredValues.readLink;
import static org.twinpath.worker.StoredValues.readNumbers;
import static org.twinpath.worker.StoredValues.readText;
import static org.twinpath.worker.StoredValues.writeAll;
import static org.twinpath.worker.StoredValues.writeLink;
import static org.twinpath.worker.StoredValues.writeNumbers;
import static org.twinpath.worker.StoredValues.writeText;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.function.Uncheck;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Terms;

/**
 * An instance as compressed bytes, exact to the last bit of every cost. Jobs keep this and not the
 * uploaded file, so that a stored network means the same sites whatever a later version's readers
 * would make of that file. The layout is stored data: change it only under a new version byte.
 */
public final class InstanceCodec {
  /**
   * Written whenever it holds the instance: the fingerprints of stored idempotency keys are hashes
   * of these bytes.
   */
  private static final int ALL_PROTECTED = 1;

  /** Each site ends in a byte for its need. */
  private static final int WITH_NEEDS = 2;

  /** Version 2, with the instance's details at the end. */
  private static final int WITH_DETAILS = 3;

  /**
   * Version 3 with the map's credit and edge, each link's kind of street, and the risks and terms.
   * A long text that several fields hold is written once.
   */
  private static final int WITH_STREETS = 4;

  /** A need is stored as its index in this list. */
  private static final List<Need> NEEDS =
      List.of(Need.OPTIONAL, Need.CONNECTED, Need.PROTECTED, Need.SOURCE);

  private static final int DISTANCES = 0;
  private static final int MATRIX = 1;
  private static final int LISTS = 2;

  /** A factor, and then distances. */
  private static final int PRICED_DISTANCES = 3;

  private static final int END_OF_LIST = -1;

  private InstanceCodec() {}

  public static byte[] encode(Instance instance) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
      boolean withDetails =
          !instance.details().equals(Details.NONE) || TermsCodec.isNeededFor(instance);
      boolean withNeeds =
          withDetails || instance.sites().stream().anyMatch(site -> site.need() != Need.PROTECTED);
      out.writeByte(withDetails ? WITH_STREETS : withNeeds ? WITH_NEEDS : ALL_PROTECTED);
      writeText(out, instance.name());
      out.writeInt(instance.siteCount());
      for (Site site : instance.sites()) {
        writeSite(out, site);
        if (withNeeds) {
          out.writeByte(NEEDS.indexOf(site.need()));
        }
      }
      writeCosts(out, instance.costs());
      Requirements requirements = instance.requirements();
      writeAll(out, requirements.requiredSites(), out::writeInt);
      writeAll(out, requirements.forbiddenSites(), out::writeInt);
      writeAll(out, requirements.requiredLinks(), link -> writeLink(out, link));
      writeAll(out, requirements.forbiddenLinks(), link -> writeLink(out, link));
      if (withDetails) {
        DetailsCodec.write(out, instance.details());
        TermsCodec.write(out, instance);
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #encode} wrote; never give it a user's bytes. */
  public static Instance decode(byte[] bytes) {
    return decode(bytes, MemoryUse.UNLIMITED);
  }

  /** As {@link #decode(byte[])}, asking for the memory of each part as it comes. */
  public static Instance decode(byte[] bytes, MemoryUse memory) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
      int version = in.readByte();
      if (version < ALL_PROTECTED || version > WITH_STREETS) {
        throw new IOException("The instance was stored by a later version (" + version + ").");
      }
      String name = readText(in);
      List<Site> sites = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        Site site = readSite(in);
        memory.add(InstanceHeap.ofSite(site));
        sites.add(version >= WITH_NEEDS ? site.withNeed(NEEDS.get(in.readByte())) : site);
      }
      LinkCosts costs = readCosts(in, sites.size(), memory);
      Requirements requirements =
          new Requirements(
              new HashSet<>(readAll(in, in::readInt)),
              new HashSet<>(readAll(in, in::readInt)),
              new HashSet<>(readAll(in, () -> readLink(in))),
              new HashSet<>(readAll(in, () -> readLink(in))));
      Details details =
          version >= WITH_DETAILS
              ? DetailsCodec.read(in, version >= WITH_STREETS, memory)
              : Details.NONE;
      Instance instance = new Instance(name, sites, costs, requirements, details);
      return version >= WITH_STREETS ? TermsCodec.readInto(instance, in, memory) : instance;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static void writeSite(DataOutputStream out, Site site) throws IOException {
    writeText(out, site.id());
    writeText(out, site.cluster());
    out.writeBoolean(site.label() != null);
    if (site.label() != null) {
      writeText(out, site.label());
    }
    Position position = site.position();
    out.writeBoolean(position != null);
    if (position != null) {
      out.writeDouble(position.x());
      out.writeDouble(position.y());
      out.writeBoolean(position.geographic());
    }
    out.writeDouble(site.openingCost());
  }

  private static Site readSite(DataInputStream in) throws IOException {
    return new Site(
        readText(in),
        readText(in),
        in.readBoolean() ? readText(in) : null,
        in.readBoolean() ? new Position(in.readDouble(), in.readDouble(), in.readBoolean()) : null,
        in.readDouble(),
        Need.PROTECTED,
        List.of(),
        Terms.NONE,
        null);
  }

  private static void writeCosts(DataOutputStream out, LinkCosts costs) throws IOException {
    if (costs instanceof DistanceCosts distances) {
      out.writeByte(distances.factor() == 1 ? DISTANCES : PRICED_DISTANCES);
      if (distances.factor() != 1) {
        out.writeDouble(distances.factor());
      }
      writeText(out, distances.metric().name());
      for (int site = 0; site < costs.siteCount(); site++) {
        double[] point = distances.point(site);
        out.writeByte(point.length);
        writeNumbers(out, point);
      }
    } else if (costs instanceof MatrixCosts) {
      out.writeByte(MATRIX);
      for (int u = 0; u < costs.siteCount(); u++) {
        for (int v = 0; v < u; v++) {
          out.writeDouble(costs.cost(u, v));
        }
      }
    } else {
      out.writeByte(LISTS);
      for (int site = 0; site < costs.siteCount(); site++) {
        writeLinksToLaterSites(out, costs, site);
      }
    }
  }

  private static void writeLinksToLaterSites(DataOutputStream out, LinkCosts costs, int site)
      throws IOException {
    List<Integer> others = new ArrayList<>();
    costs.forEachLink(site, (other, cost) -> others.add(other));
    for (int other : others) {
      if (other > site) {
        out.writeInt(other);
        out.writeDouble(costs.cost(site, other));
      }
    }
    out.writeInt(END_OF_LIST);
  }

  private static LinkCosts readCosts(DataInputStream in, int siteCount, MemoryUse memory)
      throws IOException {
    int kind = in.readByte();
    if (kind == DISTANCES || kind == PRICED_DISTANCES) {
      double factor = kind == DISTANCES ? 1 : in.readDouble();
      Metric metric = Metric.valueOf(readText(in));
      double[][] points = new double[siteCount][];
      for (int site = 0; site < siteCount; site++) {
        points[site] = readNumbers(in, in.readByte());
      }
      return new DistanceCosts(metric, points, factor);
    }
    if (kind == MATRIX) {
      memory.add(InstanceHeap.ofMatrix(siteCount));
      // The table asks for its pairs row by row, as they were written.
      return MatrixCosts.of(siteCount, (u, v) -> Uncheck.get(in::readDouble));
    }
    ListedCosts.Builder lists = new ListedCosts.Builder();
    for (int site = 0; site < siteCount; site++) {
      for (int other = in.readInt(); other != END_OF_LIST; other = in.readInt()) {
        memory.add(InstanceHeap.PER_LISTED_LINK);
        lists.add(site, other, in.readDouble());
      }
    }
    return lists.build(siteCount);
  }
}
