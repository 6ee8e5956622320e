import { useClient, useMutation, useQuery, useStream } from '@tidewell/react'
import { useState, useSyncExternalStore } from 'react'
import type { Notice } from '../endpoints.ts'
import { addNotice, boardQuery, describeErrors, noticeQuery, toggleLike } from './api.ts'
import { chosenTransport, describeFeed, feeds, transports, type Transport } from './api.ts'

const onChoice = (listener: () => void) => chosenTransport.listen(listener)

export default function Board() {
  const client = useClient()
  const transport = useSyncExternalStore(onChoice, () => chosenTransport.get())
  const [openId, setOpenId] = useState(3)
  const [draft, setDraft] = useState('')
  const board = useQuery(boardQuery(transport))
  const detail = useQuery(noticeQuery(client, openId, transport))
  const { status } = useStream(feeds[transport])
  const like = useMutation(toggleLike)
  const add = useMutation({ ...addNotice, onError: (_, title) => setDraft((now) => now || title) })
  const failure = describeErrors([like.error, add.error, board.error, detail.error])
  const state = describeFeed(status, board.isLive)

  const likeButton = (notice: Notice) => (
    <button
      className="like"
      aria-label={`Like ${notice.title} (${notice.likes})`}
      aria-pressed={notice.liked}
      onClick={() => like.mutate(notice)}
    >
      {notice.likes}
    </button>
  )

  return (
    <>
      <div className="row">
        <select
          aria-label="Connection"
          value={transport}
          onChange={(event) => chosenTransport.set(event.target.value as Transport)}
        >
          {transports.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <span role="status" className="badge" data-status={state}>
          {state}
        </span>
      </div>
      <ul className="list board" aria-label="Notices">
        {board.data?.map((notice) => (
          <li key={notice.id}>
            <button aria-current={notice.id === openId} onClick={() => setOpenId(notice.id)}>
              {notice.title}
            </button>
            {likeButton(notice)}
          </li>
        ))}
      </ul>
      {detail.data && (
        <article className="notice" aria-label="Open notice">
          <h3>{detail.data.title}</h3>
          {likeButton(detail.data)}
          <p>{detail.data.text}</p>
        </article>
      )}
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault()
          add.mutate(draft)
          setDraft('')
        }}
      >
        <input
          aria-label="New notice"
          placeholder="Crew wanted"
          required
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button>Post</button>
      </form>
      {failure && <p role="alert">{failure}</p>}
    </>
  )
}
