packages:
  - packages/*
  - apps/*
  - test/browser
  - test/react-18

allowBuilds:
  msw: false
  node: true
  pnpm: true
