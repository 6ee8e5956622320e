import { useInfiniteQuery } from '@tidewell/react'
import { feedQuery } from './api.ts'
import { isNearEnd } from './scroll.ts'

export default function Feed() {
  const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery(feedQuery)
  const sightings = data?.pages.flatMap((page) => page.sightings) ?? []

  return (
    <>
      <ul
        className="list feed"
        aria-label="Sightings"
        tabIndex={0}
        onScroll={(event) => isNearEnd(event.currentTarget) && void fetchNextPage()}
      >
        {sightings.map(({ id, name, place }) => (
          <li key={id}>
            {name}{' '}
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
      {error && <p role="alert">{error.message}</p>}
    </>
  )
}
