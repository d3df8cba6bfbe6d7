# the voltage at which a diode passes four milliamperes
# status: optimal
# values: volts=0.690575780428
var volts;
subject to current: 1e-14 * (exp(volts / 0.02585) - 1) = 0.004;
