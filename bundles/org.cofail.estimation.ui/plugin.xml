<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <category id="org.cofail.commands" name="Cofail"/>
    <command id="org.cofail.estimateFromData" categoryId="org.cofail.commands" name="Estimate from Data..."
        description="Fills the selected part of a model from failure records"/>
    <command id="org.cofail.estimateFromFile" categoryId="org.cofail.commands" name="Estimate from Data File..."
        description="Estimates from failure records, without a model"
        defaultHandler="org.cofail.estimation.ui.internal.EstimateFileHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.cofail.estimateFromData" icon="icons/estimate.png"/>
    <image commandId="org.cofail.estimateFromFile" icon="icons/estimate.png"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.cofail.views" name="Cofail"/>
    <view id="org.cofail.estimateView" name="Estimate" category="org.cofail.views" icon="icons/estimate.png"
        class="org.cofail.estimation.ui.internal.ResultView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.cofail.estimateView" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.3" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cofail.fillTargetSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate ifEmpty="false">
          <adapt type="org.cofail.estimation.fill.FillTarget"/>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.cofail.estimateFromData" class="org.cofail.estimation.ui.internal.EstimateHandler">
      <enabledWhen><reference definitionId="org.cofail.fillTargetSelected"/></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.cofail.estimation.ui.widgets.TableCopy$Handler">
      <activeWhen><with variable="activeFocusControlId"><equals value="org.cofail.copyableTable"/></with></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.cofail.estimateFromData" mnemonic="E">
        <visibleWhen checkEnabled="false"><reference definitionId="org.cofail.fillTargetSelected"/></visibleWhen>
      </command>
      <command commandId="org.cofail.estimateFromFile">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.name" value="*.csv"/>
                  <test property="org.eclipse.core.resources.name" value="*.tsv"/>
                  <test property="org.eclipse.core.resources.name" value="*.xlsx"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.cofail.estimateFromFile"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.cofail.estimateView">
      <command commandId="org.cofail.estimateFromFile"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cofail.verify" categoryId="org.cofail.commands" name="Verify Cofail"
        description="Runs the reference cases of every installed estimator"
        defaultHandler="org.cofail.estimation.ui.verify.VerifyHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.cofail.verify" mnemonic="V"/>
    </menuContribution>
  </extension>
</plugin>
