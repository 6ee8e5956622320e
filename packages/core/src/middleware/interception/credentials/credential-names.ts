/** The pattern errs on the side of caution: it also matches `author` and `monkey`. */
const CREDENTIAL =
  /auth|bearer|cookie|credential|[cx]srf|jwt|key|otp|pass|pwd|secret|session|signature|ticket|token|assertion|verifier|(^|[^a-z])(code|sid|sig)$/i

/** Whether a header or query parameter of this name is likely to hold a credential. */
export function isCredentialName(name: string): boolean {
  return CREDENTIAL.test(name) && !/^idempotency-key$|^access-control-/i.test(name)
}
