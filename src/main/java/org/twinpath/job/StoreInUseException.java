package org.twinpath.job;

import java.io.IOException;
import java.nio.file.Path;

/** Another service has the SQLite file. */
final class StoreInUseException extends IOException {
  private static final long serialVersionUID = 1;

  StoreInUseException(Path file) {
    super("Another Twinpath service is running on " + file + ".");
  }
}
