package org.twinpath.console;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * The installed browser and its driver. Selenium is given both paths, so it never runs its manager,
 * which would download them.
 */
record Chromium(File browser, File driver) {

  /** Skips the calling test where either is missing. */
  static Chromium assumeInstalled() {
    Optional<File> browser =
        find("TWINPATH_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = find("TWINPATH_CHROMEDRIVER", "chromedriver", "chromedriver.exe");
    assumeTrue(
        browser.isPresent() && driver.isPresent(),
        "Needs chromium and chromedriver on PATH, or TWINPATH_CHROMIUM and TWINPATH_CHROMEDRIVER");
    return new Chromium(browser.get(), driver.get());
  }

  ChromeDriver start(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--window-size=1400,1000",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      // Chromium refuses to start as root with its sandbox on.
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.SEVERE);
    logging.enable(LogType.PERFORMANCE, Level.INFO);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver).usingAnyFreePort().build(),
        options);
  }

  /**
   * A path given by the variable is not tested here, so that a wrong one fails and is not skipped.
   */
  private static Optional<File> find(String variable, String... names) {
    String given = System.getenv(variable);
    if (given != null && !given.isBlank()) {
      return Optional.of(new File(given));
    }
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Stream.of(folders).map(folder -> new File(folder, name)))
        .filter(file -> file.isFile() && Files.isExecutable(file.toPath()))
        .findFirst();
  }
}
