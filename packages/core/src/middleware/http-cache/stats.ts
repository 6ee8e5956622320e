export interface HttpCacheStats {
  /** Stored responses that this cache knows of. Those of earlier runs are counted on first use. */
  entries: number
  /** The total size of the stored bodies. */
  bytes: number
  /** Reads that were answered without waiting for the network. */
  hits: number
  /** Reads that found nothing, or had to ask the server. */
  misses: number
  /** Stored responses that a 304 confirmed. */
  revalidated: number
  /** Responses that were dropped to keep within the limits. */
  evictions: number
  /** Failures that went to `onError` and did not fail a request. */
  errors: number
}
