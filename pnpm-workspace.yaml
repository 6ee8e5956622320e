packages:
  - packages/*
  - apps/*
  - bench
  - scripts
  - test/adapters
  - test/browser
  - test/canary
  - test/migration
  - test/react-18
  - test/streams

allowBuilds:
  esbuild: false
  msw: false
  node: true
  pnpm: true
  vue-demi: false

# pnpm would install this optional peer, which is large. `npm run test:next` installs its own.
overrides:
  next: '-'
