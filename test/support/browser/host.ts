import { fixture, html } from '@open-wc/testing';
import { property } from 'lit/decorators.js';
import { define } from '../../../components/ui/define.js';
import { FilewardElement } from '../../../components/ui/fileward-element.js';
import { formStyles } from '../../../components/ui/styles/form.js';
import { tabStyles } from '../../../components/ui/tabs.js';
import type { FakeApi } from './fake-api.js';

type View = (host: TestHost) => unknown;

@define('test-host')
export class TestHost extends FilewardElement {
  static override styles = [formStyles, tabStyles];

  @property({ attribute: false }) view?: View;

  override render() {
    return this.view?.(this);
  }
}

/** Renders inner elements inside a public one, which gives them a client for the fake API. */
export function mount(api: FakeApi, view: View): Promise<TestHost> {
  return fixture(html`<test-host server=${api.server} token="token" .view=${view}></test-host>`);
}
