package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinpath.testing.Jvm;

/** The packaged jar, running as a service on a free port of the loopback. */
public final class ServiceProcess implements AutoCloseable {
  private static final Pattern STARTED =
      Pattern.compile("(?s)started on port (\\d+).*Started Twinpath");

  /** These halve the processor time of a start, which is most of what a short test costs. */
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final Process process;
  private final Path output;
  private Api api;

  /** Starts the service in {@code folder} and does not wait for it. */
  public ServiceProcess(Path folder, List<String> settings) throws IOException {
    this(folder, List.of(), settings);
  }

  /** As that, with Java started by the command {@code launcher}. */
  ServiceProcess(Path folder, List<String> launcher, List<String> settings) throws IOException {
    this(folder, launcher, QUICK_START, settings);
  }

  /** As that, with these options for Java and no others. */
  public ServiceProcess(
      Path folder, List<String> launcher, List<String> javaOptions, List<String> settings)
      throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.add(Jvm.JAVA);
    command.addAll(javaOptions);
    command.add("-jar");
    command.add(Path.of("target", "twinpath.jar").toAbsolutePath().toString());
    if (settings.stream().noneMatch(setting -> setting.startsWith("--server.port="))) {
      command.add("--server.port=0");
    }
    command.addAll(settings);
    output = Files.createTempFile(folder, "service", ".log");
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
  }

  /** Waits until the service has started. */
  Api api() throws IOException {
    if (api == null) {
      await().atMost(Api.PATIENCE).until(() -> STARTED.matcher(log()).find() || !process.isAlive());
      Matcher started = STARTED.matcher(log());
      assertThat(started.find()).as(log()).isTrue();
      api = new Api(Integer.parseInt(started.group(1)));
    }
    return api;
  }

  /** Waits until the service has started. */
  public int port() throws IOException {
    return api().port();
  }

  /** Waits until the service has ended by itself. */
  public int exitCode() throws InterruptedException {
    assertThat(process.waitFor(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  long pid() {
    return process.pid();
  }

  public String log() throws IOException {
    return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
  }

  List<ProcessHandle> children() {
    return process.children().toList();
  }

  /** Sends a signal such as KILL or STOP to the service alone. */
  void signal(String name) throws IOException, InterruptedException {
    String kill = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", kill).start().waitFor()).isZero();
  }

  /** Ends the service with a signal, and checks that its solver processes go too. */
  void endWith(String signal) throws IOException, InterruptedException {
    List<ProcessHandle> children = children();
    assertThat(children).isNotEmpty();
    signal(signal);
    assertThat(process.waitFor(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    // An orphan that nothing reaps stays a zombie, which is alive but runs no command.
    await()
        .atMost(Api.PATIENCE)
        .until(() -> children.stream().noneMatch(child -> child.info().command().isPresent()));
  }

  @Override
  public void close() {
    List<ProcessHandle> children = children();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
