import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Nostr, NostrEvent } from 'secp-kit/nostr';
import { type WebSocket, WebSocketServer } from 'ws';

export interface Relay {
  readonly url: string;
  /** What it sends to each subscription, whatever the filter. A test may plant forgeries here. */
  readonly events: NostrEvent[];
  close(): void;
}

/** The least of NIP-01, on loopback. It stores the events that `verifyEventAsync` accepts. */
export async function startRelay({ verifyEventAsync }: Nostr): Promise<Relay> {
  const events: NostrEvent[] = [];

  async function answer(socket: WebSocket, [type, body]: unknown[]): Promise<void> {
    const send = (...message: unknown[]): void => socket.send(JSON.stringify(message));
    if (type === 'EVENT') {
      const event = body as NostrEvent;
      const isValid = await verifyEventAsync(event);
      if (isValid) events.push(event);
      send('OK', event.id, isValid, isValid ? '' : 'invalid: not verified');
    } else if (type === 'REQ') {
      for (const event of events) send('EVENT', body, event);
      send('EOSE', body);
    }
  }

  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (socket) => {
    socket.on('message', (data: Buffer) => void answer(socket, JSON.parse(data.toString()) as unknown[]));
  });
  await once(server, 'listening');
  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    events,
    close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
  };
}
