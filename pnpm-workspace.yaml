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
