import { type AnyNode, useWatch } from 'formgrove';
import { type ReactNode, useRef } from 'react';
import { useCommitEffect } from '../checking/Checking';
import { edits } from '../core';
import { say } from '../messages';
import type { Fork } from '../model/branches';
import { editOf, type Note } from '../model/notes';
import { nodeOf, type Slot } from '../model/slot';
import { humanize } from '../schema/labels';
import { type Branch, choicesOf, kindOf } from '../schema/kinds';
import { isLocked } from './context';
import { InFrame } from './Controlled';

function nameOf({ shape, own }: Branch, scope: AnyNode): string {
  const { title, refName, required } = own.keywords;
  const kind = kindOf(shape);
  const [only, other] = choicesOf(shape) ?? [];
  if (title) return title;
  if (only && !other)
    return only.label === String(!!only.value) ? say(scope, only.value ? 'auto.yes' : 'auto.no') : only.label;
  if (kind === 'object' || kind === 'list') {
    const hint =
      refName || (kind === 'object' && own.parts.all.length && !own.parts.unions.size && required?.[0]);
    if (hint) return humanize(hint);
  }
  const word = kind === 'bigint' ? 'number' : kind === 'constant' || kind === 'union' ? 'choice' : kind;
  return say(scope, `auto.kind.${word}`);
}

/** Branches that would have the same name are numbered. */
function namesOf(branches: readonly Branch[], isMisfit: boolean, scope: AnyNode): string[] {
  const names = branches.map((branch, at) =>
    isMisfit && at === branches.length - 1 ? say(scope, 'auto.kind.saved') : nameOf(branch, scope),
  );
  return names.map((label, at) => {
    const number = names.slice(0, at + 1).filter((name) => name === label).length;
    return names.indexOf(label) === names.lastIndexOf(label)
      ? label
      : say(scope, 'auto.numbered', { label, number });
  });
}

interface SwitchProps extends Pick<Fork, 'branches' | 'home'> {
  note: Note;
  isMisfit?: boolean;
  /** Of the union. The form itself has none. */
  label: string | undefined;
  disabled?: boolean;
  onChange?(): void;
}

/** Chooses the branch of a union that has no tag. */
export function Switch({
  note,
  branches,
  home,
  isMisfit = false,
  label,
  disabled,
  onChange,
}: SwitchProps): ReactNode {
  const { caption, names, isOff } = useWatch((scope) => ({
    caption: label ? say(scope, 'auto.branch.label', { label }) : say(scope, 'auto.branch'),
    names: namesOf(branches, isMisfit, scope),
    isOff: isLocked(scope),
  }));
  const props = {
    name: note.name,
    label: caption,
    options: names.map((name, at) => ({ value: String(at), label: name })),
    defaultValue: String(home),
    omit: true,
    form: '',
    disabled: disabled || isOff,
    onChange,
  };
  return <InFrame control="branch" props={props} />;
}

/** The switch of a value. Its branches that are one input each share one field, so each one's text is kept here. */
export function ForkSwitch(props: { slot: Slot; fork: Fork; label: string; disabled?: boolean }): ReactNode {
  const { slot, fork, label, disabled } = props;
  const { chosen, note } = fork;
  const memory = useRef({
    texts: new Map<number, ReturnType<typeof editOf>>(),
    left: chosen,
    isByHand: false,
  });
  const willSwitch = () => {
    const { texts } = memory.current;
    // The form has been reset, or given a new value, since the last switch.
    if (!editOf(note.field)) texts.clear();
    texts.set(chosen, editOf(nodeOf(slot)));
    memory.current.isByHand = true;
  };
  // An undo or a draft brings the text along with the branch, so only a switch by hand has to.
  useCommitEffect(() => {
    const { texts, left, isByHand } = memory.current;
    if (left === chosen) return;
    memory.current = { texts, left: chosen, isByHand: false };
    const node = nodeOf(slot);
    if (isByHand && node?.kind === 'field')
      edits.edit(node, () => edits.restore(node, { edit: texts.get(chosen) }));
  });
  return <Switch {...fork} {...{ label, disabled }} onChange={willSwitch} />;
}
