import { entity, fromWebSocket, liveFeed, queryOptions } from '@tidewell/core'
import type { Client, MutationOptions, RequestError, StreamState } from '@tidewell/core'
import { atom } from 'nanostores'
import { getNotice, likeNotice, listNotices, postNotice, watchBoard } from '../endpoints.ts'
import type { Notice, NoticeDetail } from '../endpoints.ts'
import { reasonOf } from '../reason-of.ts'

// Each event is a notice as it now stands. After a drop, SSE resumes from its last event id.
// A WebSocket has no ids, so its queries are fetched once more.
export const feeds = {
  SSE: watchBoard(),
  WebSocket: fromWebSocket<NoticeDetail>(
    `${location.origin.replace('http', 'ws')}/api/board/socket`,
  ),
}

export type Transport = keyof typeof feeds
export const transports = Object.keys(feeds) as Transport[]

/** One choice for all three panels, since an entry follows one feed. */
export const chosenTransport = atom<Transport>('SSE')

const notice = entity<Notice>((value) => ('likes' in value ? value.id : undefined), '/notices')

/** Safe to repeat, as `apply` must be. */
const upsert = (notices: Notice[], changed: Notice) =>
  [changed, ...notices.filter(({ id }) => id !== changed.id)].sort((a, b) => b.id - a.id)

// A real app would leave this on. Here, only the feed is to bring in another tab's edits.
const refetchOnFocus = false

export const boardQuery = (transport: Transport) =>
  queryOptions<Notice[]>({
    ...listNotices(),
    refetchOnFocus,
    live: liveFeed<Notice[], NoticeDetail>(feeds[transport], {
      apply: (notices, { data }) => upsert(notices, data),
    }),
  })

// It shares the list's connection, and opens with the list's copy, which may lack the text.
export const noticeQuery = (client: Client, id: number, transport: Transport) =>
  queryOptions<NoticeDetail>({
    ...getNotice({ params: { id } }),
    refetchOnFocus,
    placeholderData() {
      const copy = notice.find(client, id)
      return copy && { text: 'Loading…', ...copy }
    },
    live: liveFeed<NoticeDetail, NoticeDetail>(feeds[transport], {
      apply: (_, { data }) => (data.id === id ? data : undefined),
    }),
  })

export const toggleLike: MutationOptions<unknown, Notice> = {
  request: ({ id, liked }) => likeNotice({ params: { id }, body: { liked: !liked } }),
  // One patch reaches every copy. A copy that the feed has changed already is not counted twice.
  optimistic: ({ id, liked }, patch) =>
    patch.all(notice(id), (old) =>
      old.liked === liked ? { ...old, liked: !liked, likes: old.likes + (liked ? -1 : 1) } : old,
    ),
  queue: 'board',
  // A PUT is safe to retry, and would be. Here a failure should show at once.
  retry: false,
}

export const addNotice: MutationOptions<NoticeDetail, string> = {
  request: (title) => postNotice({ body: { title } }),
  // So that its author sees it even while the feed is down.
  invalidates: [listNotices()],
}

/** `isLive` says whether the data is current, and the feed's own status says why not. */
export function describeFeed(status: StreamState<unknown>['status'], isLive?: boolean) {
  if (status !== 'open') return status
  return isLive ? 'live' : 'catching up'
}

export const describeErrors = (errors: (RequestError | null)[]) =>
  [...new Set(errors.filter((error) => error !== null).map(reasonOf))].join('\n')
