# a bowl whose two inputs are rounded to three decimals
# status: optimal failed limit
# objective: 0
var u >= -1, <= 1;
var v >= -1, <= 1;
minimize miss: (round(u, 3) + 0.5)^2 + (round(v, 3) - 0.3)^2;
