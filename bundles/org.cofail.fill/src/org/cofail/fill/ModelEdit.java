package org.cofail.fill;

import java.util.List;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.xml.XmlFile;

/**
 * A change to one file of a model, which has not been saved.
 *
 * @param file as it would be
 * @param model as it would be
 * @param warnings about the way that the file holds the change
 */
public record ModelEdit(XmlFile file, Model model, List<String> warnings) {}
