packages:
  - packages/*
  - bench
  - test
# The packages name each other by plain version, which any tool can pack.
linkWorkspacePackages: true
