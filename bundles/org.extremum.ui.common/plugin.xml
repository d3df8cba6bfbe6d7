<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- For our own bundles only: a source element whose class implements Exhibits.Source. -->
  <extension-point id="exhibits" name="Stored exhibits"/>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.extremum.ui.results.runs" namespace="org.extremum.ui.results" type="java.lang.Object"
        properties="solving,hasRuns,runsSelected,oneRunSelected,pointSelected,localSelected,oneOrTwoSelected,pinnedSelected,unpinnedSelected"
        class="org.extremum.ui.common.RunsTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.extremum.ui.results.solving">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.solving"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.hasRuns">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.hasRuns"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.runsSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.runsSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.oneRunSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.oneRunSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.pointSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.pointSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.oneOrTwoSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.oneOrTwoSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.pinnedSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.pinnedSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.unpinnedSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.unpinnedSelected"/>
      </with>
    </definition>
    <definition id="org.extremum.ui.results.localSelected">
      <with variable="activeWorkbenchWindow">
        <test property="org.extremum.ui.results.localSelected"/>
      </with>
    </definition>
  </extension>
</plugin>
