package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.twinpath.model.Failure;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DigSampler.Dig;
import org.twinpath.model.duty.Hazards.Width;

/**
 * Turns the digs of one width into duties. A site is excused from a dig whose centre lies within
 * the width of that of an unavoidable one. Those are the digs that touch the site itself or a safe
 * source and, under best effort, those that cut it off with every usable link built.
 */
final class DigDuties {
  /**
   * A dig that touches a line has its centre within half a width of it, and excuses those within
   * one more.
   */
  private static final double FROM_LINE = 1.5;

  private static final int NO_SITE = -1;

  /**
   * The places near which a dig need keep only some groups together.
   *
   * @param waiver a candidate site of a safe source, which excuses only if it is chosen
   */
  private record Zone(Segments places, double reach, Groups left, int waiver) {}

  private record Owed(Groups groups, List<Integer> waivers) {}

  private final Hazards hazards;
  private final Width width;
  private final Problem problem;
  private final GroundPlane plane;
  private final STRtree zones = new STRtree();
  private final Map<List<Groups>, Groups> meets = new HashMap<>();
  private final List<Duty> duties = new ArrayList<>();

  private DigDuties(Hazards hazards, Width width) {
    this.hazards = hazards;
    this.width = width;
    problem = hazards.problem;
    plane = GroundPlane.of(problem.instance()).orElseThrow();
  }

  /** The duties of strict protection or, given a reference, those of best effort. */
  static List<Duty> of(Hazards hazards, Width width, @Nullable Reference reference) {
    DigDuties digs = new DigDuties(hazards, width);
    Groups asked =
        hazards.problem.sources().isEmpty() ? hazards.everyone : hazards.only(width.sites());
    digs.addEnds();
    if (reference != null) {
      digs.addUnavoidable(reference);
    }
    for (Dig dig : width.digs()) {
      digs.add(dig, reference == null ? asked : digs.meet(asked, reference.after(dig.links)));
    }
    return digs.duties;
  }

  private void addEnds() {
    hazards.terminals.stream()
        .forEach(site -> addEnd(site, hazards.everyone.without(site), NO_SITE));
    if (!hazards.singlyHomed.isEmpty()) {
      for (int source : problem.sourceSites()) {
        if (problem.sitesOf(problem.clusterOf(source)).length == 1) {
          addEnd(source, hazards.everyone.without(hazards.singlyHomed), NO_SITE);
        } else {
          addEnd(source, hazards.everyone, source);
        }
      }
    }
  }

  /** A drop that is assumed not to fail counts as a part of its building. */
  private void addEnd(int site, Groups left, int waiver) {
    Segments places = new Segments();
    Coordinate at = plane.onMap(problem.instance().site(site));
    places.addPoint(at.x, at.y);
    problem
        .drops()
        .assumed(site)
        .ifPresent(
            drop ->
                drop.links()
                    .forEach(link -> places.add(plane.course(problem.instance(), link), 0)));
    add(new Zone(places, FROM_LINE * width.metres(), left, waiver));
  }

  private void addUnavoidable(Reference reference) {
    for (int edge : reference.bridges()) {
      Groups left = reference.after(edge);
      if (!left.equals(reference.whole) && !hazards.unfailing.contains(hazards.link(edge))) {
        Segments line = new Segments();
        line.add(plane.course(problem.instance(), hazards.link(edge)), 0);
        add(new Zone(line, FROM_LINE * width.metres(), left, NO_SITE));
      }
    }
    for (Dig dig : width.digs()) {
      Groups left = reference.after(dig.links);
      if (!left.equals(reference.whole)) {
        Segments centres = new Segments();
        for (int centre = 0; centre < dig.centreCount(); centre++) {
          centres.addPoint(dig.x(centre), dig.y(centre));
        }
        add(new Zone(centres, width.metres(), left, NO_SITE));
      }
    }
  }

  private void add(Zone zone) {
    Envelope box = new Envelope(zone.places.box());
    box.expandBy(zone.reach);
    zones.insert(box, zone);
  }

  /** Adds a duty for each way in which the dig's centres are excused. */
  private void add(Dig dig, Groups groups) {
    Map<Groups, List<Zone>> near = new LinkedHashMap<>();
    List<Zone> waiving = new ArrayList<>();
    zones.query(
        dig.box,
        item -> {
          Zone zone = (Zone) item;
          (zone.waiver == NO_SITE
                  ? near.computeIfAbsent(zone.left, key -> new ArrayList<>())
                  : waiving)
              .add(zone);
        });
    near.keySet().removeIf(left -> meet(groups, left).equals(groups));
    Set<Owed> seen = new HashSet<>();
    int centres = near.isEmpty() && waiving.isEmpty() ? 1 : dig.centreCount();
    for (int centre = 0; centre < centres; centre++) {
      Coordinate at = new Coordinate(dig.x(centre), dig.y(centre));
      Groups owed = groups;
      for (Map.Entry<Groups, List<Zone>> alike : near.entrySet()) {
        owed = covers(alike.getValue(), at) ? meet(owed, alike.getKey()) : owed;
      }
      List<Integer> waivers =
          waiving.isEmpty()
              ? List.of()
              : waiving.stream()
                  .filter(zone -> covers(List.of(zone), at))
                  .map(Zone::waiver)
                  .toList();
      if (!seen.add(new Owed(owed, waivers))) {
        continue;
      }
      if (waivers.isEmpty()) {
        add(dig, at, owed, waivers);
      } else {
        add(dig, at, owed.without(hazards.singlyHomed), List.of());
        add(dig, at, meet(owed, hazards.only(hazards.singlyHomed)), waivers);
      }
    }
  }

  private static boolean covers(List<Zone> zones, Coordinate at) {
    for (Zone zone : zones) {
      if (zone.places.isWithin(zone.reach, at.x, at.y)) {
        return true;
      }
    }
    return false;
  }

  private void add(Dig dig, Coordinate at, Groups groups, List<Integer> waivers) {
    Groups asking = groups.holdingAnyOf(width.sites());
    if (!asking.isEmpty()) {
      Failure failure =
          new Failure(List.of(), Arrays.stream(dig.links).mapToObj(hazards::link).toList());
      duties.add(
          new Duty(
              new Hazard(Hazard.Kind.DIG, failure, "", plane.positionOf(at), width.metres()),
              asking,
              waivers));
    }
  }

  private Groups meet(Groups one, Groups other) {
    return one.equals(other)
        ? one
        : meets.computeIfAbsent(List.of(one, other), key -> one.meet(other));
  }
}
