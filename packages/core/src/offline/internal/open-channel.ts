/** Throws where there are no channels, or the page may not have one. */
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
