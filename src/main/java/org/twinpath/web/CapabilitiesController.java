package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceFormat;
import org.twinpath.format.NetworkFormat;
import org.twinpath.format.WorkbookTemplate;
import org.twinpath.job.JobSettings;
import org.twinpath.job.Quota;
import org.twinpath.solver.CatalogListing;
import org.twinpath.solver.CatalogListing.Entry;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Preset;

/** Says what this service reads, writes, runs and allows. */
@RestController
class CapabilitiesController {
  private final CatalogListing methods;
  private final JobSettings settings;
  private final RequestLimits requests;
  private final TileSettings tiles;

  record Capabilities(
      List<String> formats,
      List<String> solutionFormats,
      List<RequestOption> options,
      List<String> presets,
      List<String> formulations,
      List<String> cutPolicies,
      List<String> separators,
      List<String> heuristics,
      List<String> plugIns,
      Map<String, @Nullable Number> limits,
      @Nullable TileSettings tiles) {}

  CapabilitiesController(
      CatalogListing methods, JobSettings settings, RequestLimits requests, TileSettings tiles) {
    this.tiles = tiles;
    this.methods = methods;
    this.settings = settings;
    this.requests = requests;
  }

  private Map<String, @Nullable Number> limits(Quota quota) {
    InputLimits input = requests.input();
    Map<String, @Nullable Number> limits = new LinkedHashMap<>();
    limits.put("uploadBytes", input.bytes());
    limits.put("expandedBytes", input.expandedBytes());
    limits.put("sites", input.sites());
    limits.put("links", input.links());
    limits.put("jsonDepth", input.jsonDepth());
    limits.put("timeLimit", settings.maxTimeLimit().toMillis() / 1000.0);
    limits.put("threads", settings.maxThreads());
    limits.put("queuedJobs", settings.maxQueuedJobs());
    limits.put("openStreams", requests.openStreams());
    limits.put("concurrentUploads", requests.maxConcurrentUploads());
    limits.put("waitSeconds", HeldAnswers.LONGEST.toSeconds());
    limits.put("nameLength", InputLimits.LONGEST_NAME);
    limits.put("optionLength", RequestLimits.OPTION_CHARACTERS);
    limits.put("memoryBytes", HeapShares.FOR_LARGE_WORK);
    limits.put("openRequests", requests.openRequests());
    limits.put("ownQueuedJobs", quota.queuedJobs());
    limits.put("ownRunningJobs", quota.runningJobs());
    return limits;
  }

  @GetMapping("/api/v1/capabilities")
  Capabilities capabilities(@AuthenticationPrincipal Caller caller) {
    return new Capabilities(
        Stream.of(InstanceFormat.values()).map(InstanceFormat::id).toList(),
        Stream.of(NetworkFormat.values()).map(NetworkFormat::id).toList(),
        RequestOption.ALL,
        names(Preset.values()),
        names(Formulation.values()),
        names(CutPolicy.values()),
        methods.separators().stream().map(Entry::name).toList(),
        methods.heuristics().stream().map(Entry::name).toList(),
        Stream.concat(methods.separators().stream(), methods.heuristics().stream())
            .filter(Entry::plugIn)
            .map(Entry::name)
            .toList(),
        limits(caller.quota()),
        tiles.url().isEmpty() ? null : tiles);
  }

  @GetMapping("/api/v1/template")
  ResponseEntity<byte[]> template(HttpServletRequest request) {
    return ResponseEntity.ok()
        .contentType(MediaType.valueOf(NetworkFormat.XLSX.mediaType()))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=twinpath-template.xlsx")
        .body(WorkbookTemplate.write(Query.of(request, "links").flag("links")));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(SolveOption::spelling).toList();
  }
}
