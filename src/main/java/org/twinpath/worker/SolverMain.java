package org.twinpath.worker;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.Solver;

/**
 * The inside of a solver process: it solves one task after another, and halts the moment its
 * standard input closes, which the system sees to however the service dies.
 */
public final class SolverMain {
  /** The first argument of a solver process. The socket and the plug-in folder, if any, follow. */
  public static final String ARGUMENT = "solver-process";

  /** The exit code of a process whose heap ran out outside the solver. */
  static final int OUT_OF_MEMORY = 3;

  /**
   * A new process solves small instances, so that its first job finds classes loaded and compiled.
   */
  private static final int[] WARM_UP_SITES = {18, 36, 54};

  private final BlockingQueue<Order> orders = new LinkedBlockingQueue<>();
  private AtomicBoolean latestStop = new AtomicBoolean();

  private record Order(SolveTask task, AtomicBoolean stop) {}

  private SolverMain() {}

  public static void main(String[] args) {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace();
          if (thread.getName().equals("main") || fault instanceof OutOfMemoryError) {
            halt(fault instanceof OutOfMemoryError ? OUT_OF_MEMORY : 1);
          }
        });
    SolverMain process = new SolverMain();
    InputStream commands = System.in;
    System.setIn(InputStream.nullInputStream());
    Daemons.start("commands", () -> process.obey(commands));
    try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(args[1]))) {
      Reporter reporter =
          new Reporter(new BufferedOutputStream(Channels.newOutputStream(socket)), () -> halt(0));
      reporter.tickInBackground();
      try {
        Catalog builtIn = Catalog.builtIn();
        process.serve(args.length > 2 ? builtIn.withPlugIns(Path.of(args[2])) : builtIn, reporter);
      } catch (InvalidInputException badPlugIn) {
        reporter.send(new Reply.Failed(String.valueOf(badPlugIn.getMessage())));
      }
    } catch (IOException | InterruptedException fault) {
      System.err.print(ExceptionUtils.getStackTrace(fault));
    }
    halt(1);
  }

  private void obey(InputStream commands) {
    try {
      JsonLines.receive(commands, Command.class, this::obey);
    } catch (IOException cutShort) {
      System.err.print(ExceptionUtils.getStackTrace(cutShort));
    }
    halt(0);
  }

  private void obey(Command command) {
    if (command instanceof Command.Solve solve) {
      latestStop = new AtomicBoolean();
      orders.add(new Order(solve.task(), latestStop));
    } else {
      latestStop.set(true);
    }
  }

  private void serve(Catalog catalog, Reporter reporter) throws InterruptedException {
    Solver solver = new Solver(catalog);
    Abilities abilities = abilities(catalog);
    reporter.send(new Reply.Ready(abilities));
    Reporter nowhere = new Reporter(OutputStream.nullOutputStream(), () -> {});
    for (int sites : WARM_UP_SITES) {
      if (abilities.scipLoads() && orders.isEmpty()) {
        byte[] instance = InstanceCodec.encode(RandomInstances.uniform(sites, sites / 3, 0));
        SolveTask task = new SolveTask(instance, Map.of("timeLimit", "0.5"), null);
        solve(solver, task, nowhere, () -> !orders.isEmpty());
      }
    }
    while (true) {
      solveNext(solver, reporter);
    }
  }

  /** A method of its own, so that no task stays reachable while the process waits for the next. */
  private void solveNext(Solver solver, Reporter reporter) throws InterruptedException {
    Order order = orders.take();
    solve(solver, order.task(), reporter, order.stop()::get);
  }

  private static Abilities abilities(Catalog catalog) {
    try {
      return new Abilities(catalog.listing(), true, Solver.engine());
    } catch (RuntimeException | LinkageError fault) {
      return new Abilities(catalog.listing(), false, fault.toString());
    }
  }

  private static void solve(Solver solver, SolveTask task, Reporter reporter, StopSignal stop) {
    try {
      SolveRequest request =
          new SolveRequest(
              InstanceCodec.decode(task.instance()),
              SolveOptions.parse(task.options()),
              task.start(),
              reporter,
              stop);
      reporter.send(new Reply.Solved(solver.solve(request)));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
      reporter.log(ExceptionUtils.getStackTrace(fault).strip());
      boolean worded = fault instanceof SolveException || fault instanceof InvalidInputException;
      reporter.send(
          new Reply.Failed(
              worded ? String.valueOf(fault.getMessage()) : "The solver failed: " + fault));
    }
  }

  /** Not {@code exit}: a plug-in's shutdown hook must not keep the process alive. */
  private static void halt(int code) {
    try {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    } finally {
      Runtime.getRuntime().halt(code);
    }
  }
}
