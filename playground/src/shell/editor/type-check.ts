import { makeAutoObservable, observableRef, reaction, runInAction } from 'mobx';
import type { TypeProblem } from '../../language/protocol';
import type { Workspace } from '../workspace';
import { language } from './language';

const TYPING_PAUSE_MS = 300;

/** The type errors of a workspace's code. */
export class TypeCheck {
  /** The last answer, and the code that it is about. */
  result: { code: string; problems: TypeProblem[] } | undefined = undefined;
  failure: string | undefined = undefined;

  constructor() {
    makeAutoObservable(this, { result: observableRef });
  }

  /** Checks after each pause in the typing, until the returned function is called. */
  follow(workspace: Workspace): () => void {
    let timer: number | undefined;
    // TypeScript is large, so it is not even fetched until the preview has been drawn, or has failed to be.
    const codeToCheck = () => {
      const { hasPreview, problem, isStalled } = workspace.sandbox;
      return hasPreview || problem || isStalled || workspace.isPaused ? workspace.code : undefined;
    };
    const stop = reaction(
      codeToCheck,
      (code) => {
        clearTimeout(timer);
        if (code !== undefined) timer = window.setTimeout(() => this.check(code, workspace), TYPING_PAUSE_MS);
      },
      { fireImmediately: true },
    );
    return () => (stop(), clearTimeout(timer));
  }

  private async check(code: string, workspace: Workspace) {
    try {
      const problems = await language.ask(
        { code, question: 'check', parameters: [] },
        () => code !== workspace.code,
      );
      if (problems) runInAction(() => ([this.result, this.failure] = [{ code, problems }, undefined]));
    } catch (error) {
      runInAction(() => ([this.result, this.failure] = [undefined, (error as Error).message]));
    }
  }
}
