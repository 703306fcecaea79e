<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cofail.openPsaModel" name="Open-PSA Model" base-type="org.eclipse.core.runtime.xml"
        file-extensions="xml,opsa" priority="high">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2" plugin="org.eclipse.core.contenttype">
        <parameter name="element" value="opsa-mef"/>
      </describer>
    </content-type>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cofail.faultTreeEditor" name="Fault Tree Editor" icon="icons/fault-tree.png" default="true"
        class="org.cofail.faulttree.ui.editor.FaultTreeEditor"
        contributorClass="org.cofail.faulttree.ui.editor.MenuContributor">
      <contentTypeBinding contentTypeId="org.cofail.openPsaModel"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cofail.perspective" name="Fault Trees" icon="icons/fault-tree.png"
        class="org.cofail.faulttree.ui.Perspective"/>
  </extension>

  <extension id="problem" name="Fault Tree Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="stale" name="Stale Estimate" point="org.eclipse.core.resources.markers">
    <super type="org.cofail.faulttree.ui.problem"/>
    <attribute name="subject"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.cofail.faulttree.ui.stale" class="org.cofail.faulttree.ui.editor.RefreshFix"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.cofail.wizards" name="Cofail"/>
    <wizard id="org.cofail.newFaultTree" name="Fault Tree" category="org.cofail.wizards" icon="icons/fault-tree.png"
        class="org.cofail.faulttree.ui.wizards.NewModelWizard">
      <description>An Open-PSA model with an empty top gate.</description>
    </wizard>
    <wizard id="org.cofail.newExample" name="Cofail Example" category="org.eclipse.ui.Examples" icon="icons/fault-tree.png"
        class="org.cofail.faulttree.ui.wizards.ExampleWizard" project="true" finalPerspective="org.cofail.perspective">
      <description>Fault trees with published failure records.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.cofail.wizards" name="Cofail"/>
    <wizard id="org.cofail.export" name="Report, Diagram or CCF Events" category="org.cofail.wizards" icon="icons/report.png"
        class="org.cofail.faulttree.ui.wizards.ExportWizard">
      <description>Exports the fault tree of the active editor.</description>
    </wizard>
  </extension>
</plugin>
