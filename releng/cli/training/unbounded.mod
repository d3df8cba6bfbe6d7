var x >= 0 := 1;
var y >= 0 := 1;

maximize gain: x + y;
subject to curve: x * y >= 1;
