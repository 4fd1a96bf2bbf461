# Writes reference.csv from R's own distribution functions: Rscript reference.R > reference.csv
# Each law gives, for z = ln(time / scale): ln density of z, ln survival, ln cdf.
tails <- function(p, ...) c(p(..., lower.tail = FALSE, log.p = TRUE), p(..., log.p = TRUE))
mirror <- function(x) x[c(1, 3, 2)]
weibull <- function(z, b) c(dweibull(exp(z), b, log = TRUE) + z, tails(pweibull, exp(z), b))
lognormal <- function(z, s) c(dnorm(z, 0, s, log = TRUE), tails(pnorm, z, 0, s))
gamma_law <- function(z, k) c(dgamma(exp(z), k, log = TRUE) + z, tails(pgamma, exp(z), k))
laws <- list(
  exponential = function(z, s) weibull(z, 1),
  weibull = weibull,
  weibull_rate = weibull,
  lognormal = lognormal,
  loglogistic = function(z, b) c(dlogis(z, 0, 1 / b, log = TRUE), tails(plogis, z, 0, 1 / b)),
  frechet = function(z, b) mirror(weibull(-z, b)),
  birnbaum_saunders = function(z, a) lognormal(2 * sinh(z / 2), a) + c(log(cosh(z / 2)), 0, 0),
  gamma = gamma_law,
  generalised_gamma = function(z, s) {
    q <- s[2]
    if (q == 0) return(lognormal(z, s[1]))
    x <- gamma_law(q * z / s[1] - 2 * log(abs(q)), 1 / q^2) + c(log(abs(q) / s[1]), 0, 0)
    if (q > 0) x else mirror(x)
  }
)
rows <- function(name, shape, zs) {
  for (z in zs) {
    numbers <- sprintf("%.15g", c(z, laws[[name]](z, shape)))
    cat(name, paste(shape, collapse = " "), numbers, sep = ",")
    cat("\n")
  }
}
cat("distribution,shape,z,log_density,log_survival,log_cdf\n")
wide <- c(-40, -3, -0.2, 0.7, 5)
rows("exponential", NULL, wide)
rows("weibull", 0.3, wide)
rows("weibull", 6, wide)
rows("weibull_rate", 2.2, wide)
rows("lognormal", 1, c(-40, -5.01, -4.99, -1.03, 0, 2.47, 5.99, 6.01, 40))
rows("lognormal", 0.05, c(-3, 0.02, 50))
rows("loglogistic", 2.5, c(wide, 400))
rows("frechet", 1.7, -wide)
rows("birnbaum_saunders", 0.4, wide)
rows("birnbaum_saunders", 30, c(-20, 1, 25))
for (k in c(1e-6, 0.02, 0.9, 3, 11.5)) rows("gamma", k, c(-300, -3, 0.5, 0.8, 2.4, 9))
for (k in c(400, 1e6)) rows("gamma", k, signif(log(k) + c(-45, -2, 0.3, 38) / sqrt(k), 9))
for (q in c(-6, -1, -0.31, -0.29, -0.002, 0, 0.002, 0.29, 0.31, 0.8, 6)) {
  rows("generalised_gamma", c(0.5, q), c(-12, -0.9, 0.1, 1.1, 12))
}
