package org.twinpath.web;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/**
 * Stands in for Tomcat's HTML report on a request that is malformed, or that a filter has refused.
 */
final class ProblemValve extends ErrorReportValve {

  @Override
  protected void report(Request request, Response response, @Nullable Throwable thrown) {
    int status = response.getStatus();
    if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
      return;
    }
    try {
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      Writer writer = response.getReporter();
      if (writer != null) {
        writer.write(Problems.json(status, Problems.detailOf(status), null, Map.of()));
        response.finishResponse();
      }
    } catch (IOException | IllegalStateException clientHasLeft) {
      getContainer().getLogger().debug("An error report was not delivered", clientHasLeft);
    }
  }
}
