packages:
  - packages/*
  - apps/*

allowBuilds:
  msw: false
  node: true
  pnpm: true
