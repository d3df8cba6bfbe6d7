<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Go, Fortran and many others use these extensions too, so the editor is bound by content alone. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.extremum.ui.editor.model" name="Extremum Model" file-extensions="mod,run"
        base-type="org.eclipse.core.runtime.text">
      <describer class="org.extremum.ui.editor.internal.content.ModelDescriber"/>
    </content-type>
    <content-type id="org.extremum.ui.editor.data" name="Extremum Data" file-extensions="dat"
        base-type="org.eclipse.core.runtime.text">
      <describer class="org.extremum.ui.editor.internal.content.DataDescriber"/>
    </content-type>
    <!-- Icons are chosen by name alone. This keeps ours off go.mod, and yields to any Go plug-in. -->
    <content-type id="org.extremum.ui.editor.goModule" name="Go Module File (as text)" file-names="go.mod"
        base-type="org.eclipse.core.runtime.text" priority="low"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.extremum.ui.editor.editor" name="Model Editor" icon="icons/model.svg" default="true"
        class="org.extremum.ui.editor.internal.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.extremum.ui.editor.model"/>
    </editor>
    <editor id="org.extremum.ui.editor.dataEditor" name="Model Data Editor" icon="icons/data.svg" default="true"
        class="org.extremum.ui.editor.internal.ModelEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.extremum.ui.editor.data"/>
    </editor>
  </extension>

  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.extremum.ui.editor.problem"
        class="org.extremum.ui.editor.internal.analysis.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.extremum.ui.editor.occurrence"/>
    <type name="org.extremum.ui.editor.declaration"/>
    <type name="org.extremum.ui.editor.conflict"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.extremum.ui.editor.occurrence" label="Model Occurrences"
        colorPreferenceKey="extremumOccurrenceColour" colorPreferenceValue="218,229,243"
        overviewRulerPreferenceKey="extremumOccurrenceInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="extremumOccurrenceInText" highlightPreferenceKey="extremumOccurrenceHighlighted"
        textStylePreferenceKey="extremumOccurrenceStyle" verticalRulerPreferenceKey="extremumOccurrenceInRuler"
        showInNextPrevDropdownToolbarActionKey="extremumOccurrenceInNavigation" showInNextPrevDropdownToolbarAction="true"
        isGoToNextNavigationTargetKey="extremumOccurrenceIsNext" isGoToPreviousNavigationTargetKey="extremumOccurrenceIsPrevious"
        textPreferenceValue="false" highlightPreferenceValue="true" textStylePreferenceValue="NONE"
        verticalRulerPreferenceValue="false" presentationLayer="4"/>
    <specification annotationType="org.extremum.ui.editor.declaration" label="Model Declaration"
        colorPreferenceKey="extremumDeclarationColour" colorPreferenceValue="250,228,186"
        overviewRulerPreferenceKey="extremumDeclarationInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="extremumDeclarationInText" highlightPreferenceKey="extremumDeclarationHighlighted"
        textStylePreferenceKey="extremumDeclarationStyle" verticalRulerPreferenceKey="extremumDeclarationInRuler"
        showInNextPrevDropdownToolbarActionKey="extremumDeclarationInNavigation" showInNextPrevDropdownToolbarAction="true"
        isGoToNextNavigationTargetKey="extremumDeclarationIsNext" isGoToPreviousNavigationTargetKey="extremumDeclarationIsPrevious"
        textPreferenceValue="false" highlightPreferenceValue="true" textStylePreferenceValue="NONE"
        verticalRulerPreferenceValue="false" presentationLayer="4"/>
    <specification annotationType="org.extremum.ui.editor.conflict" label="Conflicting Constraints"
        colorPreferenceKey="extremumConflictColour" colorPreferenceValue="222,72,38"
        overviewRulerPreferenceKey="extremumConflictInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="extremumConflictInText" highlightPreferenceKey="extremumConflictHighlighted"
        textStylePreferenceKey="extremumConflictStyle" verticalRulerPreferenceKey="extremumConflictInRuler"
        showInNextPrevDropdownToolbarActionKey="extremumConflictInNavigation" showInNextPrevDropdownToolbarAction="true"
        isGoToNextNavigationTargetKey="extremumConflictIsNext" isGoToPreviousNavigationTargetKey="extremumConflictIsPrevious"
        isGoToNextNavigationTarget="true" isGoToPreviousNavigationTarget="true" contributesToHeader="true"
        textPreferenceValue="true" highlightPreferenceValue="false" textStylePreferenceValue="BOX"
        verticalRulerPreferenceValue="true" presentationLayer="5" icon="icons/conflict.svg"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.extremum.ui.editor.colours" label="Extremum"/>
    <colorDefinition id="org.extremum.ui.editor.keyword" label="Keywords" value="122,46,168"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.function" label="Functions" value="121,94,20"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.number" label="Numbers" value="20,122,70"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.string" label="Strings" value="170,52,34"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.comment" label="Comments" value="104,114,125"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.set" label="Sets" value="172,84,0"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.parameter" label="Parameters" value="0,116,124"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.variable" label="Variables" value="18,92,196"
        categoryId="org.extremum.ui.editor.colours"/>
    <colorDefinition id="org.extremum.ui.editor.relation" label="Objectives and constraints" value="32,38,46"
        categoryId="org.extremum.ui.editor.colours"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.ui.editors.templates">
    <contextType id="org.extremum.ui.editor.templates.statement" name="Statement"
        class="org.extremum.ui.editor.internal.assist.TemplateKind"/>
    <contextType id="org.extremum.ui.editor.templates.expression" name="Expression"
        class="org.extremum.ui.editor.internal.assist.TemplateKind"/>
    <contextType id="org.extremum.ui.editor.templates.data" name="Data"
        class="org.extremum.ui.editor.internal.assist.TemplateKind"/>
    <template id="org.extremum.ui.editor.statement.var" name="var" description="a variable with bounds"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} &gt;= ${lower}, &lt;= ${upper}, := ${start};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.var2" name="var" description="an indexed variable"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} {${SET}} &gt;= ${lower}, := ${start};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.param" name="param" description="a parameter with its value"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>param ${name} := ${value};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.param2" name="param" description="an indexed parameter"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>param ${name} {${SET}};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.integer" name="var" description="a whole number"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} integer, &gt;= ${lower}, &lt;= ${upper};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.binary" name="var" description="a choice of 0 or 1"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} binary;</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.listed" name="var" description="a size from a catalogue"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} in {${sizes}};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.set" name="set" description="a range of integers"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>set ${NAME} := 1..${last};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.minimize" name="minimize" description="an objective"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>minimize ${name}: ${expression};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.maximize" name="maximize" description="an objective"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>maximize ${name}: ${expression};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.subject" name="subject" description="a constraint"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>subject to ${name}: ${expression} &lt;= ${limit};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.subject2" name="subject" description="a constraint for each member of a set"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>subject to ${name} {${i} in ${SET}}:
    ${expression} &lt;= ${limit};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.fit" name="fit" description="a least-squares objective"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>minimize ${squares}: sum {${i} in ${SET}} (${predicted} - ${observed}[${i}])^2;</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.for" name="for" description="a loop over a set"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>for {${i} in ${SET}} {
    ${cursor}
}</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.integers" name="integer" description="a whole number for each member of a set"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${name} {${SET}} integer, &gt;= ${lower}, &lt;= ${upper};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.switch" name="binary" description="an amount that is 0 unless it is switched on"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>var ${used} binary;
var ${amount} &gt;= 0, &lt;= ${most};
subject to ${link}: ${amount} &lt;= ${most} * ${used};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.catalogue" name="catalogue" description="a list of sizes, and a choice from it"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>set ${SIZES} := {${sizes}};
var ${name} in ${SIZES};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.weighted" name="fit" description="least squares, weighted by the readings' errors"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>minimize ${squares}: sum {${i} in ${SET}} ((${predicted} - ${observed}[${i}]) / ${error}[${i}])^2;</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.curve" name="fit" description="a curve through the columns of a CSV file"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>set ${READINGS};
param ${x} {${READINGS}};
param ${y} {${READINGS}};

var ${a} := 1;
var ${b} := 1;

minimize squares: sum {i in ${READINGS}} (${a} + ${b} * ${x}[i] - ${y}[i])^2;

data ${readings}.csv;</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.script" name="model" description="read a model and its data, and solve"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>model ${name}.mod;
data ${name}.dat;
solve;</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.sweep" name="for" description="solve for each value of a parameter"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>for {${value} in ${SET}} {
    let ${parameter} := ${value};
    solve;
    display ${value}, ${result};
}</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.while" name="repeat" description="a loop that goes on while a condition holds"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>repeat while ${condition} {
    ${cursor}
}</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.until" name="repeat" description="a loop that ends when a condition holds"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>repeat {
    ${cursor}
} until ${condition};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.if" name="if" description="a choice between commands"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>if ${condition} then {
    ${cursor}
} else {
}</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.solved" name="solve" description="solve, and stop unless it succeeds"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>solve;
if solve_result != "solved" then {
    print solve_message;
    exit;
}</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.let" name="let" description="an assignment to each member"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>let {${i} in ${SET}} ${name}[${i}] := ${value};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.printf" name="printf" description="a line for each member of a set"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>printf {${i} in ${SET}}: "%s %g\n", ${i}, ${name}[${i}];</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.problem" name="problem" description="a named part of the model"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>problem ${Name}: ${variables}, ${objective}, ${constraints};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.tableIn" name="table" description="read columns from a CSV file"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>table ${name} IN "amplcsv" "${file}.csv": ${SET} &lt;- [${key}], ${parameter};
read table ${name};</pattern>
    </template>
    <template id="org.extremum.ui.editor.statement.tableOut" name="table" description="write columns to a CSV file"
        contextTypeId="org.extremum.ui.editor.templates.statement" autoinsert="false">
      <pattern>table ${name} OUT "amplcsv" "${file}.csv": [${key}], ${variable};
write table ${name};</pattern>
    </template>
    <template id="org.extremum.ui.editor.expression.sum" name="sum" description="a sum over a set"
        contextTypeId="org.extremum.ui.editor.templates.expression" autoinsert="false">
      <pattern>sum {${i} in ${SET}} ${term}[${i}]</pattern>
    </template>
    <template id="org.extremum.ui.editor.expression.if" name="if" description="a choice between two values"
        contextTypeId="org.extremum.ui.editor.templates.expression" autoinsert="false">
      <pattern>(if ${condition} then ${value} else ${otherwise})</pattern>
    </template>
    <template id="org.extremum.ui.editor.data.set" name="set" description="the members of a set"
        contextTypeId="org.extremum.ui.editor.templates.data" autoinsert="false">
      <pattern>set ${NAME} := ${members};</pattern>
    </template>
    <template id="org.extremum.ui.editor.data.param" name="param" description="a single value"
        contextTypeId="org.extremum.ui.editor.templates.data" autoinsert="false">
      <pattern>param ${name} := ${value};</pattern>
    </template>
    <template id="org.extremum.ui.editor.data.param2" name="param" description="a table with two subscripts"
        contextTypeId="org.extremum.ui.editor.templates.data" autoinsert="false">
      <pattern>param ${name}: ${columns} :=
    ${row} ${values};</pattern>
    </template>
  </extension>

  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.extremum.ui.editor.references" label="Model References"
        searchResultClass="org.extremum.ui.editor.internal.search.ReferenceResult"
        class="org.extremum.ui.editor.internal.search.ReferencePage"/>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.extremum.ui.editor.internal.EditorDefaults"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.extremum.ui.editor.preferences" name="Editor" category="org.extremum.ui.preferences"
        class="org.extremum.ui.editor.internal.EditorPreferencePage"/>
    <page id="org.extremum.ui.editor.templates" name="Templates" category="org.extremum.ui.preferences"
        class="org.extremum.ui.editor.internal.assist.TemplatesPage"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.extremum.ui.editor.context" name="Editing a Model" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.extremum.ui.editor.commands" name="Extremum Editor"/>
    <command id="org.extremum.ui.editor.openDeclaration" categoryId="org.extremum.ui.editor.commands"
        name="Open Declaration" description="Go to the declaration of the name at the caret"/>
    <command id="org.extremum.ui.editor.quickOutline" categoryId="org.extremum.ui.editor.commands"
        name="Quick Outline" description="Go to a declaration by its name"/>
    <command id="org.extremum.ui.editor.matchingBracket" categoryId="org.extremum.ui.editor.commands"
        name="Go to Matching Bracket" description="Move the caret to the other bracket of the pair"/>
    <command id="org.extremum.ui.editor.toggleComment" categoryId="org.extremum.ui.editor.commands"
        name="Toggle Comment" description="Comment the selected lines, or uncomment them"/>
    <command id="org.extremum.ui.editor.format" categoryId="org.extremum.ui.editor.commands"
        name="Format" description="Tidy the spaces and indentation of the selected lines, or of the file"/>
    <command id="org.extremum.ui.editor.findReferences" categoryId="org.extremum.ui.editor.commands"
        name="Find References" description="List where the name at the caret stands in the model, its data and its scripts"/>
    <command id="org.extremum.ui.editor.rename" categoryId="org.extremum.ui.editor.commands"
        name="Rename" description="Rename the name at the caret, in the model and its data"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.extremum.ui.editor.openDeclaration" sequence="F3" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.quickOutline" sequence="M1+O" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.matchingBracket" sequence="M1+M2+P" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.toggleComment" sequence="M1+/" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.toggleComment" sequence="M1+7" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.format" sequence="M1+M2+F" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.findReferences" sequence="M1+M2+G" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.extremum.ui.editor.rename" sequence="M2+M3+R" contextId="org.extremum.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.extremum.ui.editor.sourceMenu" label="&amp;Source">
        <visibleWhen>
          <with variable="activeEditor">
            <instanceof value="org.extremum.ui.editor.internal.ModelEditor"/>
          </with>
        </visibleWhen>
        <command commandId="org.extremum.ui.editor.toggleComment" label="Toggle &amp;Comment"/>
        <command commandId="org.extremum.ui.editor.format" label="&amp;Format"/>
        <command commandId="org.extremum.ui.editor.rename" label="Re&amp;name..."/>
        <separator name="navigation" visible="true"/>
        <command commandId="org.extremum.ui.editor.openDeclaration" label="Open &amp;Declaration"/>
        <command commandId="org.extremum.ui.editor.findReferences" label="Find &amp;References"/>
        <command commandId="org.extremum.ui.editor.quickOutline" label="Quick &amp;Outline..."/>
        <command commandId="org.extremum.ui.editor.matchingBracket" label="Go to Matching &amp;Bracket"/>
        <separator name="folding" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.folding.collapse_all" label="Co&amp;llapse All"/>
        <command commandId="org.eclipse.ui.edit.text.folding.expand_all" label="&amp;Expand All"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#ExtremumEditorContext?after=group.open">
      <command commandId="org.extremum.ui.editor.openDeclaration" label="Open &amp;Declaration"/>
      <command commandId="org.extremum.ui.editor.findReferences" label="Find &amp;References"/>
      <command commandId="org.extremum.ui.editor.quickOutline" label="Quick &amp;Outline..."/>
    </menuContribution>
    <menuContribution locationURI="popup:#ExtremumEditorContext?after=group.edit">
      <command commandId="org.extremum.ui.editor.toggleComment" label="Toggle &amp;Comment"/>
      <command commandId="org.extremum.ui.editor.format" label="&amp;Format"/>
      <command commandId="org.extremum.ui.editor.rename" label="Re&amp;name..."/>
    </menuContribution>
  </extension>
</plugin>
