<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.extremum.ui.views" name="Extremum"/>
    <view id="org.extremum.ui.results.view" name="Results" icon="icons/results.svg" category="org.extremum.ui.views"
        class="org.extremum.ui.results.internal.ResultsView">
      <description>The history of runs, with their tables and charts</description>
    </view>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.extremum.ui.results.internal.HistoryDefaults"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.extremum.ui.results.commands" name="Extremum Results"/>
    <command id="org.extremum.ui.results.export" categoryId="org.extremum.ui.results.commands" name="Export Results"
        description="Write the selected runs to a file">
      <commandParameter id="format" name="Format: html, csv, xlsx, json or png" optional="false"/>
      <commandParameter id="file" name="File, which is otherwise asked for" optional="true"/>
    </command>
    <command id="org.extremum.ui.results.remove" categoryId="org.extremum.ui.results.commands" name="Remove Run"
        description="Remove the selected runs from the history"/>
    <command id="org.extremum.ui.results.removeAll" categoryId="org.extremum.ui.results.commands"
        name="Remove All Runs" description="Remove every run that is not pinned"/>
    <command id="org.extremum.ui.results.pin" categoryId="org.extremum.ui.results.commands" name="Pin or Unpin Run"
        description="Keep the selected runs however old they get, or no longer"/>
    <command id="org.extremum.ui.results.compareText" categoryId="org.extremum.ui.results.commands"
        name="Compare Runs as Text" description="Compare the files and settings of two runs, or a run's files with today's"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.extremum.ui.results.remove" icon="icons/remove.svg"/>
    <image commandId="org.extremum.ui.results.removeAll" icon="icons/remove-all.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.extremum.ui.results.export" class="org.extremum.ui.results.internal.ExportHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.runsSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.results.remove" class="org.extremum.ui.results.internal.RemoveHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.runsSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.results.removeAll"
        class="org.extremum.ui.results.internal.RemoveAllHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.hasRuns"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.results.pin" class="org.extremum.ui.results.internal.PinHandler">
      <enabledWhen>
        <or>
          <reference definitionId="org.extremum.ui.results.pinnedSelected"/>
          <reference definitionId="org.extremum.ui.results.unpinnedSelected"/>
        </or>
      </enabledWhen>
    </handler>
    <handler commandId="org.extremum.ui.results.compareText"
        class="org.extremum.ui.results.internal.CompareTextHandler">
      <enabledWhen>
        <reference definitionId="org.extremum.ui.results.oneOrTwoSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.rename" class="org.extremum.ui.results.internal.NameRunHandler">
      <activeWhen>
        <with variable="activePartId">
          <equals value="org.extremum.ui.results.view"/>
        </with>
      </activeWhen>
      <enabledWhen>
        <and>
          <reference definitionId="org.extremum.ui.results.oneRunSelected"/>
          <or>
            <reference definitionId="org.extremum.ui.results.pinnedSelected"/>
            <reference definitionId="org.extremum.ui.results.unpinnedSelected"/>
          </or>
        </and>
      </enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.extremum.ui.results.internal.CopyHandler">
      <activeWhen>
        <with variable="activeFocusControlId">
          <equals value="org.extremum.ui.results.table"/>
        </with>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.extremum.ui.results.view">
      <separator name="solve" visible="false"/>
      <separator name="export" visible="true"/>
      <command commandId="org.extremum.ui.results.export" id="org.extremum.ui.results.exportMenu" style="pulldown"
          icon="icons/export.svg" tooltip="Export an HTML report, or choose another format">
        <parameter name="format" value="html"/>
      </command>
      <command commandId="org.extremum.ui.results.remove" tooltip="Remove the selected runs"/>
      <command commandId="org.extremum.ui.results.removeAll" tooltip="Remove all runs that are not pinned"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.extremum.ui.results.exportMenu">
      <command commandId="org.extremum.ui.results.export" label="&amp;HTML Report...">
        <parameter name="format" value="html"/>
      </command>
      <command commandId="org.extremum.ui.results.export" label="&amp;CSV...">
        <parameter name="format" value="csv"/>
      </command>
      <command commandId="org.extremum.ui.results.export" label="&amp;Workbook...">
        <parameter name="format" value="xlsx"/>
      </command>
      <command commandId="org.extremum.ui.results.export" label="&amp;JSON...">
        <parameter name="format" value="json"/>
      </command>
      <command commandId="org.extremum.ui.results.export" label="Chart as &amp;PNG...">
        <parameter name="format" value="png"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.extremum.ui.results.view?before=additions">
      <separator name="keep" visible="true"/>
      <command commandId="org.eclipse.ui.edit.rename" label="Re&amp;name..."/>
      <command commandId="org.extremum.ui.results.pin" id="org.extremum.ui.results.pinItem" label="P&amp;in">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.results.unpinnedSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.results.pin" id="org.extremum.ui.results.unpinItem" label="Unp&amp;in">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.results.pinnedSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.extremum.ui.results.compareText" label="Compare as &amp;Text"/>
      <separator name="export" visible="true"/>
      <menu label="&amp;Export" icon="icons/export.svg">
        <command commandId="org.extremum.ui.results.export" label="&amp;HTML Report...">
          <parameter name="format" value="html"/>
        </command>
        <command commandId="org.extremum.ui.results.export" label="&amp;CSV...">
          <parameter name="format" value="csv"/>
        </command>
        <command commandId="org.extremum.ui.results.export" label="&amp;Workbook...">
          <parameter name="format" value="xlsx"/>
        </command>
        <command commandId="org.extremum.ui.results.export" label="&amp;JSON...">
          <parameter name="format" value="json"/>
        </command>
        <command commandId="org.extremum.ui.results.export" label="Chart as &amp;PNG...">
          <parameter name="format" value="png"/>
        </command>
      </menu>
      <separator name="remove" visible="true"/>
      <command commandId="org.extremum.ui.results.remove" label="&amp;Remove"/>
      <command commandId="org.extremum.ui.results.removeAll" label="Remove A&amp;ll..."/>
    </menuContribution>
  </extension>
</plugin>
