import { consume } from '@lit/context';
import { state } from 'lit/decorators.js';
import { BaseElement } from '../ui/base-element.js';
import { consoleContext, type ConsoleState } from './console-context.js';

/** An element that exists only inside the console, once a user has signed in. */
export class ConsoleElement extends BaseElement {
  @consume({ context: consoleContext, subscribe: true })
  @state()
  protected shell!: ConsoleState;
}
