// The package's main entry, for a host's back end.
export * from '../components/client/index.js';
export { createFileward, type Fileward } from './fileward.js';
export { listen, type Listener, type ListenOptions } from './http/listen.js';
export { signToken, type SignOptions, type TokenClaims } from './identity/sign-token.js';
export type { ConfigOptions as FilewardOptions } from './platform/config.js';
