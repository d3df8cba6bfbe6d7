<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.extremum.feature" label="Extremum" version="1.0.0.qualifier" provider-name="Extremum">
  <description>Nonlinear constrained optimisation: a model editor, solvers whose answers are checked, and a results view.</description>

  <!-- The platform is required, never included. Each bundle's manifest gives its own ranges as well. -->
  <requires>
    <import plugin="org.eclipse.core.runtime" version="3.33.0" match="compatible"/>
    <import plugin="org.eclipse.equinox.registry" version="3.12.0" match="compatible"/>
    <import plugin="org.eclipse.search" version="3.17.0" match="compatible"/>
    <import plugin="org.eclipse.ui" version="3.207.0" match="compatible"/>
    <import plugin="org.eclipse.ui.ide" version="3.22.0" match="compatible"/>
  </requires>

  <plugin id="org.extremum.linalg" version="0.0.0"/>
  <plugin id="org.extremum.core" version="0.0.0"/>
  <plugin id="org.extremum.expression" version="0.0.0"/>
  <plugin id="org.extremum.tables" version="0.0.0"/>
  <plugin id="org.extremum.ampl" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.auto" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.interior" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.kit" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.naqvi" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.simplex" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.squares" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.tree" version="0.0.0"/>
  <plugin id="org.extremum.algorithms.sqp" version="0.0.0"/>
  <plugin id="org.extremum.report" version="0.0.0"/>
  <plugin id="org.extremum.study" version="0.0.0"/>
  <plugin id="org.extremum.run" version="0.0.0"/>
  <plugin id="org.extremum.cli" version="0.0.0"/>
  <plugin id="org.extremum.headless" version="0.0.0"/>
  <plugin id="org.extremum.ui.common" version="0.0.0"/>
  <plugin id="org.extremum.ui.editor" version="0.0.0"/>
  <plugin id="org.extremum.ui.launch" version="0.0.0"/>
  <plugin id="org.extremum.ui.product" version="0.0.0"/>
  <plugin id="org.extremum.ui.results" version="0.0.0"/>
  <plugin id="org.extremum.ui.study" version="0.0.0"/>

  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel-reader" version="0.0.0"/>
  <plugin id="org.jfree.jfreechart" version="0.0.0"/>
  <plugin id="org.objectweb.asm" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
