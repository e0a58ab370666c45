import type { AnyNode, FormError } from 'formgrove/core';
import { forwardRef, type HTMLAttributes, type MouseEvent } from 'react';
import { messageFor, Status } from '../core';
import { inDocumentOrder } from '../dom/focus';
import type { Host } from '../form/Host';
import { idOf } from '../form/names';
import { useScope } from '../form/scope';
import { type Widget, widgetsOf } from '../form/Widget';
import { useSelection } from '../store/useSelection';
import { placesAmong, titleOf } from './titles';

export interface ErrorSummaryProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * Called when the link of an error is followed: the place to open its tab or scroll to its row. With it, an error
   * whose field has never rendered has a link too.
   */
  onNavigate?: (error: FormError) => void;
}

interface Entry {
  error: FormError;
  /** The message, after what the person knows its field as. */
  text: string;
  /** The id to link to. An error with no field has none. */
  target: string | undefined;
}

function firstInputOf(node: AnyNode): Widget | undefined {
  let [input] = widgetsOf(node);
  for (const child of input ? [] : node.children) if ((input = firstInputOf(child))) break;
  return input;
}

function entriesOf(group: AnyNode, host: Host): Entry[] {
  const entries: Entry[] = [];
  // A field is listed once. A group is listed once for each path that it holds errors for.
  const listed = new Set<string>();
  const { shownErrors } = new Status(group);
  const placeOf = placesAmong(shownErrors.flatMap(({ node, isStray }) => (isStray ? [] : node)));
  for (const { node, error, isStray } of shownErrors) {
    if (listed.has(error.path) && error.code !== 'server') continue;
    listed.add(error.path);
    const hasField = isStray ? node.kind === 'array' : !!node.parent;
    const target = hasField ? (!isStray && firstInputOf(node)?.frame.id) || idOf(host.id, node) : undefined;
    const title = isStray ? error.path : titleOf(node, error.path);
    const parts = [!isStray && placeOf(node), !error.message.includes(title) && title, error.message];
    entries.push({ error, text: parts.filter(Boolean).join(': '), target });
  }
  // A row that is out of view has no element, and would lose its place among the others.
  const elementOf = ({ target }: Entry) => target && host.elementById(target);
  return entries.every((entry) => !entry.target || elementOf(entry))
    ? inDocumentOrder(entries, elementOf)
    : entries;
}

// @error summary.heading {count} No error, but the heading of an `ErrorSummary` that has no children. It has no default.
const headingOf = (group: AnyNode, count: number) =>
  messageFor(group, { code: 'summary.heading', params: { count }, template: '' });

/** A row that is out of view needs a scroll event and a render before it has an input. */
function focusWhenDrawn(host: Host, path: string, framesLeft = 60): void {
  const node = host.form.at(path);
  if (node && firstInputOf(node)) node.focus();
  else if (framesLeft) requestAnimationFrame(() => focusWhenDrawn(host, path, framesLeft - 1));
}

/**
 * Lists the errors that are shown in the enclosing group, each as a link to its input. It is no live region:
 * each `ErrorMessage` announces its own error.
 *
 * Its children go above the list, as a heading. With none, the message `summary.heading` does, in an `<h2>`. Its param
 * is `count`. Every pack of `formgrove/messages` has it, and there is no default.
 *
 * Where two fields have the same label, each is named after its group, as in "Billing: Street": by the group's `label`
 * prop, else by the `<legend>` around the input, else by the group's name.
 */
export const ErrorSummary = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorSummaryProps>(
  function ErrorSummary({ children, onNavigate, ...props }, ref) {
    const { node: group, host } = useScope('ErrorSummary');
    const { entries, heading } = useSelection(host.form, () => {
      const entries = entriesOf(group, host);
      return { entries, heading: entries.length > 0 && headingOf(group, entries.length) };
    });
    if (!entries.length) return null;

    const follow = (event: MouseEvent, { error }: Entry) => {
      event.preventDefault();
      onNavigate?.(error);
      focusWhenDrawn(host, error.path);
    };
    return (
      <div {...props} ref={ref}>
        {children === undefined ? heading && <h2>{heading}</h2> : children}
        <ul>
          {entries.map((entry, index) => {
            const { text, error } = entry;
            const target = entry.target ?? (onNavigate && error.path && host.id);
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
