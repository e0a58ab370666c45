import type { AnyNode, FieldOptions, FormError } from 'formgrove/core';
import { forwardRef, type HTMLAttributes, type MouseEvent } from 'react';
import { Status, tryParsePath } from '../core';
import { isElement } from '../dom/events';
import { inDocumentOrder } from '../dom/focus';
import type { Host } from '../form/Host';
import { idOf } from '../form/names';
import { useScope } from '../form/scope';
import { type Widget, widgetsOf } from '../form/Widget';
import { useSelection } from '../store/useSelection';

export interface ErrorSummaryProps extends HTMLAttributes<HTMLDivElement> {
  /** Called when the link of an error is followed. A windowed list scrolls to its row here. */
  onNavigate?: (error: FormError) => void;
}

interface Entry {
  error: FormError;
  /** What the person knows the field as. */
  title: string;
  /** The id to link to. An error with no field has none. */
  target: string | undefined;
}

function firstInputOf(node: AnyNode): Widget | undefined {
  let [input] = widgetsOf(node);
  for (const child of input ? [] : node.children) if ((input = firstInputOf(child))) break;
  return input;
}

/**
 * The `label` prop, or the text of the input's `<label>`, with the numbers of its rows.
 * Failing those, the path.
 */
function titleOf(node: AnyNode, path: string): string {
  const { label, type } = node.options as FieldOptions;
  const element = widgetsOf(node)[0]?.element;
  const isOneOfMany = type === 'radio' || node.kind === 'array';
  let text = typeof label === 'string' ? label : '';
  if (isElement(element) && (!text || type === 'radio')) {
    const caption = isOneOfMany
      ? element.closest('fieldset')?.querySelector('legend')
      : (element as HTMLInputElement).labels?.[0];
    // A label may wrap its input, and the error beside it.
    const parts = [...(caption?.childNodes ?? [])].filter(
      (part) => !part.contains(element) && (part as Element).role !== 'alert',
    );
    text =
      parts
        .map((part) => part.textContent)
        .join('')
        .trim() ||
      (!isOneOfMany && element.getAttribute('aria-label')) ||
      text;
  }
  if (!text) return path;
  const rows = tryParsePath(path)!.keys.filter((step) => typeof step === 'number');
  return text.replace(/\s*[:*]+$/, '') + (rows.length ? ` (${rows.map((row) => row + 1).join('.')})` : '');
}

function entriesOf(group: AnyNode, host: Host): Entry[] {
  const entries: Entry[] = [];
  // A field is listed once. A group is listed once for each path that it holds errors for.
  const listed = new Set<string>();
  for (const { node, error, isStray } of new Status(group).shownErrors) {
    if (listed.has(error.path) && error.code !== 'server') continue;
    listed.add(error.path);
    const hasField = isStray ? node.kind === 'array' : !!node.parent;
    const target = hasField ? (!isStray && firstInputOf(node)?.frame.id) || idOf(host.id, node) : undefined;
    entries.push({ error, title: isStray ? error.path : titleOf(node, error.path), target });
  }
  // A row that is out of view has no element, and would lose its place among the others.
  const elementOf = ({ target }: Entry) => target && host.elementById(target);
  return entries.every((entry) => !entry.target || elementOf(entry))
    ? inDocumentOrder(entries, elementOf)
    : entries;
}

/** A row that is out of view needs a scroll event and a render before it has an input. */
function focusWhenDrawn(host: Host, path: string, framesLeft = 60): void {
  const node = host.form.at(path);
  if (node && firstInputOf(node)) node.focus();
  else if (framesLeft) requestAnimationFrame(() => focusWhenDrawn(host, path, framesLeft - 1));
}

/**
 * Lists the errors that are shown in the enclosing group, each as a link to its input. Its children go above
 * the list, as a heading. It is no live region: each `ErrorMessage` announces its own error.
 */
export const ErrorSummary = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorSummaryProps>(
  function ErrorSummary({ children, onNavigate, ...props }, ref) {
    const { node: group, host } = useScope('ErrorSummary');
    const entries = useSelection(host.form, () => entriesOf(group, host));
    if (!entries.length) return null;

    const follow = (event: MouseEvent, { error }: Entry) => {
      event.preventDefault();
      onNavigate?.(error);
      focusWhenDrawn(host, error.path);
    };
    return (
      <div {...props} ref={ref}>
        {children}
        <ul>
          {entries.map((entry, index) => {
            const { title, error, target } = entry;
            const text =
              title && !error.message.includes(title) ? `${title}: ${error.message}` : error.message;
            return (
              <li key={`${error.path} ${entries[index - 1]?.error.path === error.path ? index : ''}`}>
                {target ? (
                  <a href={`#${target}`} onClick={(event) => follow(event, entry)}>
                    {text}
                  </a>
                ) : (
                  text
                )}
              </li>
            );
          })}
        </ul>
      </div>
    );
  },
);
