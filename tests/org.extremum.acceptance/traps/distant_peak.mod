# a peak so far from the start that the objective underflows there
# status: optimal
# objective: 1
# values: wavelength=550
var wavelength := 1;
maximize signal: exp(-((wavelength - 550) / 10)^2);
