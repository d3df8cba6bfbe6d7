# fit a cooling curve over 60 to 3060 seconds, all three parameters starting at one
# status: optimal failed limit
# objective: 0
# values: tau=400
param t {i in 0..199} := 60 + 3000 * i / 199;
param seen {i in 0..199} := 20 + 80 * exp(-t[i] / 400);
var hot := 1;
var tau := 1;
var room := 1;
minimize sse: sum {i in 0..199} ((hot - room) * exp(-t[i] / tau) + room - seen[i])^2;
