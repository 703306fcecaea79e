singles <- 2
multiples <- 1
p <- 0.02
".RNG.name" <- "base::Mersenne-Twister"
".RNG.seed" <- 1
