// Runs the kit's inspector out of sight, for the page to show. See ../mirror.ts.
import { inspect, type FormNode } from 'formgrove';
import { Inspector } from 'formgrove/devtools';
import { useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import type { Gesture, Picture } from '../mirror';
import { countEvent, eventCount, send } from './channel';

const REFRESH_MS = 40;

// It is never put into the document, where the example's code and styles could reach it.
const container = document.createElement('div');
const root = createRoot(container);

const ids = new WeakMap<object, number>();
let lastId = 0;
function idOf(thing: object): number {
  if (!ids.has(thing)) ids.set(thing, ++lastId);
  return ids.get(thing)!;
}

const pictured = new Map<number, Element>();

/** The moves of the focus that the page has yet to make. Keys that are pressed meanwhile are meant for the last. */
let moves: number[] = [];

function moveFocus(id: number) {
  moves.push(id);
  // The page may not have this element yet.
  sendPictures();
  send({ type: 'focus', id });
}

function pictureOf(element: HTMLElement): Picture {
  const id = idOf(element);
  if (!Object.hasOwn(element, 'focus')) element.focus = () => moveFocus(id);
  pictured.set(id, element);
  return {
    id,
    tag: element.localName,
    attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    children: [...element.childNodes].map((child) =>
      child instanceof HTMLElement ? pictureOf(child) : child.textContent!,
    ),
  };
}

let timer: number | undefined;

function sendPictures() {
  clearTimeout(timer);
  timer = undefined;
  pictured.clear();
  const panels = [...container.querySelectorAll('*')].flatMap(({ shadowRoot }) => [
    ...(shadowRoot?.children ?? []),
  ]);
  send({ type: 'inspectors', pictures: (panels as HTMLElement[]).map(pictureOf), eventCount: eventCount() });
}

const refresh = () => void (timer ??= window.setTimeout(sendPictures, REFRESH_MS));

function Mirrored({ form, isFirst }: { form: FormNode; isFirst: boolean }) {
  const place = useRef<HTMLDivElement>(null);
  // An inspector makes its shadow root in an effect, which has run by now.
  useEffect(() => {
    const observer = new MutationObserver(refresh);
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    observer.observe(place.current!.firstElementChild!.shadowRoot!, everything);
    return () => (observer.disconnect(), refresh());
  }, []);
  useEffect(() => (isFirst ? inspect(form).listen(countEvent) : undefined), [form, isFirst]);
  return (
    <div ref={place}>
      <Inspector form={form} />
    </div>
  );
}

let forms: FormNode[] = [];

/** Inspects a form, until the returned function is called. */
export function mirrorInspector(form: FormNode): () => void {
  // The frame of a live sample has no pane to show it in.
  if ('embedded' in document.documentElement.dataset) return () => {};
  const show = (next: FormNode[]) => {
    forms = next;
    root.render(forms.map((one, index) => <Mirrored key={idOf(one)} form={one} isFirst={index === 0} />));
  };
  show([...forms, form]);
  return () => show(forms.filter((other) => other !== form));
}

/** Does to an element what was done to its copy. */
export function replay({ type, id, relatedId, key, value }: Gesture) {
  // A key may move the focus to an element that the key before has only just brought about.
  if (timer) sendPictures();
  if (type === 'focusin') moves = moves.includes(id) ? moves.slice(moves.indexOf(id) + 1) : [];
  const element = pictured.get(type === 'keydown' ? (moves.at(-1) ?? id) : id);
  if (!element) return;
  // React does not take a value for a change if it was set through the element's own property.
  if (type === 'input') Reflect.set(HTMLInputElement.prototype, 'value', value, element);
  const options = { bubbles: true, relatedTarget: pictured.get(relatedId!), key };
  const Kind =
    { keydown: KeyboardEvent, input: Event, focusin: FocusEvent, focusout: FocusEvent }[type as string] ??
    MouseEvent;
  element.dispatchEvent(new Kind(type, options));
}
