// What the editor asks of the worker that runs TypeScript. Positions are offsets in the code.

export interface Span {
  from: number;
  to: number;
}

export interface TypeProblem extends Span {
  line: number;
  /** The cause, in one line. */
  summary: string;
  /** All that the compiler says. */
  message: string;
}

export interface Description {
  signature: string;
  documentation: string;
}

export interface Suggestion {
  label: string;
  /** What to write, where that is not the label. */
  insert?: string;
  /** The range that it replaces, where that is not the word at the caret. */
  span?: Span;
  /** The module that it has to be imported from. */
  module?: string;
  /** For a JSX prop: whether it is mostly written as `a`, `a="…"` or `a={…}`. */
  takes?: 'flag' | 'text' | 'choice' | 'expression';
  /** From -99 to 99, among those that match equally well. */
  boost: number;
}

export interface Details extends Description {
  /** The changes that import it. */
  changes: (Span & { insert: string })[];
}

/** Each question is about the code that comes with it. */
export interface Questions {
  check(): TypeProblem[];
  describe(position: number): (Description & Span) | undefined;
  suggest(position: number, trigger: string | undefined): Suggestion[];
  detail(position: number, label: string, module: string | undefined): Details | undefined;
}

export interface Request<Name extends keyof Questions = keyof Questions> {
  code: string;
  question: Name;
  parameters: Parameters<Questions[Name]>;
}

/** Requests are answered in order. */
export type Response = { answer: unknown } | { failure: string };
