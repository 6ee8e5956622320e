/** Opens a `BroadcastChannel`. Throws if the platform has none, or forbids it to this page. */
export function openChannel<Message>(
  name: string,
  onMessage: (message: Message) => void,
): BroadcastChannel {
  const channel = new BroadcastChannel(name)
  channel.addEventListener('message', ({ data }) => onMessage(data))
  // In Node an open channel would keep the script running.
  Object(channel).unref?.()
  return channel
}
