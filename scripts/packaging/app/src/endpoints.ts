import { infiniteQueryOptions, queryOptions, requestOptions } from '@tidewell/core'

export interface User {
  id: number
  name: string
}

export const endpoints = {
  user: (id: number) => queryOptions<User>({ url: '/users/:id', params: { id } }),
  rename: ({ id, name }: User) =>
    requestOptions<User>({ url: '/users/:id', method: 'PATCH', params: { id }, body: { name } }),
}

export const everyone = infiniteQueryOptions({
  request: (page: number) => requestOptions<User[]>({ url: '/users', query: { page } }),
  initialPageParam: 0,
  getNextPageParam: (last, { pageParam }) => (last.length ? pageParam + 1 : null),
})
