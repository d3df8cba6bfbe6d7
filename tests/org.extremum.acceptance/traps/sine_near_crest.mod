# a sine wave, started almost on a crest
# status: optimal
# objective: -1
var phase := 20.42035;
minimize height: sin(phase);
