packages:
  - packages/*
  - bench
  - checks/clients
  - examples
  - test/interop

# npm cannot install a package that says `workspace:`, so the root names no workspace package and finds them hoisted.
publicHoistPattern:
  - '@secp-kit/*'
