import { apiClient, type Client, type TestServer } from '../../support/server.js';

const clients = new WeakMap<TestServer, Map<string, Client>>();

/** A client with these claims. It is kept, since signing a token costs more than a request. */
export function connect(server: TestServer, claims: object, headers = {}): Client {
  const known = clients.get(server) ?? new Map<string, Client>();
  const key = JSON.stringify([claims, headers]);
  const client = known.get(key) ?? apiClient(server.app.request, claims, headers);
  clients.set(server, known.set(key, client));
  return client;
}
