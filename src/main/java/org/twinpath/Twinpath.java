package org.twinpath;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.twinpath.cli.Cli;
import org.twinpath.worker.ScratchFolder;
import org.twinpath.worker.SolverMain;

/** The jar's entry point: the service, a command, or one of the service's solver processes. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Twinpath {

  /** With no arguments, or only settings such as {@code --server.port=80}, starts the service. */
  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals(SolverMain.ARGUMENT)) {
      SolverMain.main(args);
    } else if (Cli.handles(args)) {
      System.exit(Cli.run(args));
    } else {
      serve(args);
    }
  }

  private static void serve(String[] args) {
    ExitOnOutOfMemory.watchThreads();
    SpringApplication.getShutdownHandlers().add(ScratchFolder::removeOwn);
    try {
      SpringApplication.run(Twinpath.class, args);
    } catch (RuntimeException reportedBySpring) {
      // Whatever threads have started by now must not keep a failed service alive.
      System.exit(1);
    }
    ExitOnOutOfMemory.watchLog();
  }
}
