/** Whether `httpCache` answered without waiting for the network. A CDN's hit does not count. */
export function isCacheHit({ headers }: Response): boolean {
  return /(^|,)\s*Tidewell; hit[^,]*$/.test(headers.get('cache-status') ?? '')
}
