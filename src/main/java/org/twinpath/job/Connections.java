package org.twinpath.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteJDBCLoader;
import org.twinpath.worker.ScratchFolder;

/** The pools of connections to SQLite and PostgreSQL. */
final class Connections {
  static final String SQLITE = "jdbc:sqlite:";
  static final String POSTGRESQL = "jdbc:postgresql:";

  private static final String SQLITE_FOLDER = "org.sqlite.tmpdir";
  private static final int SQLITE_READERS = 8;
  private static final int POSTGRESQL_CONNECTIONS = 10;

  /** How long a request waits for a connection or a lock before it is answered with 503. */
  private static final int PATIENCE_SECONDS = 5;

  /** How long a connection may be silent. A frozen node may keep a job locked for half as long. */
  private static final int SILENCE_SECONDS = 20;

  /** SQLite's log is cut back to this after a large job has made it grow. */
  private static final int LOG_BYTES_KEPT = 4 << 20;

  private Connections() {}

  /** The file that a SQLite URL names; none for a database in memory. */
  static Optional<Path> sqliteFile(String url) {
    String name = url.substring(SQLITE.length()).replaceFirst("\\?.*", "");
    if (name.startsWith("file:")) {
      name =
          URLDecoder.decode(
              name.replaceFirst("^file:(//(localhost)?)?(/(?=\\w:))?", "").replace("+", "%2B"),
              UTF_8);
    }
    return name.isEmpty() || name.startsWith(":") ? Optional.empty() : Optional.of(Path.of(name));
  }

  /**
   * Loads SQLite's native library. The driver unpacks it and leaves it until an orderly exit, so it
   * is given a folder that can go at once.
   */
  static synchronized void loadSqlite() throws IOException {
    if (System.getProperty(SQLITE_FOLDER) == null) {
      Path folder = ScratchFolder.newFolder();
      System.setProperty(SQLITE_FOLDER, folder.toString());
      try {
        SQLiteJDBCLoader.initialize();
      } catch (Exception toldByTheFirstConnection) {
        LoggerFactory.getLogger(Connections.class)
            .warn("SQLite does not load from {}", folder, toldByTheFirstConnection);
      } finally {
        ScratchFolder.remove(folder);
      }
    }
  }

  /** SQLite has one writer at a time. */
  static HikariDataSource sqliteWriter(String url) {
    HikariDataSource writer = sqlitePool("writer", url, 1);
    writer.setConnectionTimeout(SILENCE_SECONDS * 1000L);
    return writer;
  }

  /** Readers of their own never wait behind the writer's disk flushes. */
  static HikariDataSource sqliteReaders(String url) {
    return sqlitePool("readers", url, SQLITE_READERS);
  }

  private static HikariDataSource sqlitePool(String name, String url, int size) {
    HikariDataSource pool = pool(name, url, size);
    pool.addDataSourceProperty("journal_mode", "WAL");
    pool.addDataSourceProperty("synchronous", "FULL");
    pool.addDataSourceProperty("busy_timeout", Integer.toString(PATIENCE_SECONDS * 1000));
    pool.addDataSourceProperty("transaction_mode", "IMMEDIATE");
    pool.addDataSourceProperty("journal_size_limit", Integer.toString(LOG_BYTES_KEPT));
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

  static HikariDataSource postgresql(String url, @Nullable String user, @Nullable String password) {
    HikariDataSource pool = pool("postgresql", url, POSTGRESQL_CONNECTIONS);
    pool.setUsername(user);
    pool.setPassword(password);
    pool.setMinimumIdle(2);
    pool.setValidationTimeout(PATIENCE_SECONDS * 1000L / 2);
    pool.addDataSourceProperty("ApplicationName", "twinpath");
    pool.addDataSourceProperty("socketTimeout", Integer.toString(SILENCE_SECONDS));
    pool.setConnectionInitSql("set idle_in_transaction_session_timeout = " + SILENCE_SECONDS * 500);
    return pool;
  }

  private static HikariDataSource pool(String name, String url, int size) {
    HikariDataSource pool = new HikariDataSource();
    pool.setPoolName(name);
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(size);
    pool.setConnectionTimeout(PATIENCE_SECONDS * 1000L);
    return pool;
  }
}
