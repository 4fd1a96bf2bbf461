# Writes reference.csv from R's own distribution functions: Rscript reference.R > reference.csv
rows <- function(name, arguments, ys, log_density, p) {
  for (y in ys) {
    numbers <- sprintf("%.15g", c(y, log_density(y), p(y, TRUE), p(y, FALSE)))
    cat(name, paste(arguments, collapse = " "), numbers, sep = ",")
    cat("\n")
  }
}
stock <- function(name, stem, arguments, ys) {
  at <- function(prefix, y, ...) do.call(paste0(prefix, stem), c(y, as.list(arguments), list(...)))
  rows(name, arguments, ys, function(y) at("d", y, log = TRUE), function(y, l) at("p", y, lower.tail = l))
}
cat("prior,arguments,y,log_density,cdf,survival\n")
stock("normal", "norm", c(0.7, 0.1), c(-2.3, 0.55, 0.9, 3.7))
stock("lognormal", "lnorm", c(1.5, 0.8), c(1e-9, 2, 11, 1e10))
stock("gamma", "gamma", c(2.5, 0.5), c(1e-30, 1, 9, 1000))
stock("gamma", "gamma", c(0.001, 0.001), c(1e-200, 1, 1e5))
stock("gamma", "gamma", c(5000, 10), c(350, 497, 700))
stock("exponential", "exp", 3, c(1e-20, 0.4, 200))
stock("uniform", "unif", c(-2, 6), c(-1.5, 5))
stock("beta", "beta", c(2, 5), c(1e-40, 0.2, 0.6, 0.9999))
stock("beta", "beta", c(0.5, 0.7), c(1e-12, 0.9))
rows("half_normal", 2, c(1e-12, 1, 60), function(y) log(2) + dnorm(y, 0, 2, log = TRUE),
     function(y, l) pchisq((y / 2)^2, 1, lower.tail = l))
for (df in c(1, 4, 300)) {
  rows("student_t", c(df, 1, 2), c(-40, 0.5, 4, if (df < 9) 1e20), function(y) dt((y - 1) / 2, df, log = TRUE) - log(2),
       function(y, l) pt((y - 1) / 2, df, lower.tail = l))
}
tent <- function(a, ys) {
  height <- function(y) (a[2] - abs(y - a[1]))^a[3] * y^a[4] * exp(a[5] * y)
  piece <- function(from, to) if (to > from) integrate(height, from, to, rel.tol = 1e-13, abs.tol = 0)$value else 0
  area <- function(from, to) piece(from, min(to, a[1])) + piece(max(from, a[1]), to)
  ends <- a[1] + c(-1, 1) * a[2]
  total <- area(ends[1], ends[2])
  rows("convex_tent", a, ys, function(y) log(height(y) / total),
       function(y, l) (if (l) area(ends[1], y) else area(y, ends[2])) / total)
}
tent(c(4.525, 2.2625, 2, 1, -2), c(2.263, 4, 4.525, 6.78))
tent(c(0.0007347, 0.00036735, 2, 1, -2), c(0.0004, 0.0009))
tent(c(10, 5, 1.5, 40, -6), c(5.1, 7, 14.9))
