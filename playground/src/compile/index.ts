import { transform } from 'sucrase';
import type { Problem } from '../protocol';
import { guardLoops } from './loops';
import { findOverlooked, firstUnparsedLine } from './overlooked';

/** Sucrase calls an imported function through its `call` method, which ArkType's `type` does not have. */
const callDirectly = (code: string) => code.replace(/\b(_\w+\.[\w$]+)\.call\(void 0, /g, '$1(');

/** Turns TSX into a CommonJS script in which every line keeps its number. */
export function compile(source: string): { script: string } | { problem: Problem } {
  try {
    const { code } = transform(source, {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
      disableESTransforms: true,
    });
    const problem = findOverlooked(source);
    return problem ? { problem } : { script: guardLoops(callDirectly(code)) };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    // A closing tag of the wrong name is a better clue than the end of the file, where parsing gave up.
    const problem = {
      title: 'Syntax error',
      message: message.replace(/ \(\d+:\d+\)$/, ''),
      line: loc?.line ?? firstUnparsedLine(source),
    };
    return { problem: findOverlooked(source) ?? problem };
  }
}
