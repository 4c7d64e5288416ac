package org.twinpath.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.model.MemoryUse;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;

/** A request that release 1.0 accepted is still known by its idempotency key. */
class StoredKeysTest {
  private static final String OWNER = "";
  private static final String KEY = "before the upgrade";

  @TempDir Path folder;

  @Test
  void aRepeatFindsItsJobUnlessItAsksForBestEffort() throws Exception {
    copyFixtureWithKnownKey();
    try (Engine engine = Engine.start(folder, "twinpath.workers=0")) {
      Jobs jobs = engine.jobs();
      List<Job> all = jobs.list(OWNER, new JobFilter(null, ""), 0, 10, MemoryUse.UNLIMITED).jobs();
      assertThat(all)
          .allMatch(
              job -> jobs.input(OWNER, job.id(), MemoryUse.UNLIMITED).instance().isAllProtected());
      String first = all.get(all.size() - 1).id();
      JobInput input = jobs.input(OWNER, first, MemoryUse.UNLIMITED);
      SolveOptions usual = SolveOptions.defaults();

      assertThat(
              jobs.submit(
                      new Submission(OWNER, input, usual, 0, null, KEY, null, Quota.NONE, Set.of()))
                  .id())
          .isEqualTo(first);
      SolveOptions other = usual.with(SolveOption.PROTECTION, "best-effort");
      assertThatThrownBy(
              () ->
                  jobs.submit(
                      new Submission(
                          OWNER, input, other, 0, null, KEY, null, Quota.NONE, Set.of())))
          .isInstanceOf(IdempotencyConflictException.class);
    }
  }

  @Test
  void aRepeatedScenarioFindsItsJobThoughItNowInheritsOptions() throws Exception {
    copyFixtureWithKnownKey();
    try (Engine engine = Engine.start(folder, "twinpath.workers=0")) {
      List<Job> all =
          engine.jobs().list(OWNER, new JobFilter(null, ""), 0, 10, MemoryUse.UNLIMITED).jobs();
      String first = all.get(all.size() - 1).id();
      Submission scenario =
          inheriting(
              engine.jobs().input(OWNER, first, MemoryUse.UNLIMITED),
              KEY,
              Map.of("topology", "ring"));

      assertThat(engine.jobs().submit(scenario).id()).isEqualTo(first);
    }
  }

  @Test
  void anInheritedTimeLimitAndThreadsYieldToLimitsThatAreLowerNow() throws Exception {
    copyFixtureWithKnownKey();
    try (Engine engine =
        Engine.start(
            folder, "twinpath.workers=0", "twinpath.max-time-limit=9s", "twinpath.max-threads=2")) {
      JobInput input =
          engine
              .jobs()
              .input(
                  OWNER,
                  engine
                      .jobs()
                      .list(OWNER, new JobFilter(null, ""), 0, 1, MemoryUse.UNLIMITED)
                      .jobs()
                      .get(0)
                      .id(),
                  MemoryUse.UNLIMITED);
      Submission scenario = inheriting(input, "new", Map.of("timeLimit", "500", "threads", "8"));

      assertThat(engine.jobs().submit(scenario).options())
          .containsEntry("timeLimit", 9.0)
          .containsEntry("threads", 2);
    }
  }

  private static Submission inheriting(JobInput input, String key, Map<String, String> options) {
    Set<String> inherited = new HashSet<>(options.keySet());
    inherited.add(Submission.PRIORITY);
    return new Submission(
        OWNER, input, SolveOptions.parse(options), 3, null, key, "hash", Quota.NONE, inherited);
  }

  /** Only the keys' hashes are stored. The fingerprint stays as that release wrote it. */
  private void copyFixtureWithKnownKey() throws Exception {
    Path file = folder.resolve("twinpath.db");
    try (InputStream fixture = getClass().getResourceAsStream("/stored-data/1.0.db")) {
      Files.copy(fixture, file);
    }
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(KEY.getBytes(UTF_8));
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        PreparedStatement update =
            database.prepareStatement("update jobs set idempotency_key = ? where number = 1")) {
      update.setString(1, HexFormat.of().formatHex(hash));
      update.executeUpdate();
    }
  }
}
