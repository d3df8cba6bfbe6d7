<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.extremum.ui.common.exhibits">
    <source class="org.extremum.ui.study.internal.StoredStudies"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.extremum.ui.study.sliders" name="Sliders" icon="icons/sliders.svg" category="org.extremum.ui.views"
        class="org.extremum.ui.study.internal.sliders.SlidersView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.extremum.ui.study.sliders" categoryId="org.eclipse.debug.ui.category.run"
        name="Sliders" description="Move the model's parameters, and watch the results follow"
        defaultHandler="org.extremum.ui.study.internal.StudyHandler"/>
    <command id="org.extremum.ui.study.multistart" categoryId="org.eclipse.debug.ui.category.run"
        name="Multistart" description="Solve the model from many starts, and list the distinct solutions"
        defaultHandler="org.extremum.ui.study.internal.StudyHandler"/>
    <command id="org.extremum.ui.study.sensitivity" categoryId="org.eclipse.debug.ui.category.run"
        name="Sensitivity" description="Tell how the solution changes with the model's parameters"
        defaultHandler="org.extremum.ui.study.internal.StudyHandler"/>
    <command id="org.extremum.ui.study.sweep" categoryId="org.eclipse.debug.ui.category.run"
        name="Sweep" description="Solve the model for many values of its parameters"
        defaultHandler="org.extremum.ui.study.internal.StudyHandler"/>
    <command id="org.extremum.ui.study.fit" categoryId="org.eclipse.debug.ui.category.run"
        name="Fit" description="Minimise the model's sum of squares, and give the errors of its variables"
        defaultHandler="org.extremum.ui.study.internal.StudyHandler"/>
    <command id="org.extremum.ui.study.fitFormula" categoryId="org.eclipse.debug.ui.category.run"
        name="Fit a Formula" description="Fit a formula to the columns of a CSV file or a workbook"
        defaultHandler="org.extremum.ui.study.internal.FormulaHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=stepGroup">
      <menu id="org.extremum.ui.study.menu" label="Stud&amp;y">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.relevant"/>
        </visibleWhen>
        <command commandId="org.extremum.ui.study.sliders" label="&amp;Sliders"/>
        <command commandId="org.extremum.ui.study.multistart" label="&amp;Multistart..."/>
        <command commandId="org.extremum.ui.study.sensitivity" label="Se&amp;nsitivity..."/>
        <command commandId="org.extremum.ui.study.sweep" label="S&amp;weep..."/>
        <command commandId="org.extremum.ui.study.fit" label="&amp;Fit..."/>
        <command commandId="org.extremum.ui.study.fitFormula" label="Fit a F&amp;ormula..."/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?endof=org.extremum.ui.launch.group">
      <menu id="org.extremum.ui.study.popup" label="Stud&amp;y">
        <visibleWhen>
          <reference definitionId="org.extremum.ui.launch.menuOnModel"/>
        </visibleWhen>
        <command commandId="org.extremum.ui.study.sliders" label="&amp;Sliders"/>
        <command commandId="org.extremum.ui.study.multistart" label="&amp;Multistart..."/>
        <command commandId="org.extremum.ui.study.sensitivity" label="Se&amp;nsitivity..."/>
        <command commandId="org.extremum.ui.study.sweep" label="S&amp;weep..."/>
        <command commandId="org.extremum.ui.study.fit" label="&amp;Fit..."/>
      </menu>
      <command commandId="org.extremum.ui.study.fitFormula" label="Fit a F&amp;ormula...">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IFile">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="csv"/>
                  <test property="org.eclipse.core.resources.extension" value="tsv"/>
                  <test property="org.eclipse.core.resources.extension" value="xlsx"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
