<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.extremum.core.algorithms">
    <algorithm
        id="simplex"
        label="Simplex"
        description="A sparse dual simplex method for linear models. It ends at a vertex."
        class="org.extremum.algorithms.simplex.internal.SimplexAlgorithm"
        abilities="equalities inequalities bounds warm-start descent large only-linear"/>
  </extension>
</plugin>
