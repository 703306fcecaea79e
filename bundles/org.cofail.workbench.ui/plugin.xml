<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Cofail">
      <property name="appName" value="Cofail"/>
      <property name="aboutText" value="Cofail: from failure records to a filled fault tree."/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="windowImages" value="platform:/plugin/org.cofail.faulttree.ui/icons/fault-tree@2x.png"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.cofail.workbench.ui.FirstEditor"/>
  </extension>

  <!-- A host IDE has its own editors for these; alone, we would hand them to the desktop. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <file-association content-type="org.eclipse.core.runtime.text" file-extensions="csv,md"/>
  </extension>
</plugin>
