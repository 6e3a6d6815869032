import searchIcon from '#icons/utility/search.svg';
import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { ObjectInfo } from '../client/records.js';
import type { ConsoleState } from '../console/console-context.js';
import { ConsoleElement } from '../console/console-element.js';
import { deadEnd } from '../console/dead-end.js';
import { spinner } from '../ui/states.js';
import { labels } from './labels.js';

export function objectInApp({ app }: ConsoleState, name?: string): ObjectInfo | undefined {
  return app?.objects.find((object) => object.name === name);
}

/** A bookmark may name an object of another of the user's apps. Returns whether one holds it. */
export function switchToAppOf(shell: ConsoleState, name: string): boolean {
  const app = shell.apps.find(({ objects }) => objects.some((object) => object.name === name));
  if (app) shell.setApp(app.name);
  return Boolean(app);
}

/** A screen about one object, which the address names. */
export abstract class ObjectScreen extends ConsoleElement {
  @property() name = '';
  @property({ attribute: false }) query = new URLSearchParams();

  protected get object(): ObjectInfo | undefined {
    return objectInApp(this.shell, this.name);
  }

  protected abstract renderObject(object: ObjectInfo): TemplateResult;

  protected override render(): TemplateResult {
    if (this.object) return this.renderObject(this.object);
    if (switchToAppOf(this.shell, this.name)) return spinner(this);
    return deadEnd(this, searchIcon, labels.objectNotFound, labels.notFoundHelp);
  }
}
