<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.extremum.core.algorithms">
    <algorithm id="global" label="Branch and bound"
        description="Searches the whole model, with or without integer variables, for the best point and a proof of it."
        class="org.extremum.algorithms.tree.internal.BranchAndBound"
        abilities="equalities inequalities bounds integers global"/>
  </extension>
</plugin>
