// Checks Tidewell against outside test data: npm run conformance -- DIR
// To add a suite, write a file that exports a `Suite`, and list it below.

import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { httpCacheSuite } from './http-cache/suite.ts'
import { json } from './json.ts'
import { openApiField } from './openapi/field/suite.ts'
import { openApi } from './openapi/suite.ts'
import { recordings } from './recordings.ts'
import { sse } from './sse.ts'
import { messageOf, type Outcome, type Suite } from './suite.ts'

const SUITES: Suite[] = [sse, recordings, json, httpCacheSuite, openApi, openApiField]

async function runSuite(suite: Suite, root: string): Promise<Outcome> {
  try {
    return await suite.run(join(root, suite.folder))
  } catch (thrown) {
    return { score: `${suite.folder} did not run`, misses: [messageOf(thrown)] }
  }
}

const [given] = process.argv.slice(2)
if (!given) {
  console.error('Name the folder of test data: npm run conformance -- DIR')
  process.exit(2)
}
// npm runs scripts from the package's root, wherever it was called.
const root = resolve(process.env.INIT_CWD ?? '', given)

const missing = SUITES.map(({ folder }) => folder).filter((name) => !existsSync(join(root, name)))
if (missing.length) {
  console.error(`${root} lacks ${missing.join(', ')}. See scripts/conformance/README.md`)
}

const scores: string[] = []
let isMet = true
for (const suite of SUITES) {
  const { score, misses } = await runSuite(suite, root)
  for (const miss of misses) console.log(`MISS ${suite.folder}: ${miss}\n`)
  scores.push(score)
  isMet &&= !misses.length
}
console.log(`Conformance ${isMet ? 'met' : 'NOT met'}: ${scores.join('; ')}`)
process.exitCode = isMet ? 0 : 1
