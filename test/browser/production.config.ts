// The same specs, with the pages loading the production build. Each worker loads this file too.

process.env.TIDEWELL_BUILD = 'production'

export { default } from './playwright.config.ts'
