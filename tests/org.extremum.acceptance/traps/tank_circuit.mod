# nanohenries and picofarads, from a start of ones
# status: optimal
# values: coil=3.315727981e-9 plate=1.326291192e-12
var coil >= 0, := 1;
var plate >= 0, := 1;
subject to frequency: 1 / (6.283185307179586 * sqrt(coil * plate)) = 2.4e9;
subject to impedance: sqrt(coil / plate) = 50;
