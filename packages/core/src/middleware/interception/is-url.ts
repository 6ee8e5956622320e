/** Does the job of `URL.canParse`, which Safari lacks before 17. */
export function isUrl(text: string, base?: string): boolean {
  try {
    return !!new URL(text, base)
  } catch {
    return false
  }
}
