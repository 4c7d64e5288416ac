package org.twinpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.testing.Jvm;

class ExitOnOutOfMemoryTest {
  @TempDir Path folder;

  /** On a full heap, each line of a stack trace can wait for many collections. */
  @Test
  void exitsEvenIfTheStackTraceNeverEnds() throws Exception {
    Path log = folder.resolve("log");
    Process process =
        Jvm.running(EndlessTrace.class)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("ended").isTrue();
      assertThat(process.exitValue()).isEqualTo(3);
      assertThat(Files.readString(log)).contains("run out of memory", "the first line");
    } finally {
      process.destroyForcibly();
    }
  }

  static class EndlessTrace extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    public static void main(String[] args) {
      ExitOnOutOfMemory.watchThreads();
      throw new EndlessTrace();
    }

    @Override
    public void printStackTrace() {
      System.err.println("the first line");
      new Semaphore(0).acquireUninterruptibly();
    }
  }
}
