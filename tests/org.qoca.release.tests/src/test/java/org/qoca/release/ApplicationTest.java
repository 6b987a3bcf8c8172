package org.qoca.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive, unpacked read-only under a path with a space. */
@EnabledOnOs(OS.LINUX)
class ApplicationTest {
  /** One shape so large that the middle of the window is on it, and one that has to follow. */
  private static final String DIAGRAM =
      """
      <qoca:Document xmlns:qoca="urn:qoca:diagram" version="1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <pages id="p" name="Page">
          <shapes id="big" label="Café" fill="#ffffff" x="0" y="0" width="900" height="700"/>
          <shapes id="small" x="920" y="0" width="20" height="20"/>
          <relations xsi:type="qoca:Align" id="r" members="big small" anchor="top"/>
        </pages>
      </qoca:Document>
      """;

  @TempDir static Path outside;
  private static Path installation;
  private static Map<Path, Object> asUnpacked;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(outside.resolve("My Programs"));
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    Run.of(folder, "tar", "-xzf", Release.archive("linux.gtk." + arch + ".tar.gz")).output();
    installation = folder.resolve("qoca");
    Run.of(folder, "chmod", "-R", "a-w", installation).output();
    asUnpacked = modificationTimes();
  }

  /** Permissions do not stop root, so look at what happened too. */
  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws Exception {
    Run.of(outside, "chmod", "-R", "u+w", installation).output();
    assertEquals(asUnpacked, modificationTimes());
  }

  private static Map<Path, Object> modificationTimes() throws IOException {
    Map<Path, Object> times = new TreeMap<>();
    for (Path path : Release.tree(installation)) {
      times.put(path, Files.getLastModifiedTime(path));
    }
    return times;
  }

  private ProcessBuilder qoca(String... arguments) {
    ProcessBuilder command = Run.command(work, installation.resolve("qoca"));
    command.command().addAll(List.of(arguments));
    command.environment().put("HOME", work.resolve("home folder").toString());
    command.environment().remove("QOCA_STATE");
    return command;
  }

  private static ProcessBuilder withoutDisplay(ProcessBuilder command) {
    command.environment().remove("DISPLAY");
    return command;
  }

  @Test
  void tellsItsVersionThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(work.resolve("link"), installation.resolve("qoca"));
    assertEquals("qoca " + Release.VERSION, Run.of(work, link, "--version").output().strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png", "drawio"})
  void convertsRelativePathsWithNoDisplay(String extension) throws Exception {
    Files.writeString(work.resolve("my drawing.qoca"), DIAGRAM);
    String out = "out put." + extension;
    Run.of(withoutDisplay(qoca("convert", "my drawing.qoca", "-o", out))).output();
    assertTrue(Run.of(withoutDisplay(qoca("inspect", out))).output().contains("\"Café\""));
  }

  @Test
  void readsAPathWithAccentsInAnAsciiLocale() throws Exception {
    Files.writeString(work.resolve("a.qoca"), DIAGRAM);
    String script = "n=$(printf 'caf\\303\\251.qoca'); cp a.qoca $n; \"$0\" inspect $n; rm $n";
    ProcessBuilder shell = Run.command(work, "sh", "-c", script, installation.resolve("qoca"));
    shell.environment().put("LC_ALL", "C");
    assertTrue(Run.of(shell).output().contains("\"Café\""));
  }

  @Test
  void saysWhatWorksWithoutADisplay() throws Exception {
    Run run = Run.of(withoutDisplay(qoca()));
    assertEquals(2, run.status());
    assertTrue(run.err().matches("qoca: there is no display.*convert.*\n"), run.err());
  }

  @Test
  void namesAMissingOrOldJava() throws Exception {
    ProcessBuilder command = qoca("--version");
    command.environment().put("JAVA_HOME", work.toString());
    assertTrue(Run.of(command).err().startsWith("qoca: Java was not found"));

    Path java = Files.createDirectory(work.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    assertTrue(java.toFile().setExecutable(true));
    Run old = Run.of(command);
    assertEquals(2, old.status());
    assertTrue(old.err().startsWith("qoca: Java 1.8.0_402 is too old"), old.err());
  }

  @Test
  void twoWorkbenchesRunAtOnceAndARealMouseDrags() throws Exception {
    Files.writeString(work.resolve("first.qoca"), DIAGRAM);
    Path second = Files.writeString(work.resolve("second one.qoca"), DIAGRAM);
    Process one = qoca("first.qoca").inheritIO().start();
    Process two = null;
    try {
      window("first.*QOCA");
      two = qoca("second one.qoca").inheritIO().start();
      String window = window("second one.*QOCA");
      // The window has its title before it has a canvas to take the mouse.
      until("the drag is saved", () -> dragAndSave(window, second));

      assertTrue(one.isAlive());
      String saved = Files.readString(second);
      assertEquals(top(saved, "big"), top(saved, "small"));
      assertTrue(Files.isDirectory(work.resolve("home folder/.qoca/instances/2")));
    } finally {
      one.destroyForcibly().waitFor();
      if (two != null) {
        two.destroyForcibly().waitFor();
      }
    }
  }

  private boolean dragAndSave(String window, Path file) throws Exception {
    String gesture =
        "windowraise W windowfocus W mousemove --window W 500 350 sleep 0.3 mousedown 1 sleep 0.2"
            + " mousemove --window W 500 380 sleep 0.2 mousemove --window W 500 410 sleep 0.2"
            + " mouseup 1 sleep 0.3 key ctrl+s sleep 0.5";
    Run.of(work, (Object[]) ("xdotool " + gesture.replace("W", window)).split(" ")).output();
    return top(Files.readString(file), "big") > 0;
  }

  private static double top(String document, String id) {
    String line = document.lines().filter(l -> l.contains("id=\"" + id)).findFirst().orElseThrow();
    return line.contains(" y=") ? Double.parseDouble(line.split(" y=\"")[1].split("\"")[0]) : 0;
  }

  private String window(String title) throws Exception {
    Object[] search = {"xdotool", "search", "--sync", "--onlyvisible", "--name", title};
    return Run.of(work, search).output().lines().findFirst().orElseThrow();
  }

  private static void until(String what, Callable<Boolean> attempt) throws Exception {
    for (int tries = 1; !attempt.call(); tries++) {
      assertTrue(tries < 30, "gave up waiting until " + what);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x86_64", "aarch64"})
  void theMacArchivesHoldAnApplicationBundle(String arch) throws Exception {
    Path archive = Release.archive("macosx.cocoa." + arch + ".tar.gz");
    String listing = Run.of(work, "tar", "-tvzf", archive).output();
    assertTrue(listing.matches("(?ms).*^-rwx[^\n]* qoca/QOCA.app/Contents/MacOS/qoca$.*"));
    for (String part : List.of("Info.plist", "qoca.icns", "midpoint.qoca", "macosx." + arch)) {
      assertTrue(listing.contains(part), part);
    }
  }

  @Test
  void theWindowsArchiveHoldsALauncherAndItsSwt() throws IOException {
    try (ZipFile zip = new ZipFile(Release.archive("win32.win32.x86_64.zip").toFile())) {
      assertNotNull(zip.getEntry("qoca/qoca.cmd"));
      assertNotNull(zip.getEntry("qoca/qoca.ico"));
      assertNotNull(zip.getEntry("qoca/examples/midpoint.qoca"));
      assertTrue(zip.stream().anyMatch(entry -> entry.getName().contains("swt.win32.win32")));
    }
  }
}
