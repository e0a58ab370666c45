import ts from 'typescript';
import type { TypeProblem } from './protocol';
import { FILE, service } from './service';

const MAX_PROBLEMS = 100;

/** Each message of a chain explains the one before, so the last names the cause. */
function causeIn(message: string | ts.DiagnosticMessageChain): string {
  if (typeof message === 'string') return message;
  const reason = message.next?.at(-1);
  return reason ? causeIn(reason) : message.messageText;
}

/** The type of a component's props fills lines, and hides the words around it. */
const shorten = (text: string) => text.replace(/ (on|in) type '.{80,}'(?=\. Did you mean|\.$)/, ' here');

export function check(): TypeProblem[] {
  const syntax = service.getSyntacticDiagnostics(FILE);
  // What the compiler makes of code that does not parse is guesswork.
  const diagnostics = syntax.length > 0 ? [] : service.getSemanticDiagnostics(FILE);
  return diagnostics.slice(0, MAX_PROBLEMS).map(({ file, start = 0, length = 0, messageText }) => ({
    from: start,
    to: start + length,
    line: file!.getLineAndCharacterOfPosition(start).line + 1,
    summary: shorten(causeIn(messageText)),
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}
