<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.extremum.core.algorithms">
    <algorithm id="least-squares" label="Levenberg-Marquardt"
        description="Trust-region Gauss-Newton steps for a sum of squares with bounds, such as a curve fit."
        class="org.extremum.algorithms.squares.internal.LevenbergMarquardt"
        abilities="bounds large warm-start descent only-squares"/>
  </extension>
</plugin>
