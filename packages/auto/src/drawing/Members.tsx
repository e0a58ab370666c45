import { useWatch, Watch, When } from 'formgrove';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { computed, joinPath, type PathKey } from '../core';
import type { ObjectView } from '../model/ObjectView';
import { nameOf } from '../model/slot';
import { humanize } from '../schema/labels';
import { holds, type Place, settingsAt, useDrawing } from './context';
import { Entries } from './Entries';
import { Entry } from './Entry';
import { Switch } from './Switch';

export type Layout = (fields: Readonly<Record<string, ReactElement>>) => ReactNode;

/** Chromium takes quadratic time over the direct children of a form element, so more than this share a wrapper. */
const MOST_CHILDREN = 200;

const NO_BOX = { display: 'contents' };

interface MembersProps extends Place {
  view(): ObjectView;
  /** Of the object. The form itself has none. */
  label?: string;
  layout?: Layout;
}

interface Member {
  key: string;
  name?: PathKey;
  path?: string;
  element: ReactElement;
}

/** The fields of the enclosing object, as its unions and conditions now have them, and then its entries. */
export function Members({ view, path, around, isInData, label, layout }: MembersProps): ReactNode {
  const { fields } = useDrawing();
  const { base, slots, switches, hasEntries } = useWatch(() => {
    const object = view();
    const { properties, switches } = object.variant;
    return {
      base: object.shape,
      slots: [...properties.keys()].map((key) => object.slotOf(key)),
      switches: switches.map(({ union }, depth) => ({
        branches: union.branches,
        home: object.homeOf(union, depth),
        note: object.switchNote(depth),
      })),
      hasEntries: object.needsSettling,
    };
  });
  const current = useMemo(() => computed(() => view().variant.properties), [view]);

  const members = slots.map((slot): Member => {
    const key = String(slot.key);
    const own = joinPath(path, key);
    const caption = String(settingsAt(fields, own).label ?? slot.whole.keywords.title ?? humanize(key));
    const entry = <Entry key={key} {...{ slot, around, isInData }} path={own} label={caption} />;
    // Under `keepUnmounted`, nothing else would take out a field that has gone.
    const element = base.properties.has(key) ? (
      entry
    ) : (
      <When key={key} test={() => current.get().has(key)}>
        {entry}
      </When>
    );
    return { key, name: nameOf(slot), path: own, element };
  });

  // A switch stands before the first field that it brings.
  const first = members.findIndex(({ key }) => !base.properties.has(key));
  const switchKey = (depth: number) => '|'.repeat(depth + 1);
  members.splice(
    first < 0 ? members.length : first,
    0,
    ...switches.map((props, depth) => ({
      key: switchKey(depth),
      element: <Switch key={`[${switchKey(depth)}]`} {...props} label={label} />,
    })),
  );
  if (hasEntries) {
    const key = base.properties.has('*') ? '**' : '*';
    members.push({ key, element: <Entries key="[*]" {...{ view, path, around, label }} /> });
  }

  const settingsOf = (member: Member) => (member.path === undefined ? {} : settingsAt(fields, member.path));
  const orderOf = (member: Member) => settingsOf(member).order ?? Number.MAX_VALUE;
  members.sort((a, b) => orderOf(a) - orderOf(b));
  if (layout)
    return (
      <Watch>{() => layout(Object.fromEntries(members.map(({ key, element }) => [key, element])))}</Watch>
    );

  const elements = members.map((member) => {
    const { group } = settingsOf(member);
    if (group === undefined) return member.element;
    const together = members.filter((other) => settingsOf(other).group === group);
    return together[0] === member && <Section key={`[group ${group}]`} label={group} members={together} />;
  });
  return !path && base.properties.size > MOST_CHILDREN ? <div style={NO_BOX}>{elements}</div> : elements;
}

/** The fields that share a `group`. It has no frame while none of them is visible. */
function Section({ label, members }: { label: string; members: Member[] }): ReactNode {
  const { fields, components } = useDrawing();
  const isVisible = useWatch((scope) =>
    members.some(({ path, name }) => holds(settingsAt(fields, path!).visible, scope, name!)),
  );
  const elements = members.map(({ element }) => element);
  if (!isVisible) return elements;
  return (
    <components.Group kind="group" label={label}>
      {elements}
    </components.Group>
  );
}
