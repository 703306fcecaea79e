package org.cofail.boot;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Starts the command line. Unlike Eclipse's launcher, it never writes into the installation, takes
 * none of the user's arguments for its own, and adds other people's bundles from a folder. With the
 * framework on the plain class path, Java can also archive its classes.
 */
public final class Boot {
  private static final int OWN_FAULT = 70;

  /** Java archives at exit only the classes of loaders that are still reachable. */
  private static final List<ClassLoader> LOADERS = new ArrayList<>();

  private Boot() {}

  /** The property {@code cofail.cache} names a folder for the framework's state. */
  public static void main(String[] arguments) {
    int code = OWN_FAULT;
    try {
      if (Double.parseDouble(System.getProperty("java.specification.version")) < 17) {
        System.err.println(
            "error: Cofail needs Java 17 or later, and this is "
                + System.getProperty("java.version")
                + "; set JAVA_HOME");
      } else {
        code = run(arguments);
      }
    } catch (Exception fault) {
      System.err.println("error: Cofail cannot start; unpack or build it again: " + fault);
    }
    System.exit(code);
  }

  private static int run(String[] arguments) throws Exception {
    File home = jarOf(Boot.class).getParentFile().getParentFile();
    if (!suitsEquinox(home)) {
      System.err.println(
          "error: Cofail cannot run from " + home + "; move it to a path without % and #");
      return OWN_FAULT;
    }
    List<File> dropins = jarsIn(new File(home, "dropins"));
    for (String folder :
        System.getenv().getOrDefault("COFAIL_DROPINS", "").split(File.pathSeparator)) {
      if (new File(folder).isDirectory()) {
        dropins.addAll(jarsIn(new File(folder)));
      } else if (!folder.isEmpty()) {
        System.err.println("warning: COFAIL_DROPINS: " + folder + " is not a folder");
      }
    }
    System.setProperty("osgi.install.area", "file:" + home);
    System.setProperty("osgi.framework", "file:" + jarOf(EclipseStarter.class));
    System.setProperty("osgi.sharedConfiguration.area", "file:" + new File(home, "configuration"));
    Path state = stateFolder(home, dropins);
    System.setProperty("osgi.configuration.area", "file:" + state);
    System.setProperty("osgi.instance.area", "@none");
    System.setProperty("org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", "false");
    BundleContext context = EclipseStarter.startup(new String[0], null);
    try {
      start(dropins, context);
      return (Integer) EclipseStarter.run(arguments);
    } finally {
      saveOnce(state.resolve("saved"), context);
    }
  }

  /** Only a shutdown saves the framework's state. Later runs have nothing to add, and just exit. */
  private static void saveOnce(Path marker, BundleContext context) throws Exception {
    if (!Files.exists(marker)) {
      for (Bundle bundle : context.getBundles()) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null) {
          LOADERS.add(wiring.getClassLoader());
        }
      }
      EclipseStarter.shutdown();
      try {
        Files.write(marker, new byte[0]);
      } catch (IOException fault) {
        System.err.println(
            "warning: " + marker + " cannot be written, so Cofail starts more slowly");
      }
    }
  }

  /** Equinox keeps paths as URLs, without escaping them. */
  private static boolean suitsEquinox(File folder) {
    return !folder.getAbsolutePath().matches("(?s).*[%#].*");
  }

  private static File jarOf(Class<?> type) throws Exception {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static List<File> jarsIn(File folder) {
    File[] found = folder.getAbsoluteFile().listFiles((parent, name) -> name.endsWith(".jar"));
    List<File> jars = new ArrayList<>(Arrays.asList(found == null ? new File[0] : found));
    jars.sort(null);
    return jars;
  }

  /** Each set of bundles has its own, so no state is ever out of date. */
  private static Path stateFolder(File home, List<File> dropins) throws IOException {
    List<File> jars = jarsIn(new File(home, "plugins"));
    jars.addAll(dropins);
    StringBuilder listing = new StringBuilder(System.getProperty("java.version"));
    for (File jar : jars) {
      listing.append(jar).append(jar.length()).append(jar.lastModified());
    }
    String cache = System.getProperty("cofail.cache", "");
    File folder =
        new File(
            cache,
            UUID.nameUUIDFromBytes(listing.toString().getBytes(StandardCharsets.UTF_8)).toString());
    if (!cache.isEmpty()
        && suitsEquinox(folder)
        && (folder.mkdirs() || folder.isDirectory())
        && folder.canWrite()) {
      return folder.toPath().toAbsolutePath();
    }
    Path temporary = Files.createTempDirectory("cofail");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary)));
    return temporary;
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException fault) {
      System.err.println("warning: " + folder + " could not be removed");
    }
  }

  /** All are installed before any is started, since they may need each other. */
  private static void start(List<File> jars, BundleContext context) {
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : jars) {
      try {
        Bundle bundle = context.installBundle("reference:file:" + jar);
        if (bundle.getSymbolicName() == null) {
          System.err.println("warning: " + jar + " is left out: it is not an OSGi bundle");
        } else if (bundle.getHeaders().get("Fragment-Host") == null) {
          bundles.add(bundle);
        }
      } catch (BundleException fault) {
        leaveOut(jar.toString(), fault);
      }
    }
    for (Bundle bundle : bundles) {
      try {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException fault) {
        leaveOut(bundle.getSymbolicName(), fault);
      }
    }
  }

  private static void leaveOut(String what, BundleException fault) {
    System.err.println(
        "warning: "
            + what
            + " is left out: "
            + String.valueOf(fault.getMessage()).trim().replaceAll("\\s+", " "));
  }
}
