# fit an exponential decay to currents of a few microamperes, starting at ones
# status: optimal
# values: initial=5e-06 rate=0.3
var initial := 1;
var rate := 1;
minimize sse: sum {t in 0..10} (initial * exp(-rate * t) - 5e-6 * exp(-0.3 * t))^2;
