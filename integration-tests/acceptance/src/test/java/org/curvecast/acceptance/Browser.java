package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The system's Chromium, headless. Given both paths, Selenium downloads no driver and sends no statistics. */
final class Browser implements AutoCloseable {
    static final int HEIGHT = 900;

    private final ChromeDriver driver;

    private Browser(ChromeDriver driver) {
        this.driver = driver;
    }

    /** Starts the browser. Without one the test is skipped, or fails if {@code CI=true}. */
    static Browser start() {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String advice = "This test needs chromium and chromedriver on the PATH: apt install chromium chromium-driver";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as(advice).isTrue();
        }
        assumeTrue(found, advice);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless=new",
                        "--no-sandbox", // Chromium has none for root, as in a container.
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    private static Optional<File> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    /** Opens a file on a screen of so many pixels across, with empty logs. */
    void open(Path page, int width) {
        driver.get("about:blank");
        console();
        requests();
        resize(width);
        emulate("screen", "light", "none");
        driver.get(page.toUri().toString());
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
        settle();
    }

    /** Sets the medium and the user's preferences, as CSS names them. */
    void emulate(String medium, String scheme, String forcedColours) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of(
                        "media",
                        medium,
                        "features",
                        List.of(
                                Map.of("name", "prefers-color-scheme", "value", scheme),
                                Map.of("name", "forced-colors", "value", forcedColours))));
        settle();
    }

    /** Waits for the frames in which a page answers a change. */
    private void settle() {
        driver.executeScript("for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)");
    }

    void reload() {
        driver.navigate().refresh();
    }

    /** Presses keys, which go to whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Clicks an element, so many pixels to the right of its middle. */
    void click(String selector, int right) {
        value("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
        new Actions(driver).moveToElement(find(selector), right, 0).click().perform();
    }

    /** Clicks an element, and returns the file that the browser then saves in an empty folder. */
    Path download(String selector, Path folder) throws IOException, InterruptedException {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of(
                        "behavior",
                        "allow",
                        "downloadPath",
                        Files.createDirectories(folder).toString()));
        click(selector, 0);
        for (int tries = 0; tries < 3000; tries++) {
            try (Stream<Path> files = Files.list(folder)) {
                List<Path> saved = files.toList();
                if (saved.size() == 1
                        && saved.get(0).toString().matches(".*\\.(csv|png)")
                        && Files.size(saved.get(0)) > 0) {
                    return saved.get(0);
                }
            }
            Thread.sleep(20);
        }
        throw new AssertionError("Nothing was saved by " + selector);
    }

    /** Returns what the clipboard holds, by pasting it. */
    String clipboard() {
        value("document.addEventListener('paste', event => window.pasted = event.clipboardData.getData('text'))");
        driver.executeCdpCommand("Input.dispatchKeyEvent", Map.of("type", "keyDown", "commands", List.of("paste")));
        return value("window.pasted");
    }

    /** Returns the value of an expression, as text. */
    String value(String expression, Object... arguments) {
        return String.valueOf(driver.executeScript("return " + expression, arguments));
    }

    /** Returns the value of an expression on the options of the first chart within an element. */
    String chart(String selector, String expression) {
        return value(
                "(option => " + expression
                        + ")(echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .chart')).getOption())",
                selector);
    }

    /** Unfolds the numbers of the first chart within an element, and reads them. */
    Table numbers(String selector) {
        value("Object.assign(document.querySelector(arguments[0] + ' .numbers'), {open: true}).ontoggle()", selector);
        return table(selector + " .numbers");
    }

    /** Picks an option, by its text, from the first list within an element. */
    void pick(String selector, String option) {
        find(selector + " select").findElements(By.tagName("option")).stream()
                .filter(each -> option.equals(each.getDomProperty("textContent")))
                .findFirst()
                .orElseThrow()
                .click();
    }

    /** Returns what the console has shown since the last call. */
    List<String> console() {
        return log("browser");
    }

    /** Returns the addresses that were asked for since the last call. */
    List<String> requests() {
        return log("performance").stream()
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .flatMap(event ->
                        Pattern.compile("\"url\":\"([^\"]*)\"").matcher(event).results())
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private List<String> log(String kind) {
        return driver.manage().logs().get(kind).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Returns the text of each element that matches. */
    List<String> texts(String selector) {
        return strings("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
    }

    /** Runs a script that returns a list. */
    List<String> strings(String script, Object... arguments) {
        return ((List<?>) driver.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }

    /** Reads the first table within an element. */
    Table table(String selector) {
        String script =
                "return [...document.querySelector(arguments[0] + ' table').querySelectorAll(arguments[1])].map(e => e.textContent)";
        List<String> header = strings(script, selector, "th");
        List<String> cells = strings(script, selector, "td");
        return new Table(
                header,
                IntStream.range(0, cells.size() / header.size())
                        .mapToObj(row -> cells.subList(row * header.size(), (row + 1) * header.size()))
                        .toList());
    }

    @Override
    public void close() {
        driver.quit();
    }
}
