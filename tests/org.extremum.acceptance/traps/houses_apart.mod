# place four houses on a unit square so that the nearest two are as far apart as can be
# status: optimal
# objective: 1
var east {1..4} >= 0, <= 1;
var north {1..4} >= 0, <= 1;
var gap2;
maximize privacy: gap2;
subject to apart {i in 1..4, j in i + 1..4}: (east[i] - east[j])^2 + (north[i] - north[j])^2 >= gap2;
