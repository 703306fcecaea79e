/** What runs before OSGi does. It is compiled for Java 8, so that it can ask for a newer one. */
// Outside the bundles, the null annotations are not on the class path.
package org.cofail.boot;
