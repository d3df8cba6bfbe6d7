<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Extremum" application="org.extremum.ui.product.application"
        description="Nonlinear constrained optimisation">
      <property name="appName" value="Extremum"/>
      <property name="windowImages" value="icons/logo-16.svg,icons/logo-32.svg,icons/logo-128.svg"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="Extremum 1.0.0&#10;&#10;Nonlinear constrained optimisation, with answers that are checked.&#10;&#10;Built on the Eclipse Platform. The manual lists the libraries that it includes and their licences."/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.extremum.ui.product.WorkbenchApplication"/>
    </application>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.extremum.ui.product.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.extremum.ui.product.perspective" name="Extremum" icon="icons/logo-16.svg"
        class="org.extremum.ui.product.Perspective">
      <description>Write optimisation models, solve them and study the results</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <!-- There is nothing to debug or build here, and the toolbar has its own Solve button. -->
    <perspectiveExtension targetID="org.extremum.ui.product.perspective" editorOnboardingImage="icons/logo-128.svg"
        editorOnboardingText="Drop a model here, or choose File &gt; New &gt; Model.">
      <editorOnboardingCommand id="org.eclipse.ui.newWizard"/>
      <editorOnboardingCommand id="org.extremum.ui.launch.solve"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.RunDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleWordWrap"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.DebugLast"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.OpenDebugConfigurations"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugWithConfigurationAction"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugHistoryMenuAction"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.extremum.ui.product.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.extremum.ui.product.wizards" name="Extremum"/>
    <wizard id="org.extremum.ui.product.newModel" name="Model" icon="icons/new-model.svg"
        category="org.extremum.ui.product.wizards"
        class="org.extremum.ui.product.NewModelWizard">
      <description>Create an optimisation model</description>
    </wizard>
    <wizard id="org.extremum.ui.product.examples" name="Extremum Examples" icon="icons/examples.svg"
        category="org.extremum.ui.product.wizards"
        class="org.extremum.ui.product.ExamplesWizard">
      <description>Copy the example models into the workspace, and open one</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.extremum.ui.preferences" name="Extremum"
        class="org.extremum.ui.product.SolvingPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.extremum.ui.product.manual" categoryId="org.eclipse.ui.category.help" name="Extremum Manual"
        description="Read the manual" defaultHandler="org.extremum.ui.product.internal.manual.ManualHandler">
      <commandParameter id="page" name="Page, such as language.md" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.extremum.ui.product.manual" icon="icons/manual.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.extremum.ui.product.manual" label="Extremum &amp;Manual"/>
      <command commandId="org.eclipse.ui.newWizard" label="Extremum &amp;Examples..." icon="icons/examples.svg">
        <parameter name="newWizardId" value="org.extremum.ui.product.examples"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.extremum.ui.product.toolbar" label="Extremum Help">
        <command commandId="org.eclipse.ui.newWizard" icon="icons/examples.svg" tooltip="Open an example">
          <parameter name="newWizardId" value="org.extremum.ui.product.examples"/>
          <visibleWhen>
            <reference definitionId="org.extremum.ui.product.inPerspective"/>
          </visibleWhen>
        </command>
        <command commandId="org.extremum.ui.product.manual" tooltip="Read the manual">
          <visibleWhen>
            <reference definitionId="org.extremum.ui.product.inPerspective"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.extremum.ui.product.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective">
        <equals value="org.extremum.ui.product.perspective"/>
      </with>
    </definition>
  </extension>
</plugin>
