# Chooses how many tanks to buy, of which size from a catalogue, and whether to add a pump
# that lets them be filled further. Solve searches all the choices.

var tanks integer >= 1, <= 10;
var size in {2, 5, 10, 20};
var pump binary;

minimize cost: tanks * (3 + 4 * size^0.7) + 6 * pump;

subject to storage: tanks * size * (0.8 + 0.2 * pump) >= 47;
