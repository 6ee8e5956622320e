// The tests also run against the production build, whose messages name the option and leave out the
// advice. These give the text to expect in the build that is under test.

export const IS_PRODUCTION = process.env.TIDEWELL_BUILD === 'production'

/** The part of a message that only explains. Production has `otherwise`, or nothing, in its place. */
export function detail(text: string, otherwise = ''): string {
  return IS_PRODUCTION ? otherwise : text
}

/** The start of the message that refuses the option `name`. */
export function mustBe(name: string, expected = ''): string {
  return `\`${name}\` ${detail(`must be ${expected}`, 'is missing, misplaced or invalid')}`
}
