package org.twinpath.worker;

import com.sun.jna.Memory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Metric;
import org.twinpath.model.Network;
import org.twinpath.model.Site;
import org.twinpath.testing.PlugInJars;

/**
 * A plug-in that offers one network and then misbehaves as the instance's name says: {@code hold
 * FILE} (until the file exists), {@code crash}, {@code hog}, {@code hang}, {@code throw} or {@code
 * print}. It offers nothing once there is a network, so only a stored one survives a restart.
 */
public class ScriptedHeuristic implements Heuristic {
  /** The options that run it, and nothing else. */
  public static final Map<String, String> OPTIONS =
      Map.of("mode", "heuristic", "heuristics", "scripted");

  /** Sites in a row, 10 apart and then 100, so that the bound stays below every network. */
  private static final double[] PLACES = {0, 10, 20, 120, 130, 140};

  /** The ring through them in order. */
  public static final double COST = 280;

  private static final long PAUSE_NANOS = 20_000_000;

  public static Instance instance(String script) {
    List<Site> sites = new ArrayList<>();
    double[][] points = new double[PLACES.length][];
    for (int site = 0; site < PLACES.length; site++) {
      sites.add(new Site("s" + site, "c" + site));
      points[site] = new double[] {PLACES[site], 0};
    }
    return new Instance(script, sites, new DistanceCosts(Metric.PLANE, points));
  }

  /**
   * Builds the plug-in's jar in {@code folder}, and returns the folder. The jar declares a
   * subclass, since a plug-in must come from its jar and this class may be on the class path as
   * well.
   */
  public static Path install(Path folder) throws IOException {
    Path project = Files.createDirectories(folder.resolve("project"));
    String name = ScriptedHeuristic.class.getName();
    String classFile = name.replace('.', '/') + ".class";
    try (InputStream code = ScriptedHeuristic.class.getResourceAsStream("/" + classFile)) {
      Files.copy(code, newFile(project, "resources/" + classFile));
    }
    Files.writeString(
        newFile(project, "java/Scripted.java"), "public class Scripted extends " + name + " {}");
    Files.writeString(
        newFile(project, "resources/META-INF/services/" + Heuristic.class.getName()), "Scripted");
    PlugInJars.build(
        project, System.getProperty("java.class.path"), project, folder.resolve("scripted.jar"));
    return folder;
  }

  private static Path newFile(Path project, String path) throws IOException {
    Path file = project.resolve("src/main").resolve(path);
    Files.createDirectories(file.getParent());
    return file;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public void run(Search search) {
    Instance instance = search.problem().instance();
    if (search.best().isEmpty()) {
      List<Link> ring = new ArrayList<>();
      for (int site = 0; site < instance.siteCount(); site++) {
        ring.add(new Link(site, (site + 1) % instance.siteCount()));
      }
      search.offer(Network.of(instance, ring));
    }
    String[] script = instance.name().split(" ", 2);
    switch (script[0]) {
      case "hold" -> waitUntil(() -> search.stopped() || Files.exists(Path.of(script[1])));
      case "hang" -> waitUntil(() -> false);
      case "crash" -> Runtime.getRuntime().halt(134);
      case "hog" -> takeNativeMemory();
      case "throw" -> throw new IllegalStateException("as scripted");
      case "print" -> {
        System.out.println("{\"@type\": \"Failed\", \"message\": \"printed\"}\0");
        LockSupport.parkNanos(10 * PAUSE_NANOS);
      }
      default -> throw new IllegalArgumentException("No such script: " + instance.name());
    }
  }

  /** Up to 1 GB outside the heap, and then it waits to be killed. */
  private static void takeNativeMemory() {
    List<Memory> blocks = new ArrayList<>();
    waitUntil(
        () -> {
          if (blocks.size() < 32) {
            Memory block = new Memory(32 << 20);
            block.setMemory(0, block.size(), (byte) 1);
            blocks.add(block);
          }
          return false;
        });
  }

  private static void waitUntil(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
