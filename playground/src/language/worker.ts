import ts from 'typescript';
import { check } from './check';
import type { Questions, Request, Response } from './protocol';
import { FILE, service, setCode } from './service';
import { detail, suggest } from './suggest';

function describe(position: number): ReturnType<Questions['describe']> {
  const info = service.getQuickInfoAtPosition(FILE, position);
  return (
    info && {
      from: info.textSpan.start,
      to: info.textSpan.start + info.textSpan.length,
      signature: ts.displayPartsToString(info.displayParts),
      documentation: ts.displayPartsToString(info.documentation),
    }
  );
}

const questions: Questions = { check, describe, suggest, detail };

function respond({ code, question, parameters }: Request): Response {
  try {
    setCode(code);
    return { answer: Reflect.apply(questions[question], undefined, parameters) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener('message', ({ data }) => postMessage(respond(data)));
