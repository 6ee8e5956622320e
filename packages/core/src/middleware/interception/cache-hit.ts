/** Whether `httpCache` answered without waiting for the network. Caches upstream do not count. */
export function isCacheHit({ headers }: Response): boolean {
  return /(^|,)\s*Tidewell; hit[^,]*$/.test(headers.get('cache-status') ?? '')
}
