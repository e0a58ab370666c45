import type { AnyNode } from 'formgrove';
import { type Dictionary, edits, isPlain, readKey, writeKey } from '../core';

/** A group's data, with what its pristine value has under the keys that no field has rendered, at every depth. */
export function withUnrendered(node: AnyNode, data: unknown): unknown {
  const pristine = node.getPristineValue();
  if (node.kind !== 'object' || !isPlain(data) || !isPlain(pristine)) return data;
  // A filter stands between the shape of the record and that of the fields.
  if (node.options.inputFilter || node.options.outputFilter) return data;
  const whole: Dictionary = {};
  for (const key of Object.keys({ ...pristine, ...data })) {
    const [child] = edits.read(node).nodes(key);
    if (Object.hasOwn(data, key)) writeKey(whole, key, child ? withUnrendered(child, data[key]) : data[key]);
    else if (!child || edits.read(child).presence.isNew) writeKey(whole, key, readKey(pristine, key));
  }
  return whole;
}
