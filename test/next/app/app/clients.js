import { createClient } from '@tidewell/react'

const shared = {
  baseUrl: process.env.NEXT_PUBLIC_API,
  staleTime: '1m',
  onError: (error) => console.error(`reported: ${error.message}`),
}

export const makeClient = (options) => createClient({ ...shared, ...options })

export const pagesQuery = {
  request: (page) => ({ url: '/held/pages', query: { page } }),
  initialPageParam: 1,
  getNextPageParam: () => undefined,
}
