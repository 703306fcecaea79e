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
        contributorClass="org.cofail.faulttree.ui.editor.EditorActions">
      <contentTypeBinding contentTypeId="org.cofail.openPsaModel"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cofail.perspective" name="Fault Trees" icon="icons/fault-tree.png"
        class="org.cofail.faulttree.ui.Perspective"/>
  </extension>
</plugin>
