package org.twinpath.job;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.twinpath.worker.NoSolverProcessException;

/** Tells the operator in two lines, not a stack trace, why the engine could not start. */
final class StartupFailure implements FailureAnalyzer {

  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof NoSolverProcessException) {
        return new FailureAnalysis(
            cause.getMessage(),
            "Check twinpath.plugin-dir, and what the solver process printed above.",
            cause);
      }

      if (cause instanceof FileSystemException refused) {
        return new FailureAnalysis(
            "Cannot write " + refused.getFile() + ": " + reason(refused) + ".",
            "Make the folder writable for this user, or name another in twinpath.data-dir or java.io.tmpdir.",
            cause);
      }
      if (cause instanceof SQLException) {
        return new FailureAnalysis(
            "The job store cannot be opened: " + cause.getMessage(),
            "Check twinpath.data-dir, or spring.datasource.url with its username and password.",
            cause);
      }
    }
    return null;
  }

  /** The JDK gives the commonest reasons by the type alone. */
  private static String reason(FileSystemException refused) {
    if (refused instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (refused instanceof FileAlreadyExistsException) {
      return "Not a directory";
    }
    return Objects.requireNonNullElse(refused.getReason(), "No such file or directory");
  }
}
