packages:
  - packages/*
  - bench
  - test
