package org.cofail.cli;

import java.util.Objects;
import org.cofail.estimation.EstimatorRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The estimators of this installation. Commands that need none never start their bundles. */
final class Installed {
  private Installed() {}

  /** The registry, after saying which estimators are missing from it and why. */
  static EstimatorRegistry estimators(Terminal terminal) {
    BundleContext context = FrameworkUtil.getBundle(Installed.class).getBundleContext();
    startDeclarativeServices(context);
    ServiceReference<EstimatorRegistry> reference =
        context.getServiceReference(EstimatorRegistry.class);
    if (reference == null) {
      throw new IllegalStateException(
          "Declarative Services has not started the estimator registry");
    }
    EstimatorRegistry registry = Objects.requireNonNull(context.getService(reference));
    terminal.result("", registry.problems());
    return registry;
  }

  /** The product leaves this to us, since it is a good part of the time that starting takes. */
  private static void startDeclarativeServices(BundleContext context) {
    for (Bundle bundle : context.getBundles()) {
      if ("org.apache.felix.scr".equals(bundle.getSymbolicName())) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException fault) {
          throw new IllegalStateException(fault);
        }
      }
    }
  }
}
