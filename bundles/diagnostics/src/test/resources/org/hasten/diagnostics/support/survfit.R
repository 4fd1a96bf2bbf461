# Writes survfit.csv: Rscript survfit.R > survfit.csv
# ProductLimitTest has the same made-up lives, with ties, counts and late entries.
i <- 1:40
entry <- ifelse(i %% 5 == 0, i %% 7 * 2, 0)
time <- entry + 1 + (i * 17) %% 23
failed <- i %% 3 != 0
units <- rep(i, 1 + i %% 4)
fit <- summary(survival::survfit(survival::Surv(entry[units], time[units], failed[units]) ~ 1, conf.type = "log-log"))
cat("# survival", format(packageVersion("survival")), "\n")
rows <- sprintf("%g,%g,%g,%.12g,%.12g,%.12g\n", fit$time, fit$n.risk, fit$n.event, 1 - fit$surv, 1 - fit$upper,
                1 - fit$lower)
cat(gsub("NA", "NaN", rows), sep = "")
