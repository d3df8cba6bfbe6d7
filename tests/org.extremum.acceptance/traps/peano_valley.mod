# a surface that rises along every line from the origin and falls along a parabola
# status: optimal
# objective: -0.25
var u >= -1, <= 1;
var v >= -2, <= 2;
minimize height: (v - u^2) * (v - 2 * u^2);
