# Has several valleys, and starts in the wrong one. The option below finds the lowest and proves it.
# Give every variable the tightest bounds that you know: the proof depends on them.

var x >= -3, <= 3, := 2;
var y >= -3, <= 3, := 2;

minimize height: (x^2 - 4)^2 + (y^2 - 4)^2 + (x + 2)^2 / 4 + (y + 2)^2 / 4 + 1;

subject to reach: x^2 + y^2 <= 9;

option extremum_options 'algorithm=global';
solve;
