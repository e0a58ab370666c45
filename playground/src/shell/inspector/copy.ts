import { createElement, type ReactNode, type SyntheticEvent } from 'react';
import type { Gesture, Picture } from '../../mirror';

// The example's code can forge a picture. So only elements and attributes that neither load nor run anything are drawn.
const TAGS = /^(div|span|p|pre|ol|ul|li|button|input|time)$/;
const ATTRIBUTES = /^(role|aria-[a-z]+|data-[a-z-]+|lang|dir|title|placeholder)$/;

const TREE_KEYS = /^(Arrow\w+|Home|End| )$/;

function propsOf({ id, tag, attributes }: Picture) {
  const level = /--level: ?(\d+)/.exec(attributes.style ?? '')?.[1];
  return {
    ...Object.fromEntries(Object.entries(attributes).filter(([name]) => ATTRIBUTES.test(name))),
    key: id,
    'data-id': id,
    className: attributes.class,
    tabIndex: attributes.tabindex,
    type: { button: 'button', input: 'search' }[tag],
    style: level && { '--level': level },
  };
}

/** `revise` may give an element other content than the picture has. */
export function draw(
  picture: Picture | string,
  revise?: (picture: Picture) => ReactNode[] | undefined,
): ReactNode {
  if (typeof picture === 'string') return picture;
  if (!TAGS.test(picture.tag)) return null;
  const children = revise?.(picture) ?? picture.children.map((child) => draw(child, revise));
  return createElement(picture.tag, propsOf(picture), picture.tag === 'input' ? undefined : children);
}

const idOf = (target: unknown) =>
  target instanceof HTMLElement
    ? Number(target.closest<HTMLElement>('[data-id]')?.dataset.id) || undefined
    : undefined;

/** The handlers, for an element around a drawn picture, that report what is done to it. */
export function gestureHandlers(report: (gesture: Gesture) => void) {
  const forward = (type: Gesture['type']) => (event: SyntheticEvent) => {
    const { relatedTarget, key } = event as Partial<MouseEvent & KeyboardEvent> & SyntheticEvent;
    const target = event.target as HTMLInputElement;
    const id = idOf(target);
    if (!id) return;
    // The inspector would prevent the scrolling itself, but its answer comes too late.
    if (target.role === 'treeitem' && TREE_KEYS.test(key ?? '')) event.preventDefault();
    report({ type, id, relatedId: idOf(relatedTarget), key, value: target.value });
  };
  return {
    onClick: forward('click'),
    onKeyDown: forward('keydown'),
    onInput: forward('input'),
    onFocus: forward('focusin'),
    onBlur: forward('focusout'),
    onMouseOver: forward('mouseover'),
    onMouseOut: forward('mouseout'),
  };
}
