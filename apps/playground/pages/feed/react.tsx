import { useInfiniteQuery, useMutation } from '@tidewell/react'
import { feedQuery, likeSighting } from './api.ts'
import { isNearEnd } from './scroll.ts'

export default function Feed() {
  const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery(feedQuery)
  const like = useMutation(likeSighting)
  const failure = error ?? like.error
  const sightings = data?.pages.flatMap((page) => page.sightings) ?? []

  return (
    <>
      <ul
        className="list feed"
        aria-label="Sightings"
        tabIndex={0}
        onScroll={(event) => isNearEnd(event.currentTarget) && void fetchNextPage()}
      >
        {sightings.map(({ id, name, place, liked }) => (
          <li key={id}>
            <label>
              <input
                type="checkbox"
                aria-label={`Like no. ${id}`}
                checked={liked}
                onChange={() => like.mutate({ id, liked: !liked })}
              />
              {name}
            </label>{' '}
            <small>
              {place}, no. {id}
            </small>
          </li>
        ))}
      </ul>
      <div className="row">
        <p role="status" className="note">
          {isFetching ? 'Loading…' : `${sightings.length} sightings`}
        </p>
        <button disabled={!hasNextPage} onClick={() => void fetchNextPage()}>
          Load more
        </button>
      </div>
      {failure && <p role="alert">{failure.message}</p>}
    </>
  )
}
