package org.twinpath.worker;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;

/** One child JVM, from its start to its death. It runs one solve at a time. */
final class SolverProcess {
  private static final System.Logger LOG = System.getLogger(SolverProcess.class.getName());

  /** Far above the second or two that a start takes: only a hung plug-in should reach it. */
  private static final long START_SECONDS = 120;

  /** How long a process that has closed its socket gets to exit, and its last words to arrive. */
  private static final long LAST_WORDS_MILLIS = 1000;

  /** Output with no line end is cut here, so that it cannot fill the service's memory. */
  private static final int LONGEST_LINE = 2000;

  /** Freed memory seldom returns to the system, so a process that has grown is replaced. */
  private static final long MOST_BYTES_KEPT = 512L << 20;

  private final WorkerSettings settings;
  private final Process process;
  private final JsonLines commands;
  private final CompletableFuture<Abilities> ready = new CompletableFuture<>();
  private final AtomicReference<@Nullable Death> killedFor = new AtomicReference<>();
  private volatile @Nullable RunningSolve solve;
  private volatile @Nullable Death death;

  private record Death(Ending.Cause cause, String what) {}

  private SolverProcess(WorkerSettings settings, Process process) {
    this.settings = settings;
    this.process = process;
    this.commands = new JsonLines(process.getOutputStream());
  }

  /** Starts a process and returns without waiting for it. */
  static SolverProcess start(WorkerSettings settings) throws IOException {
    ReplySocket socket = ReplySocket.open();
    Path scratch = ScratchFolder.newFolder();
    SolverProcess child;
    try {
      child = new SolverProcess(settings, JvmCommand.of(settings, socket.path(), scratch).start());
    } catch (IOException cause) {
      socket.close();
      ScratchFolder.remove(scratch);
      throw cause;
    }
    String name = "solver-" + child.process.pid();
    Thread output =
        Daemons.start(
            name + "-output",
            () -> {
              child.readOutput(socket);
              child.keepCrashLog(scratch);
              ScratchFolder.remove(scratch);
            });
    Daemons.start(name, () -> child.readReplies(socket, output));
    return child;
  }

  /** Waits until the process can take a solve. */
  Abilities awaitReady() throws IOException, InterruptedException {
    try {
      return ready.get(START_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException refused) {
      throw new IOException(
          Objects.requireNonNullElse(refused.getCause(), refused).getMessage(), refused);
    } catch (TimeoutException hung) {
      kill();
      throw new IOException("A solver process did not start in " + START_SECONDS + " s.", hung);
    }
  }

  /** Completes when the process can take a solve, and fails if it never will. */
  CompletableFuture<Abilities> ready() {
    return ready;
  }

  RunningSolve solve(SolveTask task, SolveListener listener) {
    double deadline =
        SolveOptions.parse(task.options()).timeLimit() + settings.killGrace().toMillis() / 1e3;
    RunningSolve started = new RunningSolve(listener, deadline, () -> send(new Command.Stop()));
    solve = started;
    Death earlier = death;
    if (earlier == null) {
      send(new Command.Solve(task));
    } else {
      started.lose(earlier.cause(), earlier.what());
    }
    return started;
  }

  /** Forgets the last solve, and says whether the process is fit for another. */
  boolean reset() {
    RunningSolve last = solve;
    solve = null;
    boolean endedWell =
        last == null
            || (last.ending() instanceof Ending.Solved solved
                && solved.result().stopReason() != StopReason.MEMORY_LIMIT);
    return endedWell
        && isAlive()
        && residentBytes() < Math.min(MOST_BYTES_KEPT, settings.memoryBytes() * 3 / 4);
  }

  /** Kills the process if its solve has passed the memory cap or run on for too long. */
  void enforceLimits() {
    RunningSolve running = solve;
    if (running == null || running.ending() != null) {
      return;
    }
    if (residentBytes() > settings.memoryBytes()) {
      kill(passedMemoryCap());
    }
    running
        .overrun()
        .ifPresent(
            ignored ->
                kill(new Death(Ending.Cause.OVERRUN, "ignored " + ignored + " and was killed")));
  }

  boolean isAlive() {
    return killedFor.get() == null && process.isAlive();
  }

  long residentBytes() {
    return process.isAlive() ? ResidentMemory.of(process.pid()) : 0;
  }

  void kill() {
    kill(new Death(Ending.Cause.CRASH, "was shut down"));
  }

  private void kill(Death reason) {
    if (killedFor.compareAndSet(null, reason)) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // Through the handle, which leaves the last output to be read.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private Death passedMemoryCap() {
    return new Death(
        Ending.Cause.MEMORY,
        "passed its memory cap of "
            + (settings.memoryBytes() >> 20)
            + " MB (twinpath.solver-memory)");
  }

  private void send(Command command) {
    try {
      commands.send(command);
    } catch (IOException dead) {
      LOG.log(System.Logger.Level.DEBUG, "The reader of replies will report this death", dead);
    }
  }

  private void readReplies(ReplySocket socket, Thread output) {
    try (SocketChannel channel = socket.accept()) {
      JsonLines.receive(Channels.newInputStream(channel), Reply.class, this::receive);
    } catch (IOException cutShort) {
      LOG.log(System.Logger.Level.DEBUG, "The replies ended in mid-line", cutShort);
    } finally {
      Death cause = postMortem(output);
      death = cause;
      ready.completeExceptionally(new IOException("A new solver process " + cause.what() + "."));
      RunningSolve running = solve;
      if (running != null) {
        running.lose(cause.cause(), cause.what());
      }
    }
  }

  private void receive(Reply reply) {
    RunningSolve running = solve;
    if (reply instanceof Reply.Ready first) {
      ready.complete(first.abilities());
    } else if (running != null) {
      running.receive(reply);
    } else if (reply instanceof Reply.Failed failed) {
      ready.completeExceptionally(new IOException(failed.message()));
    }
  }

  private Death postMortem(Thread output) {
    try {
      if (!process.waitFor(LAST_WORDS_MILLIS, TimeUnit.MILLISECONDS)) {
        kill(new Death(Ending.Cause.CRASH, "stopped answering"));
      }
      output.join(LAST_WORDS_MILLIS);
    } catch (InterruptedException interrupted) {
      kill();
      Thread.currentThread().interrupt();
    }
    Death reason = killedFor.get();
    if (reason != null) {
      return reason;
    }
    return process.exitValue() == SolverMain.OUT_OF_MEMORY
        ? passedMemoryCap()
        : new Death(Ending.Cause.CRASH, "crashed with exit code " + process.exitValue());
  }

  /** What SCIP, a plug-in or a dying JVM prints belongs in the job's log. */
  private void readOutput(ReplySocket socket) {
    StringBuilder line = new StringBuilder();
    try (Reader output = process.inputReader(StandardCharsets.UTF_8)) {
      for (int next = output.read(); next >= 0; next = output.read()) {
        if (next != '\n' && next != '\r') {
          line.append((char) next);
        }
        if (next == '\n' || line.length() == LONGEST_LINE) {
          printed(line.toString());
          line.setLength(0);
        }
      }
    } catch (IOException closed) {
      LOG.log(System.Logger.Level.DEBUG, "The output ended early", closed);
    } finally {
      if (!line.isEmpty()) {
        printed(line.toString());
      }
      // The process is over: if it never connected, nobody must wait for that any longer.
      socket.close();
    }
  }

  /** The log shows parts of the process's memory, and so of a user's instance. */
  private void keepCrashLog(Path scratch) {
    String name = JvmCommand.CRASH_LOG.formatted(process.pid());
    Path log = scratch.resolve(name);
    if (Files.exists(log)) {
      PrivateFiles.restrict(log);
      try {
        Path kept = Files.move(log, Path.of(System.getProperty("java.io.tmpdir"), name));
        LOG.log(System.Logger.Level.WARNING, "The log of a solver process's crash is in " + kept);
      } catch (IOException lost) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The log of a solver process's crash cannot be kept",
            lost);
      }
    }
  }

  private void printed(String line) {
    RunningSolve running = solve;
    if (running == null) {
      LOG.log(System.Logger.Level.INFO, "Solver process " + process.pid() + ": " + line);
    } else {
      running.receive(new Reply.Logged(line));
    }
  }
}
