# the largest parcel within a girth rule, starting with all sides zero
# status: optimal
# objective: 2304
var side {1..3};
maximize volume: side[1] * side[2] * side[3];
subject to girth: 0 <= side[1] + 2 * side[2] + 3 * side[3] <= 72;
