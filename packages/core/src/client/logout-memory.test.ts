import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { IS_PRODUCTION } from '../../../../test/support/build.ts'

// The address is only ever put together at run time, so that the script's own text does not hold it.
const script = (ending) => `
  import { createClient } from '@tidewell/core'
  import { text } from 'node:stream/consumers'
  import { getHeapSnapshot } from 'node:v8'

  const address = () => ['ann', 'example.com'].join('@')
  const client = (globalThis.client = createClient())
  const save = () => client.setData({ key: ['selected', { [address()]: true }] }, address())
  save()
  ${ending}
  // The engine keeps the text that a pattern last read.
  client.setData({ key: ['another'] }, 1)
  console.log((await text(getHeapSnapshot())).includes(address()))
`

test.each([
  ['holds them until a reset', '', 'true'],
  ['holds neither after a reset', 'await client.reset()', 'false'],
])(
  'given a key and its data, the heap %s',
  async (_, ending, isHeld) => {
    const condition = IS_PRODUCTION ? 'production' : 'tidewell-source'
    const flags = [`--conditions=${condition}`, '--input-type=module', '--eval', script(ending)]
    const { stdout } = await promisify(execFile)(process.execPath, flags, {
      cwd: import.meta.dirname,
    })
    expect(stdout.trim()).toBe(isHeld)
  },
  30_000,
)
