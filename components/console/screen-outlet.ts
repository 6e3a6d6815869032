import lockIcon from '#icons/utility/lock.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task } from '@lit/task';
import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { define } from '../ui/define.js';
import { errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { ConsoleElement } from './console-element.js';
import { deadEnd } from './dead-end.js';
import { labels } from './labels.js';
import { matchPath, type Route } from './route.js';
import { mayOpen, type Screen } from './screen.js';
import { screens } from './screens.js';
import './setup/setup-nav.js';

const styles = css`
  .with-side-nav {
    display: grid;
    grid-template-columns: 14rem minmax(0, 1fr);
    align-items: start;
    gap: 0.75rem;
  }
  @media (width < 52rem) {
    .with-side-nav {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;

/** Shows the screen that the address names, importing it on first use. */
@define('fileward-screen-outlet')
export class ScreenOutlet extends ConsoleElement {
  static override styles = [cardStyles, styles];

  @property({ attribute: false }) route!: Route;

  private screen?: Screen;
  private titledFor = '';

  private readonly imported = new Task(this, {
    args: () => [this.screen] as const,
    task: ([screen]) => screen?.load(),
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('route'))
      this.screen = screens.find(({ path }) => matchPath(path, this.route.path));
    // Only when the address or the language changes: the screen may have set a better title since.
    const title = this.t(this.screen?.title ?? labels.pageNotFound);
    if (this.titledFor === this.route.path + title) return;
    this.titledFor = this.route.path + title;
    this.shell.setTitle(title);
  }

  protected override render(): unknown {
    const { screen, route } = this;
    if (!screen) return deadEnd(this, searchIcon, labels.pageNotFound, labels.pageNotFoundHelp);
    if (!mayOpen(this.shell.me, screen))
      return deadEnd(this, lockIcon, labels.notPermitted, labels.notPermittedHelp);
    if (!screen.path.startsWith('/setup')) return this.renderScreen(screen);
    return html`<div class="with-side-nav">
      <fileward-setup-nav path=${route.path}></fileward-setup-nav>
      <div>${this.renderScreen(screen)}</div>
    </div>`;
  }

  private renderScreen(screen: Screen): unknown {
    if (screen.productionOnly && this.shell.stage === 'staging') {
      const toProduction = html`<button
        class="button brand"
        @click=${() => this.shell.setStage('production')}
      >
        ${this.t(labels.toProduction)}
      </button>`;
      return deadEnd(
        this,
        lockIcon,
        labels.productionOnly,
        labels.productionOnlyHelp,
        toProduction,
      );
    }
    const route = { ...this.route, params: matchPath(screen.path, this.route.path) ?? {} };
    return this.imported.render({
      pending: (): TemplateResult => spinner(this),
      complete: () => keyed(screen, screen.render(route, this.shell.me)),
      // A browser never repeats a failed import, and an upgrade renames the chunks.
      error: (error) => errorState(this, error, () => location.reload()),
    });
  }
}
