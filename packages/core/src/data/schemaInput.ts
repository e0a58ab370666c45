import type { PathKey } from '../paths';
import { formatOf, holdsList, isToggle } from '../props';
import { AS_IT_IS, type Blank } from '../schemas';
import { isEmpty, isHollow, isObject, isSetOrMap } from '../values';
import { dataRowsOf, filterOutput, gather, isBlank } from './assemble';
import { childrenOf, isActive, type Snapshot } from './snapshot';

/** Whether a person has put anything into a node. A box that is not ticked is nothing. */
function hasEntry(snapshot: Snapshot): boolean {
  const { reading, group, props } = snapshot;
  if (reading) return isToggle(props) ? !!reading.value : !isEmpty(reading.output);
  if (group!.rows) return dataRowsOf(group!).length > 0;
  for (const child of childrenOf(group!).values()) if (isActive(child) && hasEntry(child)) return true;
  return !isHollow(gather(snapshot, () => undefined));
}

/**
 * What a node's schema is handed. `spell` says what to put for each blank, and `noteOmitted` hears where the `omit`
 * fields are. A form is never a blank itself.
 */
export function schemaInput(
  top: Snapshot,
  isForm: boolean,
  spell: (blank: Blank) => unknown,
  noteOmitted: (keys: readonly PathKey[]) => void,
): unknown {
  function inputOf(snapshot: Snapshot, above: readonly PathKey[], step?: PathKey): unknown {
    const { reading, props, parsed, withEmpty } = snapshot;
    // Most fields are filled, and need no path.
    if (reading && !parsed && !props.omit && !isBlank(snapshot, reading.output)) return reading.output;

    const keys = step === undefined ? above : [...above, step];
    const isRow = typeof step === 'number';
    const isDeletion = snapshot.hadValue && !props.omit;
    const isText = reading?.value === '' && (formatOf(props) ?? 'string') === 'string' && !props.formatFunc;
    const spellBlank = (own: unknown, always = withEmpty) =>
      spell({ keys, own, isText, saved: snapshot.held, isDeletion, withEmpty: always, isRow });
    if (props.omit && keys.length) noteOmitted(keys);
    // Its own schema has chosen a spelling already, which goes first.
    if (parsed)
      return !isObject(parsed.value) && isEmpty(parsed.value) ? spellBlank(parsed.value, true) : parsed.value;

    const data = reading?.output;
    if (reading && !isBlank(snapshot, data)) return data;
    if (reading && !(holdsList(props) || Array.isArray(data) || isSetOrMap(data))) return spellBlank(data);
    const mayGo = !isRow && !(isForm && snapshot === top) && !hasEntry(snapshot);
    const spelling = mayGo ? spellBlank(AS_IT_IS) : AS_IT_IS;
    if (spelling !== AS_IT_IS) return spelling;
    return reading
      ? data
      : filterOutput(
          gather(snapshot, (child, at) => inputOf(child, keys, at)),
          props,
        ).data;
  }
  return inputOf(top, []);
}
