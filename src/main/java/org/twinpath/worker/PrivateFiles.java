package org.twinpath.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Keeps files and folders from the other users of a machine, where it has POSIX permissions. */
public final class PrivateFiles {
  private static final System.Logger LOG = System.getLogger(PrivateFiles.class.getName());
  private static final String ALL_FOR_OWNER = "rwx------";

  private PrivateFiles() {}

  /** Creates a folder that only this user can enter. */
  public static Path createFolder(Path folder) throws IOException {
    return Files.createDirectory(folder, mode(folder, ALL_FOR_OWNER));
  }

  /** Creates an empty file that only this user can read, unless the file exists. */
  public static void createIfAbsent(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      Files.createFile(file, mode(file, "rw-------"));
    }
  }

  /** Takes every right to a file or a folder from all but its owner, if it exists. */
  public static void restrict(Path path) {
    try {
      if (hasModes(path)) {
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(path);
        if (rights.retainAll(PosixFilePermissions.fromString(ALL_FOR_OWNER))) {
          Files.setPosixFilePermissions(path, rights);
        }
      }
    } catch (NoSuchFileException absent) {
      LOG.log(System.Logger.Level.DEBUG, "There is no " + path, absent);
    } catch (IOException refused) {
      // A volume that another user owns, or that is mounted with a fixed mode, is the operator's.
      LOG.log(
          System.Logger.Level.WARNING, "Other users keep their rights to " + refused.getMessage());
    }
  }

  private static FileAttribute<?>[] mode(Path path, String rights) {
    return hasModes(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(rights))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean hasModes(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
