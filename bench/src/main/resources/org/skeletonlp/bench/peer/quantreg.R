# Serves fits by quantreg: the line "METHOD TAU,TAU..." fits, and the line "loss" sums the last losses.
# The table is a file of doubles: the response, each row's level, and then each numeric term.
suppressMessages(library(quantreg))
given <- commandArgs(trailingOnly = TRUE)
rows <- as.integer(given[2])
table <- matrix(readBin(given[1], "double", file.size(given[1]) / 8, endian = "big"), rows)
y <- table[, 1]
x <- table[, -(1:2), drop = FALSE]
if (max(table[, 2]) > 0) x <- cbind(x, model.matrix(~ factor(table[, 2]))[, -1])
sparse <- if (max(table[, 2]) > 0) as.matrix.csr(x)
set.seed(1)

coefficients <- function(method, taus) {
  switch(method,
    sfn = sapply(taus, function(tau) rq.fit.sfn(sparse, y, tau)$coefficients),
    sapply(taus, function(tau) rq.fit(x, y, tau, method = method)$coefficients))
}

# R loads a function at its first call, which must not be a timed one.
for (method in c("br", "fn", "pfn")) {
  suppressWarnings(rq.fit(cbind(1, rnorm(2000)), rnorm(2000), 0.5, method = method))
}
invisible(gc())
cat("ready\n")
flush(stdout())
requests <- file("stdin", "r")
while (length(line <- readLines(requests, 1)) > 0) {
  words <- strsplit(line, "[ ,]")[[1]]
  if (words[1] == "loss") {
    residuals <- y - x %*% matrix(found, ncol(x))
    cat(sprintf("%.17g\n", sum(residuals * (rep(taus, each = rows) - (residuals < 0)))))
  } else {
    taus <- as.numeric(words[-1])
    found <- suppressWarnings(coefficients(words[1], taus))
    cat("done\n")
  }
  flush(stdout())
}
