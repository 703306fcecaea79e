m <- 177
time <- 208800
n1 <- 1
n2 <- 1
failed <- 3
possible <- 1
