packages:
  - packages/*
  - packages/dialects/*
  - packages/editor/*
  - packages/extensions/*
  - packages/hosts/*
  - packages/writers/*

disallowWorkspaceCycles: true

# npm refuses `workspace:` ranges in a git install, so the root's manifest cannot name the packages.
# This lets the tests, scripts and benchmarks import them all the same.
publicHoistPattern:
  - "@snekdown/*"

# The last tsdown for Node 20 names a rolldown whose CommonJS breaks `file.basename` and the like.
overrides:
  rolldown: 1.5.1
