import { createClient, createMutation, createQuery, entity, inspect } from '@tidewell/core'
import { expectTypeOf } from 'vitest'

interface Post {
  id: number
  liked: boolean
}

const client = createClient()
const post = entity<Post>((value) => (value.type === 'post' ? value.id : undefined), '/posts')

client.updateAll(post(7), (old) => {
  expectTypeOf(old).toEqualTypeOf<Post>()
  return old.liked ? null : { ...old, liked: true }
})
createMutation(client, {
  fetcher: (id: number) => id,
  optimistic: (id, patch) => patch.all(post(id), (old) => ({ ...old, liked: true })),
  invalidates: (id) => [post(id)],
})
createQuery<Post>(client, { url: '/posts/7', placeholderData: () => post.find(client, '7') })
expectTypeOf(post.find(client, 7)).toEqualTypeOf<Post | undefined>()
inspect(client, post(7))

// @ts-expect-error An update keeps the record's type.
client.updateAll(post(7), (old) => old.liked)
// @ts-expect-error An id is text or a number.
post(undefined)
