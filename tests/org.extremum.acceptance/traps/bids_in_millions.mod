# a linear programme for the least total payment by four bidders, in hundreds of millions
# status: optimal
# objective: 857550000
var pay1 >= 624985000, <= 829209000;
var pay2 >= 0, <= 398636000;
var pay3 >= 0, <= 131103000;
var pay4 >= 72746000, <= 876541000;
minimize total: pay1 + pay2 + pay3 + pay4;
subject to pair: pay1 + pay4 >= 857550000;
