import { createMutation, settle } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { manual } from '../../../../test/support/manual.ts'
import { fakeTimeClient, pass, watch } from '../../../../test/support/watch.ts'

describe("one call's callbacks", () => {
  const logging = (log, owner) => ({
    onSuccess: (data, input) => log.push(`${owner} success ${data} ${input}`),
    onError: (error, input) => log.push(`${owner} error ${error.message} ${input}`),
    onSettled: (_data, _error, input) => log.push(`${owner} settled ${input}`),
  })

  it("follow the mutation's own, for every call", async () => {
    const [log, fetcher] = [[], manual()]
    const save = createMutation(fakeTimeClient(), { fetcher, ...logging(log, 'own') })
    save.mutate(1, logging(log, 'first'))
    const second = settle(save.mutateAsync(2, logging(log, 'second')))
    fetcher.calls[0].resolve('a')
    await pass()
    fetcher.calls[1].reject(new Error('no'))
    await second
    expect(log).toEqual([
      'own success a 1',
      'own settled 1',
      'first success a 1',
      'first settled 1',
      'own error no 2',
      'own settled 2',
      'second error no 2',
      'second settled 2',
    ])
  })

  it.each([
    ['its last listener has left', async (save) => save.leave(), 0],
    ['another has come later', async (save) => (save.leave(), await pass(), watch(save)), 0],
    ['the user has changed', async (_, client) => client.setScope('bob'), 0],
    ['a listener has left and come right back', async (save) => (save.leave(), watch(save)), 1],
    ['one of two listeners has left', async (save) => watch(save).leave(), 1],
  ])('if %s', async (_, act, count) => {
    const [client, fetcher, onSuccess] = [fakeTimeClient(), manual(), vi.fn()]
    const save = watch(createMutation(client, { fetcher }))
    save.mutate(1, { onSuccess })
    await act(save, client)
    fetcher.calls[0].resolve()
    await pass()
    expect(onSuccess).toHaveBeenCalledTimes(count)
  })

  it('are not looked for in an index or an event, and are refused if they are no functions', async () => {
    const fetcher = vi.fn()
    const { mutate, mutateAsync } = createMutation(fakeTimeClient(), { fetcher })
    ;['a', 'b'].forEach(mutate)
    await mutateAsync('c', new Event('submit'))
    await expect(mutateAsync('d', { onSuccess: '/done' })).rejects.toThrow('`onSuccess`')
    expect(fetcher.mock.calls.map(([input]) => input)).toEqual(['a', 'b', 'c'])
  })
})
