package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.twinpath.format.FileContent;
import org.twinpath.format.InputLimits;
import org.twinpath.format.NetworkReader;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;

/** The files that one command reads and writes. Every complaint names its file. */
final class UserFiles {
  /** The user's own machine is not a shared service, so these only stop what cannot fit. */
  static final InputLimits LIMITS =
      new InputLimits(1L << 30, 1L << 30, 5_000_000, 100_000_000, InputLimits.DEFAULTS.jsonDepth());

  private static final Path STANDARD_INPUT = Path.of("-");

  final Terminal terminal;
  private final List<Path> inputs = new ArrayList<>();

  UserFiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The content of a file, or of standard input for "-". */
  byte[] read(Path file) {
    try {
      return noteInput(file)
          ? terminal.in().readNBytes((int) LIMITS.bytes() + 1)
          : FileContent.of(file, LIMITS);
    } catch (IOException cause) {
      throw unreadable(file, cause);
    }
  }

  /** Reads a file that may be too large to hold. */
  <T> T stream(Path file, Function<InputStream, T> reader) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException("Cannot read " + file + ": it is a folder.");
    }
    try (InputStream in = noteInput(file) ? terminal.in() : Files.newInputStream(file)) {
      return reader.apply(in);
    } catch (IOException cause) {
      throw unreadable(file, cause);
    }
  }

  /** Says whether it is standard input. */
  private boolean noteInput(Path file) {
    boolean piped = file.equals(STANDARD_INPUT);
    if (piped && inputs.contains(file)) {
      throw new InvalidInputException("Only one file can come from standard input.");
    }
    inputs.add(file);
    return piped;
  }

  private static InvalidInputException unreadable(Path file, IOException cause) {
    return new InvalidInputException("Cannot read " + name(file) + ": " + reason(cause), cause);
  }

  <T> T parse(Path file, Function<byte[], T> parser) {
    byte[] content = read(file);
    try {
      return parser.apply(content);
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(name(file) + ": " + cause.getMessage(), cause);
    }
  }

  Network network(Path file, Instance instance) {
    return parse(file, content -> NetworkReader.read(content, instance, LIMITS));
  }

  /** Refuses, before any long work, a file that cannot be written or is an input read so far. */
  void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    String refusal = "Cannot write " + file + ": ";
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(refusal + "it is a folder.");
    }
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(refusal + "its folder does not exist.");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InvalidInputException(refusal + "permission denied.");
    }
    if (inputs.stream().anyMatch(input -> isSame(input, file))) {
      throw new InvalidInputException(refusal + "it is an input. Choose another name.");
    }
  }

  void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException cause) {
      throw new InvalidInputException(
          "The folder " + folder + " cannot be made: " + reason(cause), cause);
    }
  }

  void write(Path file, String content) {
    write(file, content.getBytes(UTF_8));
  }

  void write(Path file, byte[] content) {
    write(file, out -> out.write(content));
  }

  /** Writes a file that may be too large to hold. */
  void write(Path file, IOConsumer<OutputStream> content) {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.accept(out);
    } catch (IOException cause) {
      throw new InvalidInputException("Cannot write " + file + ": " + reason(cause), cause);
    }
    terminal.note("Wrote " + file);
  }

  /** What an instance is called if it does not say: its file's name without the extensions. */
  static String stem(Path file) {
    return file.equals(STANDARD_INPUT)
        ? "instance"
        : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "");
  }

  static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file.";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied.";
    }
    return (cause instanceof FileSystemException e ? e.getReason() : cause.getMessage()) + ".";
  }

  private static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
