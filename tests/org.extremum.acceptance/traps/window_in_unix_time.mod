# a job that misses its window by ten seconds, at a clock of 1.7e9
# status: infeasible
var begin >= 1.7e9;
var finish <= 1.7e9 + 50;
minimize f: finish;
subject to job: finish >= begin + 60;
