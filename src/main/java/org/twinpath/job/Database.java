package org.twinpath.job;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The connections to SQLite or PostgreSQL. Whatever goes wrong with either comes out as {@link
 * StoreUnavailableException}.
 */
final class Database implements AutoCloseable {
  private static final String SQLITE = "jdbc:sqlite:";
  private static final String POSTGRESQL = "jdbc:postgresql:";
  private static final int SQLITE_READERS = 4;
  private static final int POSTGRESQL_CONNECTIONS = 10;

  /** How long a request waits for a connection or a lock before it is answered with 503. */
  private static final int PATIENCE_SECONDS = 5;

  /** How long a connection may be silent. A frozen node may keep a job locked for half as long. */
  private static final int SILENCE_SECONDS = 20;

  private final boolean shared;
  private final HikariDataSource writers;
  private final HikariDataSource readers;
  private final JdbcClient writes;
  private final JdbcClient reads;
  private final TransactionTemplate transaction;

  private Database(boolean shared, HikariDataSource writers, HikariDataSource readers) {
    this.shared = shared;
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
    if (url == null || url.isBlank()) {
      return sqlite(SQLITE + Files.createDirectories(dataDir).resolve("twinpath.db").toUri());
    }
    if (url.startsWith(SQLITE)) {
      return sqlite(url);
    }
    if (url.startsWith(POSTGRESQL)) {
      return postgresql(url, user, password);
    }
    throw new IllegalArgumentException(
        "spring.datasource.url must start with " + POSTGRESQL + " or " + SQLITE);
  }

  /** SQLite has one writer at a time. Readers of their own never wait behind its disk flushes. */
  private static Database sqlite(String url) {
    HikariDataSource writer = sqlitePool("writer", url, 1);
    writer.setConnectionTimeout(SILENCE_SECONDS * 1000L);
    return new Database(false, writer, sqlitePool("readers", url, SQLITE_READERS));
  }

  private static HikariDataSource sqlitePool(String name, String url, int size) {
    HikariDataSource pool = pool(name, url, size);
    pool.addDataSourceProperty("journal_mode", "WAL");
    pool.addDataSourceProperty("synchronous", "FULL");
    pool.addDataSourceProperty("busy_timeout", Integer.toString(PATIENCE_SECONDS * 1000));
    pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
    pool.addDataSourceProperty("foreign_keys", "true");
    // After a failed begin or a full disk the driver is wrong about being in a transaction, and
    // would stay so. A new connection costs next to nothing.
    pool.setExceptionOverride(new EvictOnFault());
    return pool;
  }

  private static final class EvictOnFault implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException fault) {
      return SQLExceptionOverride.Override.MUST_EVICT;
    }
  }

  private static Database postgresql(String url, @Nullable String user, @Nullable String password) {
    HikariDataSource pool = pool("postgresql", url, POSTGRESQL_CONNECTIONS);
    pool.setUsername(user);
    pool.setPassword(password);
    pool.setMinimumIdle(2);
    pool.setValidationTimeout(PATIENCE_SECONDS * 1000L / 2);
    pool.addDataSourceProperty("ApplicationName", "twinpath");
    pool.addDataSourceProperty("socketTimeout", Integer.toString(SILENCE_SECONDS));
    pool.setConnectionInitSql("set idle_in_transaction_session_timeout = " + SILENCE_SECONDS * 500);
    return new Database(true, pool, pool);
  }

  private static HikariDataSource pool(String name, String url, int size) {
    HikariDataSource pool = new HikariDataSource();
    pool.setPoolName(name);
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(size);
    pool.setConnectionTimeout(PATIENCE_SECONDS * 1000L);
    return pool;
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

  /** Runs statements in one transaction, which is on disk when this returns. */
  <T> T write(Function<JdbcClient, T> statements) {
    return translating(() -> transaction.execute(status -> statements.apply(writes)));
  }

  private static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException fault) {
      // Spring and db-scheduler each wrap the driver's exception in one of their own.
      for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException) {
          throw new StoreUnavailableException(fault);
        }
      }
      throw fault;
    }
  }

  /** The database's own words for a failure, for one line of the service's log. */
  static String describe(Throwable fault) {
    return NestedExceptionUtils.getMostSpecificCause(fault).toString();
  }

  @Override
  public void close() {
    readers.close();
    writers.close();
  }
}
