package org.twinpath.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.Progress;
import org.twinpath.solver.SolveListener;

/**
 * Sends a solver process's replies. A large instance can improve thousands of times a second, so
 * networks are coalesced: one that follows another closely is held back, and the latest held goes
 * out after a short wait or before any reply that it must precede.
 */
final class Reporter implements SolveListener {
  /** Often enough to look continuous on a screen. */
  private static final long NETWORK_SPACING_MILLIS = 50;

  private final JsonLines lines;
  private final Runnable onBrokenLine;
  private Reply.@Nullable Found held;
  private boolean sentRecently;

  Reporter(OutputStream out, Runnable onBrokenLine) {
    this.lines = new JsonLines(out);
    this.onBrokenLine = onBrokenLine;
  }

  void tickInBackground() {
    Daemons.repeat("reporter", NETWORK_SPACING_MILLIS, this::tick);
  }

  synchronized void tick() {
    sentRecently = false;
    sendHeld();
  }

  @Override
  public synchronized void incumbent(double seconds, Network network, String source) {
    held = new Reply.Found(seconds, network, source);
    if (!sentRecently) {
      sendHeld();
    }
  }

  @Override
  public void progress(Progress progress) {
    send(new Reply.Progressed(progress));
  }

  @Override
  public synchronized void log(String line) {
    write(new Reply.Logged(line));
  }

  @Override
  public void plugIn(String name, boolean running) {
    send(new Reply.InPlugIn(name, running));
  }

  /** It can be far too large for a reply, so it goes to the process's own temporary folder. */
  @Override
  public void certificate(Certificate certificate) {
    send(new Reply.Certifying());
    Path file = Path.of(System.getProperty("java.io.tmpdir"), UUID.randomUUID() + ".gz");
    try {
      certificate.writeGzippedTo(Files.newOutputStream(file));
      send(new Reply.Certified(new CertificateFile(file.toString(), certificate.summary())));
    } catch (IOException full) {
      log("The certificate could not be written to the temporary folder: " + full.getMessage());
      ScratchFolder.remove(file);
    }
  }

  /** Sends a reply, after any network that was held back. */
  synchronized void send(Reply reply) {
    sendHeld();
    write(reply);
    if (reply instanceof Reply.Solved) {
      sentRecently = false;
    }
  }

  private void sendHeld() {
    if (held != null) {
      write(held);
      held = null;
      sentRecently = true;
    }
  }

  private void write(Reply reply) {
    try {
      lines.send(reply);
    } catch (IOException serviceIsGone) {
      onBrokenLine.run();
    }
  }
}
