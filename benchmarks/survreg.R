# Rscript survreg.R TABLE.csv DISTRIBUTION
# R's maximum-likelihood fit of an Arrhenius model, for a table of time, status, temperature (C) and perhaps count.
arguments <- commandArgs(trailingOnly = TRUE)
library(survival)
table <- read.csv(arguments[1])
fit <- survreg(Surv(time, status == "failed") ~ I(1 / (8.617333262e-5 * (temperature + 273.15))),
               data = table, weights = table$count, dist = arguments[2])
print(confint(fit))
