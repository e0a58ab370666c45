import ts from 'typescript';
import { spellingOf, tagAt } from './props';
import type { Details, Suggestion } from './protocol';
import { FILE, service } from './service';

/** Given by build/language-worker.mjs. */
declare const IMPORTABLE: string[];

const PREFERENCES: ts.GetCompletionsAtPositionOptions = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  includeAutomaticOptionalChainCompletions: true,
  includeSymbol: true,
  quotePreference: 'single',
};

const FORMAT = ts.getDefaultFormatCodeSettings('\n');

const moduleOf = ({ hasAction, source, data }: ts.CompletionEntry) =>
  hasAction ? (data?.moduleSpecifier ?? source) : undefined;

/** A name that several modules export is offered once, from the first of them. */
function entriesAt(position: number, trigger?: string): ts.CompletionEntry[] {
  const triggerCharacter = trigger as ts.CompletionsTriggerCharacter | undefined;
  const { entries = [] } =
    service.getCompletionsAtPosition(FILE, position, { ...PREFERENCES, triggerCharacter }) ?? {};
  const rank = (entry: ts.CompletionEntry) => IMPORTABLE.indexOf(moduleOf(entry)!);
  const names = new Set<string>();
  return entries
    .filter((entry) => !moduleOf(entry) || rank(entry) >= 0)
    .sort((a, b) => rank(a) - rank(b))
    .filter((entry) => !moduleOf(entry) || (!names.has(entry.name) && names.add(entry.name)));
}

const isFromKit = ({ symbol }: ts.CompletionEntry) =>
  symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes('/formgrove/'));

const isGlobal = ({ symbol }: ts.CompletionEntry) =>
  symbol?.declarations?.every((node) => node.getSourceFile().fileName.includes('/typescript/lib/'));

/** In the quotes of an import. TypeScript would look for folders, and there are none here. */
function modulesAt(file: ts.SourceFile, position: number): Suggestion[] | undefined {
  const name = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier)
    .find((specifier) => specifier.getStart(file) < position && position < specifier.end);
  const span = name && { from: name.getStart(file) + 1, to: name.end - 1 };
  return span && [...IMPORTABLE, './server'].map((label) => ({ label, span, boost: 0 }));
}

export function suggest(position: number, trigger: string | undefined): Suggestion[] {
  const program = service.getProgram()!;
  const [file, checker] = [program.getSourceFile(FILE)!, program.getTypeChecker()];
  const modules = modulesAt(file, position);
  if (modules) return modules;

  const entries = entriesAt(position, trigger);
  const tag = tagAt(file, position);
  const imported = new Set(
    entries.filter((entry) => moduleOf(entry)?.startsWith('formgrove')).map(({ name }) => name),
  );
  return (
    entries
      // The browser has an `Option` of its own, which nobody means here.
      .filter((entry) => !(imported.has(entry.name) && isGlobal(entry)))
      .map((entry) => {
        const { name, insertText, replacementSpan: span, symbol, sortText } = entry;
        return {
          label: name,
          insert: insertText,
          span: span && { from: span.start, to: span.start + span.length },
          module: moduleOf(entry),
          takes: tag && symbol ? spellingOf(symbol, tag, checker) : undefined,
          // TypeScript ranks from 10, for what is nearest, to 18.
          boost: (isFromKit(entry) ? 20 : 10) - (parseInt(sortText) || 20),
        };
      })
  );
}

export function detail(position: number, label: string, module: string | undefined): Details | undefined {
  const entry = module
    ? entriesAt(position).find((one) => one.name === label && moduleOf(one) === module)
    : undefined;
  const details = service.getCompletionEntryDetails(
    FILE,
    position,
    label,
    FORMAT,
    entry?.source,
    PREFERENCES,
    entry?.data,
  );
  return (
    details && {
      signature: ts.displayPartsToString(details.displayParts),
      documentation: ts.displayPartsToString(details.documentation),
      changes: (details.codeActions?.[0]?.changes[0]?.textChanges ?? []).map(({ span, newText }) => ({
        from: span.start,
        to: span.start + span.length,
        insert: newText,
      })),
    }
  );
}
