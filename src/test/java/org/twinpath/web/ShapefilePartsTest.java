package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.format.FileContent;
import org.twinpath.format.GisFiles;
import tools.jackson.databind.JsonNode;

/** The files of a Shapefile as several parts of one name. */
class ShapefilePartsTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.OPEN;

  private final Client client =
      SERVICE.client().with("Content-Type", "multipart/form-data; boundary=cut");

  private static Map<String, byte[]> files() throws Exception {
    byte[] points = GisFiles.shp("POINT (21 52)", "POINT (21.1 52)", "POINT (21 52.1)");
    byte[] table = GisFiles.dbf("UTF-8", 0, 20, "Łódź", "b", "c");
    byte[] system = "EPSG:4326".getBytes(UTF_8);
    return Map.of(
        "Straße.shp",
        points,
        "Straße.dbf",
        table,
        "Straße.prj",
        system,
        "more.csv",
        system,
        "empty.csv",
        new byte[0],
        "zipped.shp",
        FileContent.archive(Map.of("a.shp", points, "a.dbf", table, "a.prj", system)));
  }

  @Test
  void areReadTogetherInAnyOrder() throws Exception {
    Client repeating = client.with("Idempotency-Key", "shapefile");
    String job = post(repeating, "Straße.shp", "Straße.dbf", "Straße.prj").accepted();

    JsonNode instance = SERVICE.client().get(job + "/instance").ok();
    assertThat(instance.get("name").asString()).isEqualTo("Straße");
    assertThat(instance.at("/sites/0/id").asString()).isEqualTo("Łódź");
    assertThat(instance.get("geographic").asBoolean()).isTrue();
    assertThat(post(repeating, "Straße.prj", "Straße.dbf", "Straße.shp").accepted()).isEqualTo(job);
  }

  @Test
  void anArchiveUnderTheNameOfItsShpIsNotPackedAgain() throws Exception {
    assertThat(post(client, "zipped.shp").is(202).json().at("/instance/sites").asInt())
        .isEqualTo(3);
  }

  @Test
  void anEmptyFileIsRefused() throws Exception {
    post(client, "empty.csv").refuses(422, "in the part \"file\" is empty");
  }

  @Test
  void otherFilesAndRepeatedOnesMayNotShareAName() throws Exception {
    post(client, "Straße.shp", "more.csv").refuses(422, "two parts");
    post(client, "Straße.shp", "Straße.shp").refuses(422, "two parts");
  }

  private static Client.Answer post(Client client, String... names) throws Exception {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String name : names) {
      body.write(
          "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
              .formatted(name)
              .getBytes(UTF_8));
      body.write(files().get(name));
      body.write("\r\n".getBytes(UTF_8));
    }
    body.write("--cut--".getBytes(UTF_8));
    return client.send("POST", JOBS, HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
  }
}
