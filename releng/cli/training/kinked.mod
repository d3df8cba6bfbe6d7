# The optimum lies on a kink.
var x := 3;
var y := 2;

minimize cost: abs(x - 1) + max(y, -2 * y) + x * y / 10;
