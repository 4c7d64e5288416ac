package org.twinpath.web;

import jakarta.servlet.MultipartConfigElement;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.loader.WebappClassLoaderBase;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.apache.coyote.http11.Http11Processor;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;

/** Fits Tomcat to an API whose request bodies are files. */
@Configuration(proxyBeanMethods = false)
@PropertySource("classpath:org/twinpath/web/web.properties")
class TomcatConfiguration {
  /**
   * A refused body is read and dropped up to this multiple of the upload limit. A client that is
   * cut off while it sends reports a broken connection, and never shows the refusal.
   */
  private static final long DRAINED_UPLOADS = 4;

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> fileBodies(
      RequestLimits limits, LoggingSystem logging) {
    // Tomcat quotes a malformed header line at level INFO, and that line may hold a key.
    logging.setLogLevel(Http11Processor.class.getName(), LogLevel.WARN);
    // At shutdown it warns of the JDK's timer thread, which could leak only in a redeployed WAR.
    logging.setLogLevel(WebappClassLoaderBase.class.getName(), LogLevel.ERROR);
    return factory -> {
      factory.addConnectorCustomizers(connector -> customize(connector, limits.uploadBytes()));
      factory.addContextCustomizers(TomcatConfiguration::reportProblems);
    };
  }

  private static void customize(Connector connector, int uploadBytes) {
    // curl labels a file as a form unless told otherwise, and parsing it as one would consume it.
    connector.setParseBodyMethods("");
    connector.setMaxPostSize(uploadBytes);
    if (connector.getProtocolHandler() instanceof AbstractHttp11Protocol<?> http) {
      http.setContinueResponseTiming("onRead");
      http.setMaxSwallowSize((int) Math.min(Integer.MAX_VALUE, DRAINED_UPLOADS * uploadBytes));
    }
  }

  private static void reportProblems(Context context) {
    if (context.getParent() instanceof StandardHost host) {
      // Of several report valves the one added last answers. The host adds none that it finds.
      host.setErrorReportValveClass(ProblemValve.class.getName());
      host.getPipeline().addValve(new ProblemValve());
    }
  }

  /** Parts stay in memory, so that an upload leaves no file and needs no free disk. */
  @Bean
  MultipartConfigElement multipartLimits(RequestLimits limits) {
    int bytes = limits.uploadBytes();
    return new MultipartConfigElement("", bytes, bytes, bytes);
  }
}
