package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Function;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Makes an answer during a turn and sends it after, so that a slow reader holds no turn. */
@Component
class Answers {
  private final Spools spools;
  private final JsonMapper json;

  Answers(Spools spools, JsonMapper json) {
    this.spools = spools;
    this.json = json;
  }

  /** Closes the turn as soon as {@code work} is done. */
  void send(Call call, Turns.Turn turn, Function<Turns.Turn, AnswerBody> work) throws IOException {
    HttpServletResponse response = call.response();
    try (Spools.Spool body = spools.open(call.caller())) {
      try (turn) {
        turn.requireClient();
        prepare(work.apply(turn), body, response);
      }
      response.setContentLengthLong(body.size());
      body.content().transferTo(response.getOutputStream());
    }
  }

  private void prepare(AnswerBody answer, Spools.Spool body, HttpServletResponse response)
      throws IOException {
    if (answer.content() instanceof AnswerBody.Source source) {
      source.writeTo(body);
    } else {
      try {
        json.writeValue(StreamUtils.nonClosing(body), answer.content());
      } catch (JacksonException wrapped) {
        throw wrapped.getCause() instanceof Refusal noRoom ? noRoom : wrapped;
      }
    }
    response.setContentType(answer.type().toString());
    if (answer.fileName() != null) {
      response.setHeader(
          HttpHeaders.CONTENT_DISPOSITION,
          ContentDisposition.attachment().filename(answer.fileName(), UTF_8).build().toString());
    }
  }
}
