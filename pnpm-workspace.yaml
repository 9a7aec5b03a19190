packages:
  - packages/*
  - packages/extensions/*
