# Knits `input.Rmd` in the given folder, and writes `result` there. Outputs have Quarto's divs.
local({
  not_installed <- 3
  if (!requireNamespace("knitr", quietly = TRUE)) quit(status = not_installed)

  folder <- commandArgs(trailingOnly = TRUE)[1]
  within <- function(name) file.path(folder, name)

  fenced <- function(info, text) {
    text <- sub("\n$", "", paste(text, collapse = "\n"))
    ticks <- attr(gregexpr("`+", text)[[1]], "match.length")
    fence <- strrep("`", max(3, ticks + 1))
    paste0("\n\n", fence, info, "\n", text, "\n", fence, "\n\n")
  }
  printed <- function(stream) function(x, options) {
    if (identical(options$results, "asis") && stream == "stdout") return(x)
    paste0("\n\n::: {.cell-output .cell-output-", stream, "}", fenced("", x), ":::\n\n")
  }
  plotted <- function(x, options) {
    is_drawn <- startsWith(x, options$fig.path)
    url <- if (is_drawn) knitr::image_uri(x) else x
    width <- if (is_drawn) sprintf("{width=%d}", round(options$fig.width * 96)) else ""
    paste0("\n\n![", options$fig.cap, "](<", url, ">)", width, "\n\n")
  }

  knitr::render_markdown()
  knitr::knit_hooks$set(
    source = function(x, options) fenced("{.cell-code}", x),
    output = printed("stdout"),
    error = printed("error"),
    warning = printed("stderr"),
    message = printed("stderr"),
    plot = plotted,
    chunk = function(x, options) x
  )
  knitr::opts_hooks$set(
    echo = function(options) {
      if (identical(options$echo, "fenced")) options$echo <- TRUE
      options
    },
    output = function(options) {
      if (identical(options$output, "asis")) options$results <- "asis"
      options
    }
  )
  knitr::opts_knit$set(root.dir = getwd())
  knitr::opts_chunk$set(
    comment = NA, error = FALSE, dpi = 192, fig.width = 7, fig.height = 5,
    fig.path = within("figure-"), cache.path = within("cache-"), fig.cap = ""
  )
  knitr::opts_chunk$set(yaml::read_yaml(within("options.yml")))

  # The input calls this before each piece of code.
  last <- 0
  options(snekdown.begin = function(index) {
    last <<- index
    "<!-- snekdown:next -->"
  })
  tryCatch(
    knitr::knit(within("input.Rmd"), within("result"), quiet = TRUE, envir = globalenv()),
    error = function(error) {
      failure <- paste0("<!-- snekdown:failed ", last, " -->", conditionMessage(error))
      xfun::write_utf8(failure, within("result"))
    }
  )
})
