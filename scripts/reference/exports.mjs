// Reads what the entries export, and decides in which section each name and each prop is described.
import { dirname, resolve, sep } from 'node:path';
import ts from 'typescript';
import { commentOf, isInternal, isOwn, memberTypeOf, signatureOf } from './describe.mjs';

const KINDS = ['Components', 'Hooks', 'Functions', 'Constants', 'Classes', 'Types'];

const partsOf = (type) => (type.isUnion() ? type.types : [type]);

/** The public names of a module. `@internal` on an export statement hides all that it names. */
function exportsOf(file, checker) {
  const shown = file.statements.filter((statement) => !isInternal(statement));
  const starred = shown
    .filter((statement) => ts.isExportDeclaration(statement) && !statement.exportClause)
    .flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    );
  const isShown = (symbol) =>
    starred.includes(symbol) || ts.findAncestor(symbol.declarations[0], (node) => shown.includes(node));
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .filter(isShown)
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
}

function kindOf({ name, symbol }, checker) {
  if (symbol.flags & ts.SymbolFlags.Class) return 'Classes';
  if (!(symbol.flags & ts.SymbolFlags.Value)) return 'Types';
  if (checker.getTypeOfSymbol(symbol).getCallSignatures().length === 0) return 'Constants';
  return /^[A-Z]/.test(name) ? 'Components' : /^use[A-Z]/.test(name) ? 'Hooks' : 'Functions';
}

/** The types whose members a section lists: a component's props, or the declared type itself. */
function shapesOf({ kind, symbol, propsType }, checker) {
  if (propsType) return partsOf(checker.getDeclaredTypeOfSymbol(propsType.symbol));
  if (kind === 'Classes' || kind === 'Types')
    return [checker.getDeclaredTypeOfSymbol(symbol)].filter((type) => !type.isUnion());
  if (kind !== 'Components') return [];
  return checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .flatMap(({ parameters }) => parameters.slice(0, 1))
    .flatMap((props) => partsOf(checker.getNonNullableType(checker.getTypeOfSymbol(props))));
}

const isHidden = (node) =>
  isInternal(node) ||
  !node.name ||
  ts.isPrivateIdentifier(node.name) ||
  ts.isComputedPropertyName(node.name) ||
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;

/** A member that overrides another and has no comment of its own is described where that one is. */
function originOf(member, checker) {
  const declarations = member.declarations?.filter(isOwn) ?? [];
  const declaration = declarations.find((node) => node.jsDoc) ?? declarations[0];
  if (!declaration || declaration.jsDoc || !ts.isClassDeclaration(declaration.parent)) return declaration;
  const [base] = checker.getDeclaredTypeOfSymbol(declaration.parent.symbol).getBaseTypes();
  const inherited = base?.getProperty(member.name);
  return inherited ? originOf(inherited, checker) : declaration;
}

const isRequired = (member) => member && !(member.flags & ts.SymbolFlags.Optional);

/** A section's members, by the interface, class or type that declares them. */
function groupsOf(section, checker, isExported) {
  const byName = new Map();
  const shapes = shapesOf(section, checker);
  for (const member of shapes.flatMap((shape) => shape.getProperties())) {
    const declaration = originOf(member, checker);
    if (declaration && !isHidden(declaration) && !byName.has(member.name))
      byName.set(member.name, { declaration, latest: member.declarations.find(isOwn) });
  }
  const groups = new Map();
  for (const [name, { declaration, latest }] of byName) {
    const owner = ts.findAncestor(declaration, (node) => ts.isSourceFile(node.parent));
    const member = {
      name,
      position: declaration.pos,
      isOptional: shapes.some((shape) => !isRequired(shape.getProperty(name))),
      type: memberTypeOf(ts.isClassElement(declaration) ? latest : declaration, checker, isExported),
      comment: commentOf(declaration.symbol, checker),
    };
    groups.set(
      owner,
      [...(groups.get(owner) ?? []), member].sort((a, b) => a.position - b.position),
    );
  }
  return [...groups].map(([owner, members]) => ({ owner, members }));
}

/** A type that is not exported, but whose members several exports have, gets a section of its own. */
function shareMembers(sections, homes, entryOf, checker, isExported) {
  const users = new Map();
  for (const section of sections)
    for (const { owner } of section.groups) users.set(owner, [...(users.get(owner) ?? []), section]);

  const shared = new Map();
  for (const [owner, using] of users) {
    if (homes.has(owner)) continue;
    // Those that have it only through another, as `Form` has all of `FormOptions`, do not count.
    const direct = using.filter((user) =>
      user.groups
        .map((group) => homes.get(group.owner))
        .every((home) => home === user || !using.includes(home)),
    );
    if (direct.length === 1 || !owner.name) {
      homes.set(owner, direct[0] ?? using[0]);
      continue;
    }
    const key = using.map(({ name }) => name).join();
    const { name, symbol } = owner;
    if (!shared.has(key)) {
      const comment = commentOf(symbol, checker);
      shared.set(key, {
        name: name.text,
        kind: 'Shared members',
        entry: entryOf(owner),
        comment,
        groups: [],
      });
    }
    const names = using.flatMap(({ groups }) =>
      groups.find((group) => group.owner === owner).members.map(({ name }) => name),
    );
    const members = groupsOf({ kind: 'Types', symbol }, checker, isExported)
      .find((group) => group.owner === owner)
      .members.filter((member) => names.includes(member.name));
    shared.get(key).groups.push({ owner, members });
    homes.set(owner, shared.get(key));
  }
  return [...shared.values()];
}

/**
 * Returns the `entries`, each with its `names` and `sections`; `sectionOf`, for a name; and `homes`, which says for
 * each declaration in which section its members are written out.
 */
export function readExports(program, sources) {
  const checker = program.getTypeChecker();
  // The main entry comes first.
  const entries = sources
    .map((source) => ({ ...source, exports: exportsOf(program.getSourceFile(source.file), checker) }))
    .sort((a, b) => a.id.includes('/') - b.id.includes('/'));
  const entryOf = (node) =>
    entries.find(({ file }) => resolve(node.getSourceFile().fileName).startsWith(dirname(file) + sep));

  // A name that several entries export is described once, in the entry that declares it if that is one of them.
  const bySymbol = new Map();
  for (const entry of entries) {
    for (const item of entry.exports) {
      if (bySymbol.has(item.symbol) && entryOf(item.symbol.declarations[0]) !== entry) continue;
      const { symbol } = item;
      const [kind, comment] = [kindOf(item, checker), commentOf(symbol, checker)];
      bySymbol.set(symbol, { ...item, entry, kind, comment, owners: [...symbol.declarations] });
    }
  }
  const sectionOf = new Map([...bySymbol.values()].map((section) => [section.name, section]));

  // `InputProps` is described under `Input`, unless it means more than that component's props.
  for (const props of [...bySymbol.values()].filter(({ kind }) => kind === 'Types')) {
    const component = sectionOf.get(props.name.replace(/Props$/, ''));
    if (component?.kind !== 'Components') continue;
    if (component.owners[0].getSourceFile() !== props.owners[0].getSourceFile()) continue;
    component.propsType = props;
    component.owners.push(...props.owners);
    sectionOf.set(props.name, component);
    bySymbol.set(props.symbol, component);
  }

  const sections = [...new Set(bySymbol.values())];
  // A component that is declared `as CheckboxComponent<InputProps>` is clearer by those props than by its signatures.
  for (const section of sections.filter(({ kind, propsType }) => kind === 'Components' && !propsType)) {
    const name = section.owners[0].initializer?.type?.typeArguments?.[0].getText();
    section.propsType = sectionOf.get(name)?.propsType;
  }
  const isExported = (name) => sectionOf.has(name);
  const homes = new Map(sections.flatMap((section) => section.owners.map((owner) => [owner, section])));
  for (const section of sections) {
    section.groups = groupsOf(section, checker, isExported);
    const isListed =
      section.kind === 'Components' || (section.groups.length > 0 && !isCallable(section, checker));
    const isInterface = section.symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    if (!isListed && !isInterface) section.signature = signatureOf(section.symbol, checker);
  }
  sections.push(...shareMembers(sections, homes, entryOf, checker, isExported));

  const rank = ({ kind }) => (KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length);
  sections.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'));
  for (const entry of entries) {
    entry.sections = sections.filter((section) => section.entry === entry);
    entry.names = entry.exports
      .map((item) => ({ name: item.name, kind: kindOf(item, checker), section: bySymbol.get(item.symbol) }))
      .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'));
  }
  return { entries, sectionOf, homes };
}

const isCallable = (section, checker) =>
  shapesOf(section, checker).some((shape) => shape.getCallSignatures().length > 0);
