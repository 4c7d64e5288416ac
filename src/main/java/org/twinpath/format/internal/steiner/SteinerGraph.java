package org.twinpath.format.internal.steiner;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.BitSet;
import java.util.List;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Reads the values that follow each keyword of a Steiner file into an instance. */
final class SteinerGraph {
  private final LineScanner lines;
  private final InstanceBuilder builder;
  private final List<Site> sites;
  private final Need ofTerminals;
  private final Count edges = new Count("Edges", "edge");
  private final Count terminals = new Count("Terminals", "terminal");

  private final BitSet isWeighted = new BitSet();
  private int weightsInOrder;

  SteinerGraph(LineScanner lines, InstanceBuilder builder) {
    this.lines = lines;
    this.builder = builder;
    sites = builder.sites();
    ofTerminals = builder.needs().defaultOption().orElse(Need.CONNECTED);
    builder.needs().byDefault(Need.OPTIONAL);
    builder.links();
  }

  void nodeCount() {
    if (!sites.isEmpty()) {
      throw fault(lines.place(), "Nodes is given twice. Keep one graph in a file.");
    }
    long count = lines.whole("the number of nodes");
    if (count < 1) {
      throw fault(lines.place(), "Nodes is " + count + ". It must be 1 or more.");
    }
    builder.addNumbered(count, lines.place());
  }

  void edgeCount() {
    edges.announce(lines);
  }

  void terminalCount() {
    terminals.announce(lines);
  }

  void edge() {
    int from = site("the first node of \"E u v cost\"");
    int to = site("the second node of \"E u v cost\"");
    builder.links().add(from, to, cost("the cost of \"E u v cost\""));
    edges.addOne();
  }

  void terminal() {
    int site = site("the terminal");
    if (lines.atNumber()) {
      throw fault(
          lines.place(),
          "the terminal has a prize or a weight, "
              + quote(lines.rest())
              + ", which Twinpath cannot honour. Write only \"T node\".");
    }

    builder.needs().state(site, ofTerminals);
    terminals.addOne();
  }

  /** Where edges have no direction, a root is one more node that the tree must hold. */
  void root() {
    builder.needs().state(site("the root"), ofTerminals);
  }

  /** Reads "weight", for the nodes in their order, or "node weight". */
  void nodeWeight() {
    int site = lines.tokensLeft() > 1 ? site("the node") : weightsInOrder++;
    if (site >= sites.size() || isWeighted.get(site)) {
      throw fault(lines.place(), "this weight is one too many. Give each node one.");
    }
    isWeighted.set(site);
    sites.set(site, sites.get(site).withOpeningCost(cost("the weight")));
  }

  /** Reads a node and its coordinates, of which the first two place it on a drawing. */
  void coordinates(int dimensions) {
    int site = site("the node");
    double[] point = new double[Math.max(2, dimensions)];
    for (int axis = 0; axis < dimensions; axis++) {
      point[axis] = Ranges.coordinate(lines.number("a coordinate"), lines.place());
    }
    Site old = sites.get(site);
    if (old.position() != null) {
      throw fault(lines.place(), "node " + old.id() + " has coordinates already. Keep one line.");
    }
    Position position = new Position(point[0], point[1], false);
    sites.set(site, old.withPosition(position));
  }

  void close() {
    if (edges.isAbsent()) {
      throw new InvalidInputException(
          "The Steiner file lists no edges. Twinpath needs a graph, and places no Steiner points"
              + " in the plane.");
    }
    edges.check();
    if (terminals.isAbsent()) {
      throw new InvalidInputException(
          "The Steiner file lists no terminals. It may be cut short; if it is meant to have none,"
              + " write \"Terminals 0\" in SECTION Terminals.");
    }
    terminals.check();
    if (weightsInOrder > 0 && weightsInOrder != sites.size()) {
      throw new InvalidInputException(
          "The file has %s but %s. Give each node one."
              .formatted(
                  Messages.count(sites.size(), "node"), Messages.count(weightsInOrder, "weight")));
    }
  }

  private double cost(String what) {
    return Ranges.cost(lines.number(what), lines::place);
  }

  private int site(String what) {
    long number = lines.whole(what);
    if (sites.isEmpty()) {
      throw fault(lines.place(), "Nodes must come before this line, in SECTION Graph.");
    }
    if (number < 1 || number > sites.size()) {
      throw fault(
          lines.place(),
          "there is no node %d. The file has %s, counted from 1."
              .formatted(number, Messages.count(sites.size(), "node")));
    }
    return (int) number - 1;
  }
}
