import type { ReactiveController, ReactiveControllerHost } from 'lit';

const INTERVAL = 5000;

/** Runs a check every few seconds while the host is on a visible page, and when the user returns. */
export class Repeater implements ReactiveController {
  private timer?: number;
  private isRunning = false;

  constructor(
    host: ReactiveControllerHost,
    private readonly check: () => Promise<unknown>,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.timer = window.setInterval(this.run, INTERVAL);
    document.addEventListener('visibilitychange', this.run);
  }

  hostDisconnected(): void {
    clearInterval(this.timer);
    document.removeEventListener('visibilitychange', this.run);
  }

  private readonly run = (): void => {
    if (document.hidden || this.isRunning) return;
    this.isRunning = true;
    void this.check().finally(() => (this.isRunning = false));
  };
}
