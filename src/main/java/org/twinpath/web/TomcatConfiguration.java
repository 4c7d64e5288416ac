package org.twinpath.web;

import java.io.IOException;
import java.time.Duration;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.loader.WebappClassLoaderBase;
import org.apache.commons.io.function.Uncheck;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.coyote.http11.Http11Processor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.Environment;
import org.twinpath.worker.ScratchFolder;

/** Fits Tomcat to an API whose request bodies are files. */
@Configuration(proxyBeanMethods = false)
@PropertySource("classpath:org/twinpath/web/web.properties")
class TomcatConfiguration {
  /**
   * A refused body is read and dropped up to this multiple of the upload limit. A client that is
   * cut off while it sends reports a broken connection, and never shows the refusal.
   */
  private static final long DRAINED_UPLOADS = 4;

  /** How long the client of a refused body may be silent. {@link Uploads} allows others more. */
  static final Duration SILENCE_OF_A_REFUSED_BODY = Duration.ofSeconds(2);

  /** For health checks, refusals, and connections that are kept between requests. */
  private static final int SPARE_CONNECTIONS = 1000;

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> fileBodies(
      RequestLimits limits, LoggingSystem logging, Environment environment) {
    // Tomcat quotes a malformed header line at level INFO, and that line may hold a key.
    logging.setLogLevel(Http11Processor.class.getName(), LogLevel.WARN);
    // At shutdown it warns of the JDK's timer thread, which could leak only in a redeployed WAR.
    logging.setLogLevel(WebappClassLoaderBase.class.getName(), LogLevel.ERROR);
    return factory -> {
      factory.setProtocol(WatchedProtocol.class.getName());
      Uncheck.run(() -> keepFilesInScratchFolder(factory));
      factory.addConnectorCustomizers(connector -> customize(connector, limits, environment));
      factory.addContextCustomizers(TomcatConfiguration::reportProblems);
    };
  }

  /** Tomcat would make two folders of its own, which a killed service leaves behind for good. */
  private static void keepFilesInScratchFolder(TomcatServletWebServerFactory factory)
      throws IOException {
    if (factory.getBaseDirectory() == null) {
      factory.setBaseDirectory(ScratchFolder.newFolder().toFile());
    }
    factory.setDocumentRoot(ScratchFolder.newFolder().toFile());
  }

  private static void customize(
      Connector connector, RequestLimits limits, Environment environment) {
    int uploadBytes = limits.uploadBytes();
    // curl labels a file as a form unless told otherwise, and parsing it as one would consume it.
    connector.setParseBodyMethods("");
    if (connector.getProtocolHandler() instanceof AbstractHttp11Protocol<?> http) {
      http.setContinueResponseTiming("onRead");
      http.setMaxSwallowSize((int) Math.min(Integer.MAX_VALUE, DRAINED_UPLOADS * uploadBytes));
      http.setDisableUploadTimeout(false);
      http.setConnectionUploadTimeout((int) SILENCE_OF_A_REFUSED_BODY.toMillis());
      // OpenRequests shares the service out. Tomcat's own limits know no keys, and make all wait.
      int connections = Slots.ceiling(limits.openRequests()) + SPARE_CONNECTIONS;
      Binder settings = Binder.get(environment);
      http.setMaxThreads(
          settings.bind("server.tomcat.threads.max", Integer.class).orElse(connections));
      http.setMaxConnections(
          settings.bind("server.tomcat.max-connections", Integer.class).orElse(connections));
    }
  }

  private static void reportProblems(Context context) {
    if (context.getParent() instanceof StandardHost host) {
      // Of several report valves the one added last answers. The host adds none that it finds.
      host.setErrorReportValveClass(ProblemValve.class.getName());
      host.getPipeline().addValve(new ProblemValve());
    }
  }
}
