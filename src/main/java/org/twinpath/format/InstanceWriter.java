package org.twinpath.format;

import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.output.InstanceClu;
import org.twinpath.format.internal.output.InstanceGtsplib;
import org.twinpath.format.internal.output.InstanceJson;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;

/** The formats in which an instance is written. Each refuses what would change the problem. */
public enum InstanceWriter {
  /** Keeps all of the problem but the listed links inside a cluster, which no network can use. */
  JSON("json"),
  /** Numbers sites and clusters from 1. Of the constraints it carries required links. */
  GTSPLIB("gtsp"),
  /** Numbers sites from 0 and clusters from 1, and carries no constraints. */
  CLU("clu");

  private final String extension;

  InstanceWriter(String extension) {
    this.extension = extension;
  }

  /** The writer with this {@link #id}, or an {@link InvalidInputException} that lists them. */
  public static InstanceWriter named(String id) {
    return Choices.named(InstanceWriter.class, "format", id);
  }

  /** The writer for a file's extension, or an {@link InvalidInputException} that lists them. */
  public static InstanceWriter ofFileName(String fileName) {
    return Choices.ofFileName(InstanceWriter.class, fileName, InstanceWriter::extension);
  }

  /** The name in options. */
  public String id() {
    return Choices.id(this);
  }

  /** The extension of a file, without the dot. */
  public String extension() {
    return extension;
  }

  /**
   * The text of the file, to be stored as UTF-8.
   *
   * @throws InvalidInputException if the format cannot carry the instance
   */
  public String write(Instance instance) {
    if (this == JSON) {
      return InstanceJson.write(instance);
    }
    Requirements all = instance.requirements();
    refuseIf(!instance.isAllProtected(), "connected or optional sites, or sources");
    refuseIf(new Problem(instance).hasDuties(), "risks or digs");
    refuseIf(instance.sites().stream().anyMatch(site -> site.openingCost() != 0), "opening costs");
    refuseIf(
        !all.requiredSites().isEmpty() || !all.forbiddenSites().isEmpty(),
        "required or forbidden sites");
    refuseIf(!all.forbiddenLinks().isEmpty(), "forbidden links");
    refuseIf(this == CLU && !all.requiredLinks().isEmpty(), "required links");
    boolean tabulates = this == CLU || !InstanceGtsplib.keepsCoordinates(instance);
    refuseIf(
        tabulates && instance.linkCount() > InputLimits.DEFAULTS.links(),
        "so many links within the default limit");
    return this == CLU ? InstanceClu.write(instance) : InstanceGtsplib.write(instance);
  }

  private void refuseIf(boolean present, String feature) {
    if (present) {
      throw new InvalidInputException(
          "The format " + id() + " cannot carry " + feature + ". Write JSON instead.");
    }
  }
}
