<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.extremum.core.algorithms">
    <algorithm id="auto" label="Automatic"
        description="Chooses an algorithm from the problem's structure, tries another if it fails, and leaves saddle points."
        class="org.extremum.algorithms.auto.internal.Automatic"
        abilities="equalities inequalities bounds large warm-start descent integers"
        directs="descent or integers"/>
  </extension>
</plugin>
