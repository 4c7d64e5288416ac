package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.twinpath.job.JobEvent;

@Timeout(300)
class EventStreamTest {
  /** With {@link #DATA}, many times what the buffers of a socket hold. */
  private static final int EVENTS = 20_000;

  private static final String DATA = "x".repeat(2000);

  private final AtomicLong stored = new AtomicLong();
  private final AtomicInteger reads = new AtomicInteger();
  private final EventFeed feed = new EventFeed(this::storedAfter);

  @Test
  void aClientThatStopsReadingHoldsUpNoOtherAndMissesNothing() throws IOException {
    stored.set(EVENTS);
    ExecutorService onlySender = Executors.newSingleThreadExecutor();
    Set<EventStream> open = ConcurrentHashMap.newKeySet();
    WebServer server = serve(onlySender, open, Client.PATIENCE);
    try (Socket slow = request(server)) {
      try (Socket leaving = request(server);
          Socket quick = request(server)) {
        assertThat(idsFrom(quick)).isEqualTo(idsUpTo(EVENTS));
        assertThat(leaving.getInputStream().read()).isEqualTo('H');
        await().atMost(Client.PATIENCE).until(() -> open.size() == 2);
      }
      await().atMost(Client.PATIENCE).until(() -> open.size() == 1);

      assertThat(idsFrom(slow)).isEqualTo(idsUpTo(EVENTS));
      await().atMost(Client.PATIENCE).until(open::isEmpty);
    } finally {
      server.destroy();
      onlySender.shutdown();
    }
  }

  @Test
  void aClientThatNeverReadsIsDisconnected() throws IOException {
    stored.set(EVENTS);
    ExecutorService sender = Executors.newSingleThreadExecutor();
    Set<EventStream> open = ConcurrentHashMap.newKeySet();
    WebServer server = serve(sender, open, Duration.ofSeconds(1));
    try (Socket stalled = request(server)) {
      await().atMost(Client.PATIENCE).until(() -> reads.get() > 0 && open.isEmpty());

      assertThat(stalled.getInputStream().readAllBytes().length).isLessThan(EVENTS * DATA.length());
    } finally {
      server.destroy();
      sender.shutdown();
    }
  }

  @Test
  void streamsThatKeepUpShareOneReadOfTheStore() {
    for (long id = 1; id <= 1000; id++) {
      stored.set(id);
      feed.changed();
      for (int stream = 0; stream < 5; stream++) {
        assertThat(feed.after(id - 1)).extracting(JobEvent::id).containsExactly(id);
        assertThat(feed.after(id)).isEmpty();
      }
    }

    assertThat(reads).hasValue(1000);
  }

  @Test
  void aFeedGivesAnyCursorTheEventsThatFollowIt() {
    Random random = new Random(1);
    for (int step = 0; step < 500; step++) {
      if (random.nextInt(4) == 0) {
        stored.addAndGet(random.nextInt(2 * EventFeed.BATCH));
        feed.changed();
      }
      long cursor = Math.max(0, stored.get() - random.nextInt(1 << random.nextInt(11)));
      for (List<JobEvent> next = feed.after(cursor); !next.isEmpty(); next = feed.after(cursor)) {
        for (JobEvent event : next) {
          assertThat(event.id()).isEqualTo(++cursor);
        }
      }
      assertThat(cursor).isEqualTo(stored.get());
    }
  }

  private List<JobEvent> storedAfter(long cursor) {
    reads.incrementAndGet();
    return LongStream.rangeClosed(cursor + 1, stored.get())
        .limit(EventFeed.BATCH)
        .mapToObj(id -> new JobEvent(id, id == EVENTS ? "done" : "progress", DATA))
        .toList();
  }

  private WebServer serve(ExecutorService senders, Set<EventStream> open, Duration timeout) {
    HttpServlet streams =
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException, ServletException {
            ClientConnection.serve(request, response, (same, too) -> open(request), () -> {});
          }

          private void open(HttpServletRequest request) throws IOException {
            EventStream stream =
                new EventStream(request.startAsync(), () -> false, feed, 0, senders);
            ClientConnection.current().whenAnswered(stream::release);
            ClientConnection.current().whenAnswered(() -> open.remove(stream));
            open.add(stream);
            stream.start();
          }
        };
    TomcatServletWebServerFactory tomcat = new TomcatServletWebServerFactory(0);
    tomcat.addConnectorCustomizers(
        connector -> connector.setProperty("connectionTimeout", "" + timeout.toMillis()));
    tomcat.setAddress(InetAddress.getLoopbackAddress());
    WebServer server =
        tomcat.getWebServer(
            context -> {
              ServletRegistration.Dynamic servlet = context.addServlet("streams", streams);
              servlet.setAsyncSupported(true);
              servlet.addMapping("/");
            });
    server.start();
    return server;
  }

  /** Asks in HTTP/1.0, so that the answer comes without chunk marks. */
  private static Socket request(WebServer server) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort());
    socket.setSoTimeout((int) Client.PATIENCE.toMillis());
    socket.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(UTF_8));
    return socket;
  }

  private static List<Long> idsFrom(Socket socket) throws IOException {
    List<Long> ids = new ArrayList<>();
    new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
        .lines()
        .filter(line -> line.startsWith("id: "))
        .forEach(line -> ids.add(Long.parseLong(line.substring("id: ".length()))));
    return ids;
  }

  private static List<Long> idsUpTo(long last) {
    return LongStream.rangeClosed(1, last).boxed().toList();
  }
}
