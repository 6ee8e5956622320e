packages:
  - packages/*
  - apps/*
  - test/browser

allowBuilds:
  msw: false
  node: true
  pnpm: true
