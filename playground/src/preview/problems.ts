import type { Problem } from '../protocol';

/** The file name under which the example's code appears in stack traces. */
export const FILE_NAME = 'example.tsx';

/** An error whose line is known without a stack trace. */
export class ExampleError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Describes what was thrown. When the kit threw it, `ownerStack` leads to the JSX that was at fault. */
export function toProblem(thrown: unknown, ownerStack?: string | null): Problem {
  if (thrown instanceof ExampleError) return thrown.problem;
  const error = thrown instanceof Error ? thrown : { name: 'Error', message: String(thrown), stack: '' };
  const line = `${error.stack}\n${ownerStack}`.split(`${FILE_NAME}:`)[1];
  return {
    title: error.name,
    // Compiled code reaches an import as `_module.name` or `(0, _module.name)`, which its author never wrote.
    message: error.message.replace(/\(0 ?, _\w+\.(\w+)\)|^_\w+\.(\w+)/g, '$1$2'),
    line: line ? parseInt(line) : undefined,
  };
}
