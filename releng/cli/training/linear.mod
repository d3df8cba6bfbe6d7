var ship {1..3, 1..3} >= 0;

minimize cost: sum {i in 1..3, j in 1..3} (1 + (i * j) mod 4) * ship[i, j];
subject to supply {i in 1..3}: sum {j in 1..3} ship[i, j] <= 2 * i;
subject to demand {j in 1..3}: sum {i in 1..3} ship[i, j] >= 3;
