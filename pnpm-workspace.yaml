packages:
  - packages/*
  - apps/*
  - bench
  - test/browser
  - test/react-18

allowBuilds:
  esbuild: false
  msw: false
  node: true
  pnpm: true
  vue-demi: false
