/**
 * State that a feature keeps for each client, epoch or other owner, without the owner knowing of
 * the feature. Returns a function that gives an owner's state, which `create` makes on first use.
 *
 * @example
 * const queuesOf = perOwner((_clientState: ClientState) => new Map<string, Queue>())
 */
export function perOwner<Owner extends object, State>(
  create: (owner: Owner) => State,
): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>()
  return (owner) => {
    if (!states.has(owner)) states.set(owner, create(owner))
    return states.get(owner)!
  }
}
