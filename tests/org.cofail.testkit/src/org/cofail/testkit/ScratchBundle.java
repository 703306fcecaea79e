package org.cofail.testkit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.cofail.estimation.Description;
import org.cofail.estimation.Estimator;
import org.cofail.estimation.Progress;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Options;
import org.cofail.estimation.result.Result;
import org.cofail.estimation.table.CcfEvents;
import org.cofail.estimation.table.Table;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Someone else's bundle, installed and started for one test. It holds files, and no classes. */
public record ScratchBundle(Bundle bundle) implements AutoCloseable {
  public static ScratchBundle started(String name, Map<String, String> files) {
    ScratchBundle scratch = installed(name, Map.of(), files);
    try {
      scratch.bundle.start();
    } catch (BundleException fault) {
      throw new AssertionError(fault);
    }
    return scratch;
  }

  public static ScratchBundle installed(
      String name, Map<String, String> headers, Map<String, String> files) {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("Bundle-ManifestVersion", "2");
    main.putValue("Bundle-SymbolicName", name);
    main.putValue("Bundle-Version", "2.5.0");
    headers.forEach(main::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
        for (Map.Entry<String, String> file : files.entrySet()) {
          jar.putNextEntry(new JarEntry(file.getKey()));
          jar.write(file.getValue().getBytes(StandardCharsets.UTF_8));
        }
      }
      BundleContext context = FrameworkUtil.getBundle(ScratchBundle.class).getBundleContext();
      return new ScratchBundle(
          context.installBundle(name, new ByteArrayInputStream(bytes.toByteArray())));
    } catch (IOException | BundleException fault) {
      throw new AssertionError(fault);
    }
  }

  /** Publishes an estimator of CCF events that does the given work. */
  public ScratchBundle publishing(String id, Function<Progress, Result> work) {
    Description description =
        Description.of(id, "Made up")
            .purpose("For tests.")
            .source("Made up")
            .reads(CcfEvents.KIND)
            .fills(Role.CCF_GROUP)
            .preference(1000)
            .build();
    Estimator estimator =
        new Estimator() {
          @Override
          public Description description() {
            return description;
          }

          @Override
          public Result estimate(Table table, Options options, Progress progress) {
            return work.apply(progress);
          }
        };
    bundle.getBundleContext().registerService(Estimator.class, estimator, null);
    return this;
  }

  @Override
  public void close() throws BundleException {
    bundle.uninstall();
  }
}
