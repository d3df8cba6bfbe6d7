# Large enough for the factorisation to pair its pivots, and to share its work among threads.
param n := 30;
var state {0..n + 1, 0..n + 1} >= 0, <= 3;
var source {1..n, 1..n} >= 0, <= 9;

minimize cost: sum {i in 0..n + 1, j in 0..n + 1} (state[i, j] - i * j / n^2)^2 + sum {i in 1..n, j in 1..n} source[i, j];
subject to balance {i in 1..n, j in 1..n}:
    4 * state[i, j] - state[i - 1, j] - state[i + 1, j] - state[i, j - 1] - state[i, j + 1] = source[i, j] - state[i, j]^2;
