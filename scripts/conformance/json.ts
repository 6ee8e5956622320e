import assert from 'node:assert/strict'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { toJson } from '../../packages/core/src/index.ts'
import { play } from './play.ts'
import { checkAll, type Suite } from './suite.ts'

export const json: Suite = {
  folder: 'json',
  async run(folder) {
    const names = (await readdir(folder)).filter((name) => name.endsWith('.json'))
    const cases = names.map((name) => ({ name, check: () => check(join(folder, name)) }))
    return checkAll('JSON files', 95, cases)
  },
}

/** `toJson` must agree with `JSON.parse` at every size of chunk. */
async function check(path: string): Promise<void> {
  const bytes = await readFile(path)
  const expected = JSON.parse(bytes.toString())
  for (let size = 1; size <= bytes.length; size++) {
    const { status, data, error } = await play(
      { bytes, type: 'text/plain', size },
      { collect: toJson(), throttle: 0 },
    )
    assert.deepEqual(
      { size, status, data, error },
      { size, status: 'done', data: expected, error: null },
    )
  }
}
