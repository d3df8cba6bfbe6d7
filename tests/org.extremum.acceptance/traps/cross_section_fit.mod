# fit a decay with an offset whose rate is a cross-section near 4e-16 square centimetres
# status: optimal
# objective: 49329.3281304
# values: section=4.22497834038e-16
set DOSE;
param signal {DOSE};
var section := 4e-16;
var fall := 1944.84;
var floor_level := 5405.07;
minimize sse: sum {d in DOSE} (floor_level + fall * exp(-d * section / 1.6e-16) - signal[d])^2;
data;
param: DOSE: signal := 0 7349.91 0.131 6889.77 0.261 6354.54 0.377 5952.89 0.503 5709.72 0.653 5599.58 0.784 5618.98 0.88 5405.07;
