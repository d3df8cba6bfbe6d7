# A water main with two offtakes: choose each section's pipe from a catalogue, and the number of pumps in series.
# Wide pipes cost more to lay, and narrow ones more to pump through.

set BORES := {0.15, 0.2, 0.25, 0.3, 0.4, 0.5};      # m
set SECTIONS := 1..3;

param lift >= 0 default 45;           # m
param tariff > 0 default 0.12;        # cost of a kWh
param length{SECTIONS};               # m
param flow{SECTIONS};                 # m^3/s
param pump_head := 30;                # m, at full speed
param pump_cost := 9000;              # a year
param pipe_cost := 55;                # a year, for a metre of pipe with a bore of 1 m

param friction := 8 * 0.02 / (9.81 * 3.14159^2);    # Darcy and Weisbach, with a factor of 0.02
param energy := 9.81 * flow[1] * 4000 / 0.75;       # kWh a year for a metre of head: 4,000 hours, 75% efficient

var bore{SECTIONS} in BORES;
var pumps integer >= 1, <= 4;
var speed >= 0.7, <= 1;               # relative to full speed
var head = pumps * pump_head * speed^2;

minimize cost:
    sum{s in SECTIONS} pipe_cost * length[s] * bore[s]^1.5 + pump_cost * pumps + tariff * energy * head;

subject to delivery: head >= lift + sum{s in SECTIONS} friction * length[s] * flow[s]^2 / bore[s]^5;

data;

param:  length  flow  :=
1       1800    0.12
2       1200    0.08
3       1500    0.03 ;
