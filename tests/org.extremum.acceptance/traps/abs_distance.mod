# distance from a set point, as an absolute value
# status: optimal
# objective: 0
# values: level=3.2
var level;
minimize gap: abs(level - 3.2);
