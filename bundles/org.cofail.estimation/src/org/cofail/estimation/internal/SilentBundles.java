package org.cofail.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

/** Finds bundles that are built on this API but cannot publish, of which OSGi says nothing. */
final class SilentBundles {
  private static final String IMPORTS_API = "(osgi.wiring.package=org.cofail.estimation)";

  private SilentBundles() {}

  /** A line for each. A lazy bundle that someone has stopped on purpose is not among them. */
  static List<String> in(BundleContext context) {
    List<String> problems = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      int state = bundle.getState();
      if ((state == Bundle.INSTALLED || state == Bundle.RESOLVED) && hasComponents(bundle)) {
        if (state == Bundle.INSTALLED) {
          problems.add(
              bundle.getSymbolicName()
                  + " offers no estimator, because something that it requires is missing");
        } else if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) == null) {
          problems.add(
              bundle.getSymbolicName()
                  + " offers no estimator, because its manifest lacks 'Bundle-ActivationPolicy: lazy'");
        }
      }
    }
    return problems;
  }

  /** The imports come first: they are at hand, while the headers may have to be read from disk. */
  private static boolean hasComponents(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null
        && revision.getTypes() != BundleRevision.TYPE_FRAGMENT
        && revision.getDeclaredRequirements(BundleRevision.PACKAGE_NAMESPACE).stream()
            .anyMatch(
                each -> String.valueOf(each.getDirectives().get("filter")).contains(IMPORTS_API))
        && bundle.getHeaders("").get("Service-Component") != null;
  }
}
