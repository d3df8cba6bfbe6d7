# the likelihood, not its logarithm, of 300 heads in 1000 tosses
# status: optimal failed limit
# values: heads=0.3
var heads >= 0, <= 1, := 0.5;
maximize likelihood: heads^300 * (1 - heads)^700;
