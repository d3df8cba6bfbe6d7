# cheapest mix of two fuels, bought in joules, that meets a demand of 40 gigawatt hours
# status: optimal
# objective: 4320000
var gas >= 0;
var oil >= 0;
minimize cost: 3e-8 * gas + 5e-8 * oil;
subject to demand: (gas + oil) / 3.6e12 >= 40;
