# a fit whose model has died away at the start
# status: optimal failed
# objective: 0
# values: rate=4e-4
var amount := 1;
var rate := 1;
minimize sse: sum {k in 1..12} (amount * exp(-600 * k * rate) - 5e4 * exp(-0.24 * k))^2;
