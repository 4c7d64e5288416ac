package org.twinpath.console;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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

/** What a user does and sees in the console. Every step waits for the page to be ready for it. */
final class ConsolePage {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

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
    waiting().until(ExpectedConditions.elementToBeClickable(control)).click();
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

  void solve() {
    find("form button.primary:enabled").click();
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

  private FluentWait<ChromeDriver> waiting() {
    return new FluentWait<>(browser)
        .withTimeout(PATIENCE)
        .pollingEvery(Duration.ofMillis(150))
        .withMessage(() -> "The page says: " + browser.findElement(By.tagName("body")).getText())
        .ignoring(StaleElementReferenceException.class)
        .ignoring(NoSuchElementException.class);
  }
}
