# The peers' side of the benchmarks. Usage: Rscript peers.R JOB FOLDER [OUTPUT]. Prints its timings as JSON.
suppressMessages({library(terra); library(spatstat); library(jsonlite)})
arguments <- commandArgs(TRUE)
job <- arguments[1]
folder <- arguments[2]
seconds <- function(expression) system.time(expression)[["elapsed"]]

full_formula <- function(v) {
  if (!length(v)) return(~1)
  reformulate(c(v, sprintf("I(%s^2)", v), if (length(v) > 1) combn(v, 2, paste, collapse = ":")))
}

if (job == "lasso") {
  suppressMessages(library(glmnet))
  v <- c("TMP_MIN", "TMP_MAX", "RAIN_ANN", "FC")
  layers <- rast(file.path(folder, paste0(v, ".tif")))
  names(layers) <- v
  cells <- values(layers)
  counts <- tabulate(cellFromXY(layers, as.matrix(read.csv(file.path(folder, "eucalypt.csv")))), nrow(cells))
  kept <- complete.cases(cells)
  x <- model.matrix(full_formula(v), as.data.frame(scale(cells[kept, ])))[, -1]
  took <- replicate(3, seconds(path <<- glmnet(x, counts[kept], "poisson", nlambda = 100)))
  cat(toJSON(list(path = median(took), steps = length(path$lambda)), auto_unbox = TRUE), "\n")
  quit()
}

v <- c("min_temp", "max_temp", "rainfall", "fires", "wetness")
template <- rast(file.path(folder, "min_temp.tif"))
box <- as.vector(ext(template)) / 1000
images <- sapply(v, simplify = FALSE, function(name) {
  m <- as.matrix(rast(file.path(folder, paste0(name, ".tif"))), wide = TRUE)
  im(m[nrow(m):1, ], xrange = box[1:2], yrange = box[3:4])
})
xy <- read.csv(file.path(folder, "records.csv")) / 1000
window <- as.owin(images[[1]])
records <- ppp(xy$x, xy$y, window = window)
scheme <- pixelquad(records, window)
out <- list(fit = seconds(model <- ppm(scheme, full_formula(v), covariates = images)))
lambda <- fitted(model)
out$log_likelihood <- sum(log(lambda[is.data(scheme)])) - sum(w.quad(scheme) * lambda)

if (job == "map") {
  intensity <- predict(model, locations = window)
  values(template) <- as.vector(t(intensity$v[nrow(intensity$v):1, ]))
  writeRaster(template, arguments[3], overwrite = TRUE)
} else {
  subsets <- unlist(lapply(0:5, function(k) combn(v, k, simplify = FALSE)), recursive = FALSE)
  out$subsets <- seconds(for (s in subsets) AIC(ppm(scheme, full_formula(s), covariates = images)))
  intensity <- predict(model, locations = window)
  out$envelope <- seconds(envelope(records, Kinhom, lambda = intensity, simulate = expression(rpoispp(intensity)),
                                   r = seq(0, 20, by = 0.2), correction = "translate", renormalise = FALSE,
                                   nsim = 500, verbose = FALSE))
}
cat(toJSON(out, auto_unbox = TRUE, digits = 8), "\n")
