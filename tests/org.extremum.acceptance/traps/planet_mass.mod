# fit a planet's mass in kilograms to its surface gravity
# status: optimal
# objective: 0
# values: mass=5.96620285001e+24
var mass := 1e24;
minimize misfit: (6.674e-11 * mass / 6.371e6^2 - 9.81)^2;
