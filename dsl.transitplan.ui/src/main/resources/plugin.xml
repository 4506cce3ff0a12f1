<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.transitplan.ui.plan" name="TransitPlan File" base-type="org.eclipse.core.runtime.text"
        file-extensions="tplan" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.transitplan.ui.editor" name="TransitPlan Editor" icon="icons/plan.png" default="true" extensions="tplan"
        class="org.transitplan.ui.editor.PlanEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.transitplan.ui.plan"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.transitplan.ui.problem" name="Plan Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.transitplan.ui.problem" class="org.transitplan.ui.problems.Resolutions"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.transitplan.ui" name="TransitPlan"/>
    <view id="org.transitplan.ui.result" name="Plan Result" category="org.transitplan.ui" icon="icons/plan.png"
        class="org.transitplan.ui.solve.ResultView"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.transitplan.ui" name="TransitPlan"/>
    <wizard id="org.transitplan.ui.newPlan" name="Plan File" category="org.transitplan.ui" icon="icons/plan.png"
        class="org.transitplan.ui.wizard.NewPlanWizard">
      <description>A .tplan file to start from.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.transitplan.ui.newPlan"/>
      <view id="org.transitplan.ui.result" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.45" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.transitplan.ui.editing" name="Editing Plans" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.transitplan.ui.inEditor">
      <with variable="activePartId"><equals value="org.transitplan.ui.editor"/></with>
    </definition>
    <definition id="org.transitplan.ui.editorOnTop">
      <with variable="activeEditorId"><equals value="org.transitplan.ui.editor"/></with>
    </definition>
    <definition id="org.transitplan.ui.fileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="tplan"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.transitplan.ui" name="TransitPlan"/>
    <command id="org.transitplan.ui.solve" name="Solve" categoryId="org.transitplan.ui"/>
    <command id="org.transitplan.ui.solveAtCursor" name="Solve This Plan" categoryId="org.transitplan.ui"/>
    <command id="org.transitplan.ui.openDeclaration" name="Open Declaration" categoryId="org.transitplan.ui"/>
    <command id="org.transitplan.ui.format" name="Format" categoryId="org.transitplan.ui"/>
    <command id="org.transitplan.ui.rename" name="Rename..." categoryId="org.transitplan.ui"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.transitplan.ui.solve" class="org.transitplan.ui.commands.Solve">
      <enabledWhen>
        <or>
          <reference definitionId="org.transitplan.ui.editorOnTop"/>
          <reference definitionId="org.transitplan.ui.fileSelected"/>
        </or>
      </enabledWhen>
    </handler>
    <handler commandId="org.transitplan.ui.solveAtCursor" class="org.transitplan.ui.commands.SolveAtCursor">
      <activeWhen><reference definitionId="org.transitplan.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.transitplan.ui.openDeclaration" class="org.transitplan.ui.commands.OpenDeclaration">
      <activeWhen><reference definitionId="org.transitplan.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.transitplan.ui.format" class="org.transitplan.ui.commands.Format">
      <activeWhen><reference definitionId="org.transitplan.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.transitplan.ui.rename" class="org.transitplan.ui.commands.Rename">
      <activeWhen><reference definitionId="org.transitplan.ui.inEditor"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.transitplan.ui.solve"
        contextId="org.transitplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+R" commandId="org.transitplan.ui.solveAtCursor"
        contextId="org.transitplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.transitplan.ui.openDeclaration"
        contextId="org.transitplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.transitplan.ui.format"
        contextId="org.transitplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.transitplan.ui.rename"
        contextId="org.transitplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#PlanEditorContext?after=group.open">
      <command commandId="org.transitplan.ui.solve" icon="icons/solve.png"/>
      <command commandId="org.transitplan.ui.solveAtCursor"/>
      <command commandId="org.transitplan.ui.openDeclaration"/>
      <command commandId="org.transitplan.ui.rename"/>
      <command commandId="org.transitplan.ui.format"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.transitplan.ui.solve" icon="icons/solve.png">
        <visibleWhen><reference definitionId="org.transitplan.ui.fileSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.transitplan.ui.toolbar" label="TransitPlan">
        <command commandId="org.transitplan.ui.solve" icon="icons/solve.png">
          <visibleWhen><reference definitionId="org.transitplan.ui.editorOnTop"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
