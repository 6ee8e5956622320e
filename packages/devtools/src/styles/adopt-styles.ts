import { DETAILS } from './details.ts'
import { FRAME } from './frame.ts'
import { LIST } from './list.ts'

/** A constructed sheet needs no allowance in a Content Security Policy, as a `<style>` would. */
export function adoptStyles(root: ShadowRoot): void {
  // Absent from the DOMs of test runners, which draw nothing.
  if (!('adoptedStyleSheets' in root)) return
  const sheet = new window.CSSStyleSheet()
  sheet.replaceSync(FRAME + LIST + DETAILS)
  root.adoptedStyleSheets = [sheet]
}
