package org.twinpath.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.FluentWait;
import org.openqa.selenium.support.ui.Select;
import tools.jackson.databind.json.JsonMapper;

/** What a user does and sees in the console. Every step waits for the page to be ready for it. */
final class ConsolePage {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("console.patience", 120));

  private static final String COUNT_PIXELS =
      """
      const [canvas, token] = arguments;
      const probe = document.body.appendChild(document.createElement("span"));
      probe.style.color = `var(--${token})`;
      const wanted = getComputedStyle(probe).color.match(/\\d+/g).map(Number);
      probe.remove();
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      let found = 0;
      for (let at = 0; at < data.length; at += 4) {
        found += data[at + 3] > 127 && wanted.every((value, c) => Math.abs(data[at + c] - value) < 4);
      }
      return found;
      """;

  private static final String DROP =
      """
      const [target, files] = arguments;
      const dataTransfer = new DataTransfer();
      for (const [name, content] of files) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
      }
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      """;

  private final ChromeDriver browser;

  ConsolePage(ChromeDriver browser) {
    this.browser = browser;
  }

  WebElement find(String selector) {
    return waiting().until(ExpectedConditions.visibilityOfElementLocated(By.cssSelector(selector)));
  }

  List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  String text(String selector) {
    return waiting().until(page -> page.findElement(By.cssSelector(selector)).getText());
  }

  void awaitText(String selector, String part) {
    waiting()
        .until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), part));
  }

  void await(String what, BooleanSupplier condition) {
    waiting().withMessage(what).until(page -> condition.getAsBoolean());
  }

  /** Clicks the button, link, label or fold with this text or this accessible name. */
  void press(String name) {
    By control =
        By.xpath(
            "(//button|//a|//label|//summary)[normalize-space()='%1$s' or @aria-label='%1$s']"
                .formatted(name));
    waiting()
        .until(
            page -> {
              Optional<WebElement> found =
                  page.findElements(control).stream()
                      .filter(each -> each.isDisplayed() && each.isEnabled())
                      .findFirst();
              found.ifPresent(WebElement::click);
              return found.isPresent();
            });
  }

  void type(String field, CharSequence... keys) {
    WebElement input = find("[name=" + field + "]");
    input.clear();
    input.sendKeys(keys);
  }

  void upload(Path file) {
    press("Twinpath");
    waiting()
        .until(page -> page.findElement(By.cssSelector("input[type=file]")))
        .sendKeys(file.toString());
    awaitText("h1", file.getFileName().toString());
  }

  /** Drops files on the page, as a user does from a folder. */
  void drop(Path... files) throws IOException {
    List<List<String>> contents = new ArrayList<>();
    for (Path file : files) {
      contents.add(
          List.of(
              file.getFileName().toString(),
              Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
    }
    browser.executeScript(DROP, find(".drop-zone, .preview"), contents);
  }

  /** Picks from the list with this name or this accessible name. */
  void choose(String list, String text) {
    waiting()
        .until(
            page -> {
              WebElement select =
                  page.findElement(
                      By.cssSelector(
                          "select[name='%1$s'], select[aria-label='%1$s']".formatted(list)));
              browser.executeScript("arguments[0].focus()", select);
              new Select(select).selectByVisibleText(text);
              return true;
            });
  }

  String value(String field) {
    return waiting().until(page -> page.findElement(By.name(field)).getDomProperty("value"));
  }

  /** The addresses of all requests since the last call, in any tab. */
  List<String> takeRequests() {
    return browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(entry -> JsonMapper.shared().readTree(entry.getMessage()).get("message"))
        .filter(event -> event.get("method").asString().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asString())
        .toList();
  }

  boolean canSolve() {
    return !all("form button.wide:enabled").isEmpty();
  }

  void solve() {
    find("form button.wide:enabled").click();
    find("#status");
  }

  /** Takes these steps on the screen of a small phone. */
  void onAPhone(Runnable steps) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    try {
      steps.run();
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** How much of a canvas has one of the theme's colours. */
  long pixels(String canvas, String colourToken) {
    return ((Number) browser.executeScript(COUNT_PIXELS, find(canvas), colourToken)).longValue();
  }

  String picture(String canvas) {
    return (String) browser.executeScript("return arguments[0].toDataURL()", find(canvas));
  }

  /** The errors in the browser's console since the last call. */
  List<String> takeErrors() {
    return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Takes the errors, which must all be the service's refusals of an input. */
  void takeRefusals() {
    assertThat(takeErrors()).isNotEmpty().allMatch(error -> error.contains("status of 422"));
  }

  private FluentWait<ChromeDriver> waiting() {
    return new FluentWait<>(browser)
        .withTimeout(PATIENCE)
        .pollingEvery(Duration.ofMillis(150))
        .withMessage(() -> "The page says: " + browser.findElement(By.tagName("body")).getText())
        .ignoring(StaleElementReferenceException.class)
        .ignoring(NoSuchElementException.class);
  }
}
