package org.twinpath.job;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The connections to SQLite or PostgreSQL. Whatever goes wrong with either comes out as {@link
 * StoreUnavailableException}.
 */
final class Database implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /** SQLite's number for {@code auto_vacuum = incremental}. */
  private static final int SHRINKS_ON_REQUEST = 2;

  /** Pages given back in one transaction: few enough for its log to fit a small reserve. */
  private static final int PAGES_PER_STEP = 128;

  private final boolean shared;
  private final @Nullable SqliteFile file;
  private final HikariDataSource writers;
  private final HikariDataSource readers;
  private final JdbcClient writes;
  private final JdbcClient reads;
  private final TransactionTemplate transaction;
  private volatile @Nullable String lastFault;

  private Database(
      boolean shared,
      @Nullable SqliteFile file,
      HikariDataSource writers,
      HikariDataSource readers) {
    this.shared = shared;
    this.file = file;
    this.writers = writers;
    this.readers = readers;
    writes = JdbcClient.create(writers);
    reads = JdbcClient.create(readers);
    transaction = new TransactionTemplate(new DataSourceTransactionManager(writers));
  }

  /** The database at {@code url}, or without one the SQLite file in {@code dataDir}. */
  static Database open(
      Path dataDir, @Nullable String url, @Nullable String user, @Nullable String password)
      throws IOException {
    // On PostgreSQL too, where it reads GeoPackages.
    Connections.loadSqlite();
    if (url == null || url.isBlank()) {
      return sqlite(Connections.SQLITE + DataFolder.databaseIn(dataDir).toUri());
    }
    if (url.startsWith(Connections.SQLITE)) {
      return sqlite(url);
    }
    if (url.startsWith(Connections.POSTGRESQL)) {
      HikariDataSource pool = Connections.postgresql(url, user, password);
      return new Database(true, null, pool, pool);
    }
    throw new IllegalArgumentException(
        "spring.datasource.url must start with "
            + Connections.POSTGRESQL
            + " or "
            + Connections.SQLITE);
  }

  private static Database sqlite(String url) throws IOException {
    Optional<Path> path = Connections.sqliteFile(url);
    SqliteFile file = path.isPresent() ? new SqliteFile(path.get()) : null;
    Database database =
        new Database(false, file, Connections.sqliteWriter(url), Connections.sqliteReaders(url));
    if (file != null && file.canBeRewritten()) {
      database.letFileShrink();
    }
    return database;
  }

  /** Only a rewritten file can give freed pages back to the disk. A new one is still empty here. */
  private void letFileShrink() {
    try {
      if (pragma("auto_vacuum") != SHRINKS_ON_REQUEST) {
        execute("pragma auto_vacuum = incremental; vacuum; pragma wal_checkpoint(truncate)");
      }
    } catch (StoreUnavailableException failed) {
      LOG.warn("The SQLite file will not shrink when jobs are deleted: {}", describe(failed));
    }
  }

  /** Whether other nodes may be using this database. */
  boolean shared() {
    return shared;
  }

  DataSource dataSource() {
    return writers;
  }

  /** Ends a query whose rows must stay locked. A transaction in SQLite has locked them all. */
  String forUpdate() {
    return shared ? " for update" : "";
  }

  /** Runs queries that see all that was committed before each. */
  <T> T read(Function<JdbcClient, T> queries) {
    return translating(() -> queries.apply(reads));
  }

  /** The rows of one query. */
  <T> List<T> list(String query, RowMapper<T> mapper, Object... values) {
    return read(jdbc -> jdbc.sql(query).params(values).query(mapper).list());
  }

  /** Runs statements in one transaction, which is on disk when this returns. */
  <T> T write(Function<JdbcClient, T> statements) {
    return translating(() -> transaction.execute(status -> statements.apply(writes)));
  }

  /** As {@link #write}, for a deletion: it works on a full disk, and gives the space back. */
  void free(Function<JdbcClient, ?> statements) {
    if (file == null) {
      write(statements);
      return;
    }
    file.withReserve(
        () -> {
          write(statements);
          try {
            shrink();
          } catch (StoreUnavailableException later) {
            LOG.debug("The next deletion gives the space back", later);
          }
        });
  }

  private void shrink() {
    if (pragma("auto_vacuum") == SHRINKS_ON_REQUEST) {
      // On a disk with room, a few free pages are soon used again.
      int kept = fault().isPresent() ? 0 : PAGES_PER_STEP;
      for (int free = pragma("freelist_count"); free > kept; free -= PAGES_PER_STEP) {
        execute(
            "pragma incremental_vacuum(" + PAGES_PER_STEP + "); pragma wal_checkpoint(truncate)");
      }
    }
  }

  private int pragma(String name) {
    return translating(() -> writes.sql("pragma " + name).query(Integer.class).single());
  }

  /** Runs a script on SQLite to its end, on one connection and outside any transaction. */
  private void execute(String script) {
    try (Connection connection = writers.getConnection();
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    } catch (SQLException failed) {
      throw new StoreUnavailableException(failed);
    }
  }

  /** Refuses a job of this size if the disk is known to have no room for it. */
  void requireRoom(long bytes) {
    if (file != null) {
      file.requireRoom(bytes);
    }
  }

  /**
   * Why the database is down: from the last statement that failed, until {@link #tryWrite}
   * succeeds.
   */
  Optional<String> fault() {
    return Optional.ofNullable(file)
        .flatMap(SqliteFile::fault)
        .or(() -> Optional.ofNullable(lastFault));
  }

  /** Writes and removes so many bytes, to bring {@link #fault} up to date. */
  void tryWrite(int bytes) {
    if (file != null) {
      file.restoreReserve();
      if (file.fault().isPresent()) {
        return;
      }
    }
    byte[] noise = new byte[bytes];
    ThreadLocalRandom.current().nextBytes(noise);
    try {
      write(
          jdbc ->
              jdbc.sql("insert into write_probes (filler) values (?)").param(noise).update()
                  + jdbc.sql("delete from write_probes").update());
      lastFault = null;
    } catch (StoreUnavailableException noted) {
      LOG.debug("The database takes no writes", noted);
    }
  }

  private <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException fault) {
      // Spring wraps the driver's exception in several of its own.
      if (ExceptionUtils.indexOfType(fault, SQLException.class) >= 0) {
        lastFault = describe(fault);
        throw new StoreUnavailableException(fault);
      }
      throw fault;
    }
  }

  /** The database's own words for a failure, for one line of the service's log. */
  static String describe(Throwable fault) {
    return NestedExceptionUtils.getMostSpecificCause(fault).toString();
  }

  @Override
  public void close() throws IOException {
    readers.close();
    writers.close();
    if (file != null) {
      file.close();
    }
  }
}
