import { useNode, useWatch, Watch } from 'formgrove';
import { type ReactElement, type ReactNode, useCallback, useEffect, useMemo } from 'react';
import { isBlank } from '../data/presence';
import { isDictionary, quote } from '../schema/json';
import { humanize, pathTo } from '../schema/paths';
import type { Shape } from '../schema/Shape';
import { everyProperty, variantOf } from '../schema/union';
import { holds, type Place, settingsAt, useDrawing } from './context';
import { Entry, type EntryProps } from './Entry';

export type Layout = (fields: Readonly<Record<string, ReactElement>>) => ReactNode;

interface MembersProps extends Omit<Place, 'name'> {
  shape: Shape;
  isInData(): boolean;
  layout?: Layout;
}

type Member = ReactElement<EntryProps>;

/** A tag's default is known before its field has rendered, so that a server draws its branch too. */
const tagIn = ({ union }: Shape, key: string, dataAt: (key: string) => unknown) =>
  dataAt(key) ?? (union?.tag === key ? union.tagShape.keywords.default : undefined);

/** The fields of the enclosing object: of a union, the tag and those of the branch that it names. */
export function Members({ shape, path, ancestors: outer, isInData, layout }: MembersProps): ReactNode {
  const { fields, isStrict, report } = useDrawing();
  const scope = useNode();
  const ancestors = useMemo(() => [...outer, shape.origin], [outer, shape]);
  const dataAt = useCallback((key: string) => scope.get(pathTo('', key)), [scope]);
  const tagAt = (key: string) => tagIn(shape, key, dataAt);
  const branch = useWatch(() => variantOf(shape, tagAt).shape);
  const { properties, tags } = variantOf(shape, tagAt);

  const keyByName = useMemo(
    () => new Map(everyProperty(shape).map(([key]) => [pathTo('', key), key])),
    [shape],
  );
  const tagNames = JSON.stringify([...tags]);
  const needs = useCallback(
    (name: string) => {
      const key = keyByName.get(name)!;
      return (
        (JSON.parse(tagNames) as string[]).includes(key) ||
        branch.requires(key, (other) => !isBlank(dataAt(other)))
      );
    },
    [keyByName, tagNames, branch, dataAt],
  );

  const isInBranch = useCallback(
    (name: string) =>
      variantOf(shape, (key) => tagIn(shape, key, dataAt)).properties.has(keyByName.get(name)!),
    [shape, dataAt, keyByName],
  );

  const forbidden = useWatch(() => {
    const saved = scope.getPristineValue();
    if (isStrict || !isDictionary(saved)) return undefined;
    const isClosed = shape.parts.all.some((part) => part.additionalProperties === false);
    return Object.keys(saved).find(
      (key) => shape.properties.get(key)?.parts.isForbidden ?? (isClosed && !keyByName.has(pathTo('', key))),
    );
  });
  useEffect(() => {
    if (forbidden !== undefined)
      report(
        `AutoForm submits the saved ${quote(pathTo(path, forbidden))}, though the schema forbids that key. Take it out of the value.`,
      );
  }, [forbidden, path, report]);

  const members = [...properties].map(([key, property]): Member => (
    <Entry
      key={key}
      name={pathTo('', key)}
      path={pathTo(path, key)}
      shape={property}
      caption={humanize(key)}
      isInBranch={shape.union && isInBranch}
      {...{ ancestors, needs, isInData }}
    />
  ));
  const orderOf = ({ props }: Member) => settingsAt(fields, props.path).order ?? Number.MAX_VALUE;
  members.sort((a, b) => orderOf(a) - orderOf(b));
  if (layout)
    return <Watch>{() => layout(Object.fromEntries(members.map((member) => [member.key!, member])))}</Watch>;

  const groupOf = ({ props }: Member) => settingsAt(fields, props.path).group;
  return members.map((member) => {
    const group = groupOf(member);
    if (group === undefined) return member;
    const together = members.filter((other) => groupOf(other) === group);
    return together[0] === member && <Section key={`[${group}]`} label={group} members={together} />;
  });
}

/** The fields that share a `group`. It has no frame while none of them is visible. */
function Section({ label, members }: { label: string; members: Member[] }): ReactNode {
  const { fields, components } = useDrawing();
  const isVisible = useWatch((scope) =>
    members.some(({ props }) => holds(settingsAt(fields, props.path).visible, scope, props.name)),
  );
  if (!isVisible) return members;
  return (
    <components.Group kind="group" label={label}>
      {members}
    </components.Group>
  );
}
