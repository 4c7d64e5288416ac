package org.twinpath.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.ReadOption;
import org.twinpath.generate.Agglomeration;
import org.twinpath.generate.CentreClustering;
import org.twinpath.generate.RandomInstances;
import org.twinpath.generate.RandomTowns;
import org.twinpath.generate.Thinning;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "generate",
    header = "Make an instance: at random, as a town, or by clustering or thinning another.",
    subcommands = {
      GenerateCommand.AtRandom.class,
      GenerateCommand.Town.class,
      GenerateCommand.Centre.class,
      GenerateCommand.Agglomerate.class,
      GenerateCommand.Thin.class
    },
    footer = {
      "%nExamples:",
      "  twinpath generate random --sites 200 --seed 7 -o random200.gtsp",
      "  twinpath generate town --sites 400 --protected 8 --connected 20 -o town.json",
      "  twinpath generate centre random200.gtsp --clusters 25 --to clu",
      "  twinpath generate agglomerate random200.gtsp --level 50",
      "  twinpath generate thin instances/europe.json --keep network.json --density 25"
    })
final class GenerateCommand {
  private static final String CLUSTERS = "How many clusters (default: one for every five sites).";
  private static final String SEED = "The same seed gives the same instance (default: 0).";

  private final Terminal terminal;

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  private static void checkSize(int sites) {
    if (sites > UserFiles.LIMITS.sites()) {
      throw new InvalidInputException(
          "--sites is " + sites + ", and the limit is " + UserFiles.LIMITS.sites() + ".");
    }
  }

  /** Writes what a subclass makes. */
  abstract static class Generator implements Callable<ExitCode> {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        description = "Write to a .json, .gtsp or .clu file, not to standard output.")
    private @Nullable Path output;

    @Option(
        names = "--to",
        paramLabel = "FORMAT",
        description = "json, gtsplib or clu (default: by the extension, else json).")
    private @Nullable String format;

    @ParentCommand private @Nullable GenerateCommand parent;

    abstract Instance make(UserFiles files);

    @Override
    public ExitCode call() {
      Terminal terminal = Objects.requireNonNull(parent).terminal;
      UserFiles files = new UserFiles(terminal);
      InstanceWriter writer =
          format != null
              ? InstanceWriter.named(format)
              : output != null ? InstanceWriter.ofFileName(output.toString()) : InstanceWriter.JSON;
      String text = writer.write(make(files));
      if (output == null) {
        text.lines().forEach(terminal::print);
      } else {
        files.checkWritable(output);
        files.write(output, text);
      }
      return ExitCode.OK;
    }
  }

  @Command(name = "random", header = "Sites spread evenly over a square, with centre clustering.")
  static final class AtRandom extends Generator {
    @Option(names = "--sites", required = true, paramLabel = "N", description = "How many sites.")
    private int sites;

    @Option(names = "--clusters", paramLabel = "K", description = CLUSTERS)
    private @Nullable Integer clusters;

    @Option(names = "--seed", paramLabel = "SEED", description = SEED)
    private long seed;

    @Override
    Instance make(UserFiles files) {
      checkSize(sites);
      return RandomInstances.uniform(
          sites, clusters == null ? CentreClustering.usualCount(sites) : clusters, seed);
    }
  }

  @Command(
      name = "town",
      header = "Streets with dead ends, on which a few junctions are protected or connected.",
      description = "The other junctions are optional. Solve it with --protection best-effort.")
  static final class Town extends Generator {
    private static final int SITES_PER_PROTECTED = 50;
    private static final int SITES_PER_CONNECTED = 20;

    @Option(
        names = "--sites",
        required = true,
        paramLabel = "N",
        description = "How many junctions.")
    private int sites;

    @Option(
        names = "--protected",
        paramLabel = "P",
        description = "How many are protected (default: one in 50, and at least 3).")
    private @Nullable Integer protectedSites;

    @Option(
        names = "--connected",
        paramLabel = "C",
        description = "How many need only a connection (default: one in 20).")
    private @Nullable Integer connectedSites;

    @Option(names = "--seed", paramLabel = "SEED", description = SEED)
    private long seed;

    @Override
    Instance make(UserFiles files) {
      checkSize(sites);
      return RandomTowns.town(
          sites,
          protectedSites == null
              ? Math.max(Instance.MIN_CLUSTERS, sites / SITES_PER_PROTECTED)
              : protectedSites,
          connectedSites == null ? sites / SITES_PER_CONNECTED : connectedSites,
          seed);
    }
  }

  @Command(
      name = "centre",
      aliases = "center",
      header = "New clusters around far-apart centres, as in GTSPLIB.")
  static final class Centre extends Generator {
    @Mixin private final InstanceFile input = new InstanceFile(ReadOption.CLUSTERS);

    @Option(names = "--clusters", paramLabel = "K", description = CLUSTERS)
    private @Nullable Integer clusters;

    @Override
    Instance make(UserFiles files) {
      Instance instance = input.readWithNotes(files).instance();
      return CentreClustering.cluster(
          instance,
          clusters == null ? CentreClustering.usualCount(instance.siteCount()) : clusters);
    }
  }

  @Command(name = "agglomerate", header = "New clusters of consecutive sites, in file order.")
  static final class Agglomerate extends Generator {
    @Mixin private final InstanceFile input = new InstanceFile(ReadOption.CLUSTERS);

    @Option(
        names = "--level",
        required = true,
        paramLabel = "PERCENT",
        description = "How many percent fewer clusters than sites: 0 leaves each site alone.")
    private int level;

    @Override
    Instance make(UserFiles files) {
      return Agglomeration.cluster(input.readWithNotes(files).instance(), level);
    }
  }

  @Command(name = "thin", header = "Drop links at random, but none of a given network.")
  static final class Thin extends Generator {
    @Mixin private final InstanceFile input = new InstanceFile();

    @Option(
        names = "--keep",
        required = true,
        paramLabel = "NETWORK",
        description = "The network whose links stay, as solve wrote it.")
    private Path network = Path.of("");

    @Option(
        names = "--density",
        required = true,
        paramLabel = "PERCENT",
        description = "The share of the other links that stays.")
    private int density;

    @Option(names = "--seed", paramLabel = "SEED", description = SEED)
    private long seed;

    @Override
    Instance make(UserFiles files) {
      Instance instance = input.readWithNotes(files).instance();
      return Thinning.thin(instance, files.network(network, instance), density, seed);
    }
  }
}
