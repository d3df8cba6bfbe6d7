# A simulation: as many equations as unknowns, with traces that are far smaller than their starts.
param n := 150;
var trace {0..n} >= 0 := 1;
var heat {0..n} := 300;
var passed {i in 0..n} = if i = 0 then 0 else passed[i - 1] + trace[i] * heat[i];

subject to feed: trace[0] = 1e-9;
subject to inlet: heat[0] = 350;
subject to decay {i in 1..n}: trace[i - 1] - trace[i] = exp(-1500 / heat[i]) * trace[i];
subject to cooling {i in 1..n}: heat[i] = 0.99 * heat[i - 1] + 3 + 100 * passed[i];
