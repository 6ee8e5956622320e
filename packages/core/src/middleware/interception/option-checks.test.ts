import { createHttp } from '@tidewell/core'
import * as middleware from '@tidewell/core/middleware'
import { expect, test } from 'vitest'
import { detail } from '../../../../../test/support/build.ts'

test.for([
  ['limitConcurrency', 3, 'options'],
  ['limitConcurrency', { max: 0 }, 'max'],
  ['limitConcurrency', { max: 1.5 }, 'max'],
  ['limitConcurrency', { max: '2' }, 'max'],
  ['limitConcurrency', { rate: 0 }, 'rate'],
  ['limitConcurrency', { rate: '5/s' }, 'rate'],
  ['limitConcurrency', { rate: { interval: '1s' } }, 'rate.limit'],
  ['limitConcurrency', { rate: { limit: 1, interval: 'soon' } }, 'rate.interval'],
  ['limitConcurrency', { priority: 1 }, 'priority'],
  ['circuitBreaker', { threshold: NaN }, 'threshold'],
  ['circuitBreaker', { cooldown: -1 }, 'cooldown'],
  ['circuitBreaker', { statuses: ['500'] }, 'statuses'],
  ['circuitBreaker', { onStateChange: true }, 'onStateChange'],
  ['fallbackOrigins', undefined, 'origins'],
  ['fallbackOrigins', 'https://a.test', 'origins'],
  ['fallbackOrigins', ['https://a.test', 'b.test'], 'origins[1]'],
  ['fallbackOrigins', ['https://a.test/v1'], 'origins[0]'],
  ['fallbackOrigins', ['https://user:password@a.test'], 'origins[0]'],
  ['fallbackOrigins', { origins: [], primary: '/api' }, 'primary'],
  ['fallbackOrigins', { origins: [], forwardCredentials: 'no' }, 'forwardCredentials'],
  ['bearerAuth', undefined, 'options'],
  ['bearerAuth', {}, 'token'],
  ['bearerAuth', { token: 'a', refresh: '/refresh' }, 'refresh'],
  ['bearerAuth', { token: 'a', timeout: 'long' }, 'timeout'],
  ['bearerAuth', { token: 'a', origins: 'https://a.test' }, 'origins'],
  ['dedupe', null, 'options'],
  ['dedupe', { window: '1 second' }, 'window'],
  ['dedupe', { maxBytes: -1 }, 'maxBytes'],
  ['csrf', { cookie: '' }, 'cookie'],
  ['csrf', { header: 'a b' }, 'header'],
  ['csrf', { token: 1 }, 'token'],
  ['metrics', { samples: Infinity }, 'samples'],
  ['logger', { log: 'console' }, 'log'],
  ['logger', { redact: 'pin' }, 'redact'],
])('%s(%j) is a usage error that names %s', ([name, options, option]) => {
  const error = { kind: 'usage', message: expect.stringContaining(`\`${option as string}\``) }
  expect(() => ({ ...middleware })[name](options)).toThrow(expect.objectContaining(error))
})

test('a factory that is listed without being called says so', async () => {
  const http = createHttp({ middleware: [middleware.dedupe] })
  await expect(http.get('http://127.0.0.1/')).rejects.toThrow(
    `${detail('so ')}call it: \`dedupe()\``,
  )
})
