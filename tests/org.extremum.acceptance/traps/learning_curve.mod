# a unit cost that falls towards 20 with volume and never reaches it
# status: failed limit
var volume >= 1;
minimize unit_cost: 20 + 100 * volume^(-0.1);
