# fit an Arrhenius law to five gas rates between 20 and 35 Celsius, starting at ones
# status: optimal
# objective: 0.00621129096047
# values: energy=81252.6632328
set C;
param gas {C};
var factor := 1;
var energy := 1;
minimize sse: sum {c in C} (factor * exp(-energy / (8.314 * (c + 273.15))) - gas[c] / 30)^2;
data;
param: C: gas := 20 6.9 25 9.9 30 21.2 33 26.1 35 32.9;
