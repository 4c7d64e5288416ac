package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import org.twinpath.format.Envelope;
import org.twinpath.format.InputLimits;
import org.twinpath.format.ReadOption;

/** Receives request bodies. Their {@code Content-Type} counts only where it announces parts. */
@Component
class Uploads {
  /** The longest pause in an upload. Its average speed counts once it has lasted this long. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(60);

  private static final int LEAST_BYTES_PER_SECOND = 500;

  /** The body and its parts, which are read in pieces and then joined. */
  private static final int HEAP_PER_BYTE_OF_PARTS = 2;

  private final InputLimits limits;
  private final Spools spools;

  Uploads(RequestLimits settings, Spools spools) {
    limits = settings.input();
    this.spools = spools;
  }

  /** A request that has arrived whole and has not been looked at. */
  final class Received implements AutoCloseable {
    private final Query query;
    private final HttpServletRequest request;
    private final Spools.Spool body;

    private Received(Query query, HttpServletRequest request, Spools.Spool body) {
      this.query = query;
      this.request = request;
      this.body = body;
    }

    /** Takes the body apart, with the memory of a turn. */
    Upload open(Turns.Turn turn) {
      try (body) {
        Upload upload;
        if (Parts.areAnnouncedBy(request.getContentType())) {
          turn.add(HEAP_PER_BYTE_OF_PARTS * body.size());
          upload = Parts.read(request, body.content(), query, turn);
        } else {
          turn.add(body.size());
          upload =
              new Upload(body.size() == 0 ? null : body.bytes(), null, null, null, null, query);
        }
        Upload opened = unwrapped(upload, turn);
        RequestLimits.checkOptions(opened.options().values());
        return opened;
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
    }

    @Override
    public void close() throws IOException {
      body.close();
    }
  }

  /** Waits for the whole body, which takes no turn. */
  Received receive(Call call) throws IOException {
    HttpServletRequest request = call.request();
    Query query = Query.parse(request);
    if (request.getContentLengthLong() > limits.bytes()) {
      throw tooLarge();
    }
    Spools.Spool body = spools.open(call.caller());
    ClientConnection client = ClientConnection.current();
    client.allowSilence(LONGEST_SILENCE);
    try {
      copy(request, body);
    } catch (RuntimeException refused) {
      body.close();
      throw refused;
    } finally {
      client.allowSilence(TomcatConfiguration.SILENCE_OF_A_REFUSED_BODY);
    }
    return new Received(query, request, body);
  }

  private void copy(HttpServletRequest request, Spools.Spool body) {
    long graceEnd = System.nanoTime() + LONGEST_SILENCE.toNanos();
    byte[] piece = new byte[StreamUtils.BUFFER_SIZE];
    try {
      InputStream in = request.getInputStream();
      for (int length = in.read(piece); length >= 0; length = in.read(piece)) {
        if (body.size() + length > limits.bytes()) {
          throw tooLarge();
        }
        body.write(piece, 0, length);
        if (body.size()
            < LEAST_BYTES_PER_SECOND
                * TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - graceEnd)) {
          throw new Refusal(
              HttpStatus.BAD_REQUEST,
              "The upload came at less than "
                  + LEAST_BYTES_PER_SECOND
                  + " bytes a second, and was broken off.");
        }
      }
    } catch (IOException brokenOff) {
      throw new Refusal(HttpStatus.BAD_REQUEST, "The upload broke off. Send it again.");
    }
  }

  /** Opens the envelope, if that is what came in the instance's place. */
  private Upload unwrapped(Upload upload, Turns.Turn turn) {
    byte[] content = upload.instance();
    String encoding = upload.options().text(ReadOption.ENCODING.key()).orElse(null);
    Envelope envelope =
        content == null
            ? null
            : turn.briefly(() -> Envelope.open(content, encoding, limits.within(turn)))
                .orElse(null);
    if (envelope == null) {
      return upload;
    }
    return new Upload(
        envelope.instance(),
        upload.fileName(),
        upload.links(),
        upload.streets(),
        upload.network() == null ? envelope.network() : upload.network(),
        upload.options().over(envelope.options()));
  }

  private Refusal tooLarge() {
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "The upload passes the limit of "
            + limits.bytes()
            + " bytes (twinpath.max-upload-size). Compress the file with gzip.");
  }
}
