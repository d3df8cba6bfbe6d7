<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.extremum.ui.launch.model" name="Extremum Model" modes="run"
        delegate="org.extremum.ui.launch.internal.SolveDelegate"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.extremum.ui.launch.image" configTypeID="org.extremum.ui.launch.model"
        icon="icons/solve.svg"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.extremum.ui.launch.tabs" type="org.extremum.ui.launch.model"
        class="org.extremum.ui.launch.internal.tabs.SolveTabGroup"
        description="Solve a model with chosen data, algorithm and options"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.extremum.ui.launch.shortcut" label="Extremum Model" icon="icons/solve.svg" modes="run"
        class="org.extremum.ui.launch.internal.SolveShortcut" description="Solve the model">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <test property="org.extremum.ui.launch.solvable" forcePluginActivation="true"/>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="org.extremum.ui.launch.model"/>
    </shortcut>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.extremum.ui.launch.internal.LaunchableFiles">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.extremum.ui.launch.stopButton"
        class="org.extremum.ui.launch.internal.jobs.ConsoleStopButton">
      <enablement>
        <instanceof value="org.extremum.ui.launch.internal.jobs.SolveConsole"/>
      </enablement>
    </consolePageParticipant>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.extremum.ui.launch.internal.LaunchDefaults"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.extremum.ui.launch.files" namespace="org.extremum.ui.launch" type="java.lang.Object"
        properties="solvable" class="org.extremum.ui.launch.internal.SolvableTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.extremum.ui.launch.actionSetShown">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.extremum.ui.launch.actionSet"/>
        </iterate>
      </with>
    </definition>
    <!-- In other perspectives, the Run menu has the commands while a model is being edited. -->
    <definition id="org.extremum.ui.launch.relevant">
      <or>
        <reference definitionId="org.extremum.ui.launch.actionSetShown"/>
        <with variable="activeEditorInput">
          <test property="org.extremum.ui.launch.solvable" forcePluginActivation="true"/>
        </with>
      </or>
    </definition>
    <definition id="org.extremum.ui.launch.menuOnModel">
      <or>
        <with variable="activeMenuSelection">
          <count value="1"/>
          <iterate>
            <test property="org.extremum.ui.launch.solvable" forcePluginActivation="true"/>
          </iterate>
        </with>
        <with variable="activeMenuEditorInput">
          <count value="1"/>
          <iterate>
            <test property="org.extremum.ui.launch.solvable" forcePluginActivation="true"/>
          </iterate>
        </with>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.extremum.ui.launch.actionSet" label="Extremum" visible="false"
        description="Solve models and compare algorithms"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.extremum.ui.launch.solve" categoryId="org.eclipse.debug.ui.category.run"
        name="Solve" description="Solve the model that is being edited or is selected">
      <commandParameter id="file" name="File, instead of the one at hand" optional="true"/>
    </command>
    <command id="org.extremum.ui.launch.configure" categoryId="org.eclipse.debug.ui.category.run"
        name="Solve With Options" description="Choose the data, the algorithm and its options, and solve"/>
    <command id="org.extremum.ui.launch.compareAlgorithms" categoryId="org.eclipse.debug.ui.category.run"
        name="Compare Algorithms" description="Solve the model with several algorithms and compare the runs"/>
    <command id="org.extremum.ui.launch.solveAgain" categoryId="org.eclipse.debug.ui.category.run"
        name="Solve Again" description="Repeat the selected run on the files as they now stand"/>
    <command id="org.extremum.ui.launch.solveFromResult" categoryId="org.eclipse.debug.ui.category.run"
        name="Solve From This Result" description="Solve again, starting from the values and duals of the selected run"/>
    <command id="org.extremum.ui.launch.prove" categoryId="org.eclipse.debug.ui.category.run"
        name="Prove or Improve" description="Search the whole model from the selected run, for a better point or a proof"/>
    <command id="org.extremum.ui.launch.restore" categoryId="org.eclipse.debug.ui.category.run"
        name="Restore Run" description="Put the files and the options back to what the selected run had"/>
    <command id="org.extremum.ui.launch.stop" categoryId="org.eclipse.debug.ui.category.run"
        name="Stop Solving" description="Stop the solves under way and keep their best points"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.extremum.ui.launch.solve" icon="icons/solve.svg"/>
    <image commandId="org.extremum.ui.launch.configure" icon="icons/options.svg"/>
    <image commandId="org.extremum.ui.launch.compareAlgorithms" icon="icons/compare.svg"/>
    <image commandId="org.extremum.ui.launch.solveAgain" icon="icons/solve-again.svg"/>
    <image commandId="org.extremum.ui.launch.solveFromResult" icon="icons/solve-from.svg"/>
    <image commandId="org.extremum.ui.launch.stop" icon="icons/stop.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.extremum.ui.launch.solve"
        class="org.extremum.ui.launch.internal.SolveHandler"/>
    <handler commandId="org.extremum.ui.launch.configure"
        class="org.extremum.ui.launch.internal.ConfigureHandler"/>
    <handler commandId="org.extremum.ui.launch.compareAlgorithms"
        class="org.extremum.ui.launch.internal.CompareHandler"/>
    <handler commandId="org.extremum.ui.launch.solveAgain"
        class="org.extremum.ui.launch.internal.SolveAgainHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.oneRunSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.launch.restore" class="org.extremum.ui.launch.internal.RestoreHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.oneRunSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.launch.solveFromResult"
        class="org.extremum.ui.launch.internal.SolveAgainHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.pointSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.launch.prove"
        class="org.extremum.ui.launch.internal.ProveHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.localSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.launch.stop"
        class="org.extremum.ui.launch.internal.StopHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.solving"/>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.extremum.ui.launch.internal.LaunchStartup"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.extremum.ui.launch.context" name="Solving Models" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.extremum.ui.launch.solve" sequence="M1+R" contextId="org.extremum.ui.launch.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.extremum.ui.launch.toolbar" label="Extremum">
        <command commandId="org.extremum.ui.launch.solve" mode="FORCE_TEXT" tooltip="Solve the model">
          <visibleWhen>
            <reference definitionId="org.extremum.ui.launch.actionSetShown"/>
          </visibleWhen>
        </command>
        <command commandId="org.extremum.ui.launch.configure">
          <visibleWhen>
            <reference definitionId="org.extremum.ui.launch.actionSetShown"/>
          </visibleWhen>
        </command>
        <command commandId="org.extremum.ui.launch.compareAlgorithms">
          <visibleWhen>
            <reference definitionId="org.extremum.ui.launch.actionSetShown"/>
          </visibleWhen>
        </command>
        <command commandId="org.extremum.ui.launch.stop">
          <visibleWhen>
            <reference definitionId="org.extremum.ui.launch.actionSetShown"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?before=stepGroup">
      <command commandId="org.extremum.ui.launch.solve" label="&amp;Solve">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.relevant"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.launch.configure" label="Solve With &amp;Options...">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.relevant"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.launch.compareAlgorithms" label="Compare A&amp;lgorithms...">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.relevant"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.launch.stop" label="S&amp;top Solving">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.relevant"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <separator name="org.extremum.ui.launch.group" visible="true"/>
      <command commandId="org.extremum.ui.launch.solve" label="&amp;Solve">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.menuOnModel"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.launch.configure" label="Solve With &amp;Options...">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.menuOnModel"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.launch.compareAlgorithms" label="Compare A&amp;lgorithms...">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.menuOnModel"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.extremum.ui.results.view?after=solve">
      <command commandId="org.extremum.ui.launch.solveAgain"/>
      <command commandId="org.extremum.ui.launch.solveFromResult"/>
      <command commandId="org.extremum.ui.launch.stop"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.extremum.ui.results.view?after=solve">
      <command commandId="org.extremum.ui.launch.solveAgain" label="Solve &amp;Again"/>
      <command commandId="org.extremum.ui.launch.solveFromResult" label="Solve &amp;From This Result"/>
      <command commandId="org.extremum.ui.launch.prove" label="&amp;Prove or Improve"/>
      <command commandId="org.extremum.ui.launch.restore" label="Rest&amp;ore Files and Options..."/>
      <command commandId="org.extremum.ui.launch.compareAlgorithms" label="&amp;Compare Algorithms..."/>
      <command commandId="org.extremum.ui.launch.stop" label="&amp;Stop Solving"/>
    </menuContribution>
  </extension>
</plugin>
