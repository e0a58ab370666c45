import { expect } from '@playwright/test';
import { By, Key, type WebDriver } from 'selenium-webdriver';
import type {} from '../../harness/mount';

const KEYS: Record<string, string> = {
  Backspace: Key.BACK_SPACE,
  Delete: Key.DELETE,
  End: Key.END,
  Enter: Key.RETURN,
  Home: Key.HOME,
  Left: Key.ARROW_LEFT,
  Right: Key.ARROW_RIGHT,
  Tab: Key.TAB,
};

/** The page in the browser. Elements are named by CSS selectors. */
export class Tab {
  constructor(readonly driver: WebDriver) {}

  /** Runs a function in the page, and gives its awaited result. It can use nothing but its arguments. */
  run<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args) {
    return this.driver.executeScript<Awaited<Result>>(`return (${String(work)})(...arguments)`, ...args);
  }

  find(selector: string) {
    return this.driver.findElement(By.css(selector));
  }

  click(selector: string): Promise<void> {
    return this.find(selector).click();
  }

  /** Unlike a click, this lands on a date's first part in every engine. */
  focus(selector: string): Promise<void> {
    return this.run((selector) => document.querySelector<HTMLElement>(selector)!.focus(), selector);
  }

  /** Presses real keys: characters, names such as `{Enter}`, and shortcuts such as `{Ctrl+a}`. */
  async press(keys: string): Promise<void> {
    const actions = this.driver.actions();
    for (const [key, shortcut, name] of keys.matchAll(/\{Ctrl\+(.)\}|\{(\w+)\}|./gu)) {
      if (name && !KEYS[name]) throw new Error(`Add the key ${name} to KEYS.`);
      if (shortcut) actions.keyDown(Key.CONTROL).sendKeys(shortcut).keyUp(Key.CONTROL);
      else actions.sendKeys(name ? KEYS[name]! : key);
    }
    await actions.perform();
  }

  async type(selector: string, keys: string): Promise<void> {
    await this.focus(selector);
    await this.press(keys);
  }

  /** A property of each matching element, by a path such as `validity.badInput`. */
  read(selector: string, path = 'value'): Promise<unknown[]> {
    return this.run(
      (selector, keys) =>
        [...document.querySelectorAll(selector)].map((element) =>
          keys.reduce((owner, key) => Reflect.get(owner, key) as object, element as object),
        ),
      selector,
      path.split('.'),
    );
  }

  /** Renders or hydrates, and resolves once the page's effects have run. */
  hydrate(): Promise<void> {
    return this.run(() => window.harness.start());
  }

  /** Runs something that leads to another document, and waits until that has loaded. */
  async navigate(leave: () => Promise<unknown>): Promise<void> {
    await this.run(() => void Object.assign(window, { isOld: true }));
    await leave();
    const hasLoaded = () => this.run(() => !('isOld' in window) && document.readyState === 'complete');
    await expect(async () => expect(await hasLoaded()).toBe(true)).toPass({ timeout: 20_000 });
  }

  /** WebDriver's own reload would not restore the form's state, as a person's does. */
  reload(): Promise<void> {
    return this.navigate(() => this.run(() => void setTimeout(() => location.reload())));
  }

  /** What the page has passed to its `log` prop, by way of JSON. */
  readonly logged = async (): Promise<unknown[]> =>
    JSON.parse(await this.run(() => JSON.stringify(window.harness.logged))) as unknown[];

  /** The text of each error that is shown. */
  readonly alerts = (): Promise<unknown[]> => this.read('[role=alert]:not(:empty)', 'textContent');

  /** The focused input's text, with a `|` at the caret. */
  readonly caret = (): Promise<string> =>
    this.run(() => {
      const { value, selectionEnd } = document.activeElement as HTMLInputElement;
      return `${value.slice(0, selectionEnd!)}|${value.slice(selectionEnd!)}`;
    });
}
