package org.cofail.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofail.estimation.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cofail ide}: starts the workbench, which is a product of its own. */
@Command(name = "ide", description = "Opens the workbench, with FILE or the example project.")
final class IdeCommand implements Subcommand {
  /** Names the workbench's folder. In a checkout, ./cofail sets it. */
  private static final String LOCATION = "COFAIL_WORKBENCH";

  /** The codes with which the workbench asks to be started again, as after an installation. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "An Open-PSA file.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--workspace",
      paramLabel = "FOLDER",
      description = "Where projects and settings are kept (~/cofail-workspace).")
  private Path workspace = Path.of(System.getProperty("user.home"), "cofail-workspace");

  @Override
  public void run(Terminal terminal) {
    if (file.isPresent() && !Files.isRegularFile(file.get())) {
      throw new InvalidInputException(file.get() + ": cannot be read: no such file");
    }
    String system = System.getProperty("osgi.os", "");
    if (system.equals("linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
      throw new InvalidInputException(
          "there is no display to open the workbench on; run it from a desktop");
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    if (system.equals("macosx")) {
      command.add("-XstartOnFirstThread");
    }
    try {
      command.addAll(
          List.of(
              "-jar",
              launcher().toString(),
              "-nosplash",
              "-data",
              workspace.toAbsolutePath().toString()));
      file.ifPresent(path -> command.addAll(List.of("--open", path.toAbsolutePath().toString())));
      int code;
      do {
        code = await(new ProcessBuilder(command).inheritIO().start());
      } while (RESTART.contains(code));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private int await(Process workbench) {
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
    int code = workbench.onExit().join().exitValue();
    if (code != 0 && !RESTART.contains(code)) {
      throw new IllegalStateException(
          "the workbench ended with code " + code + "; see " + workspace.resolve(".metadata/.log"));
    }
    return code;
  }

  private static Path launcher() throws IOException {
    String folder = System.getenv().getOrDefault(LOCATION, "");
    Path plugins = Path.of(folder, "plugins");
    if (folder.isEmpty() || !Files.isDirectory(plugins)) {
      throw new InvalidInputException(
          "this installation has no workbench; unpack a workbench archive, and set "
              + LOCATION
              + " to its folder");
    }
    try (Stream<Path> jars = Files.list(plugins)) {
      return jars.filter(
              jar -> String.valueOf(jar.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
          .findFirst()
          .orElseThrow();
    }
  }
}
