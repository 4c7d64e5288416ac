package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.twinpath.Twinpath;
import org.twinpath.testing.Jvm;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line in this JVM. */
record Invocation(int code, String out, String err) {
  static Invocation of(Object... args) {
    return piping("", args);
  }

  static Invocation piping(String input, Object... args) {
    return run(input, false, args);
  }

  static Invocation withKey(String key, Object... args) {
    return in(Map.of(ServiceClient.KEY_VARIABLE, key), "", false, args);
  }

  static Invocation run(String input, boolean live, Object... args) {
    return in(Map.of(), input, live, args);
  }

  private static Invocation in(
      Map<String, String> environment, String input, boolean live, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, live, environment);
    int code = Cli.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command line in a JVM of its own, for a test that sends it a signal. */
  static ProcessBuilder asProcess(Object... args) {
    return Jvm.running(Twinpath.class, args);
  }

  /** Fails if anything follows the object. */
  JsonNode json() {
    return JsonMapper.shared().readTree(out);
  }
}
