import { expect, test } from 'vitest'
import * as development from '../../packages/core/dist/index.js'
import * as underTest from '../../packages/core/src/index.ts'
import { ENTRY_POINTS } from '../../scripts/entry-points.js'
import { IS_PRODUCTION } from '../support/build.ts'
import { rejection } from '../support/rejection.ts'

const refusal = ({ createClient }, options) =>
  rejection(createClient().query({ url: 'https://api.test/a', ...options }))

test.each(ENTRY_POINTS.filter(({ specifier }) => specifier.startsWith('@tidewell/core')))(
  'the tests get $specifier from the production build',
  async ({ source }) => {
    const built = source.replace(/src([\\/].+)\.ts$/, 'dist/production$1.js')
    expect(await import(source)).toBe(await import(built))
  },
)

test.each(['react', 'vue'])('the %s binding runs on that same build', async (name) => {
  const binding = await import(`../../packages/${name}/src/index.ts`)
  expect(binding.createClient).toBe(underTest.createClient)
})

test('an error passes through no module of core outside the production build', async () => {
  const { stack } = await refusal(underTest, { staleTime: 'soon' })
  const folders = stack.match(/packages\/core\/(dist\/production|\w+)/g)
  expect(new Set(folders)).toEqual(new Set(['packages/core/dist/production']))
  expect(IS_PRODUCTION).toBe(true)
})

test.each([
  [
    { staleTime: 'soon' },
    '`staleTime` is missing, misplaced or invalid',
    '`staleTime` must be milliseconds',
  ],
  [{ body: 'a' }, 'a GET request cannot have a `body`', '`body`; set `method`, or use `query`'],
])('the error for %o names the option, and lacks the advice', async (options, short, long) => {
  expect(await refusal(underTest, options)).toMatchObject({
    kind: 'usage',
    message: `GET /a: ${short}`,
  })
  expect((await refusal(development, options)).message).toContain(long)
})
