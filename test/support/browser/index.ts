export { expect, fixture, html, oneEvent } from '@open-wc/testing';
export * from './accessibility.js';
export * from './fake-api.js';
export * from './input.js';
export * from './queries.js';
export * from './host.js';
