# Rscript fit.R beta|gamma FILE: fits the population at VGAM's defaults.
# Prints a, b, and the seconds of the fit alone.
suppressPackageStartupMessages(library(VGAM))
arguments <- commandArgs(trailingOnly = TRUE)
units <- read.csv(arguments[2])
started <- proc.time()[["elapsed"]]
if (arguments[1] == "beta") {
  shapes <- Coef(vglm(cbind(failures, demands - failures) ~ 1, betabinomialff, data = units))
} else {
  logs <- coef(vglm(failures ~ 1, negbinomial, offset = cbind(log(units$time), 0), data = units))
  shapes <- exp(c(logs[2], logs[2] - logs[1]))
}
cat(sprintf("%.10g", c(shapes, proc.time()[["elapsed"]] - started)), "\n")
