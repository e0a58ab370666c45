import type { PathKey } from '../paths';
import { formatOf, holdsList, isToggle } from '../props';
import { AS_IT_IS, type Blank } from '../schemas';
import { isEmpty, isHollow, isObject, isSetOrMap } from '../values';
import { dataRowsOf, filterOutput, gather, isBlank } from './assemble';
import { childrenOf, isActive, type Snapshot } from './snapshot';

const isSpaces = (data: unknown): data is string => typeof data === 'string' && /^\s+$/.test(data);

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
    const data = reading?.output;
    const isFilled = !!reading && !isBlank(snapshot, data) && !isSpaces(data);
    // Most fields are filled, and need no path.
    if (isFilled && !parsed && !props.omit) return data;

    const keys = step === undefined ? above : [...above, step];
    const isRow = typeof step === 'number';
    const isDeletion = snapshot.hadValue && !props.omit;
    const isText = reading?.value === '' && (formatOf(props) ?? 'string') === 'string' && !props.formatFunc;
    const spellBlank = (own: unknown, always = withEmpty, spaces?: string) =>
      spell({ keys, own, isText, saved: snapshot.held, isDeletion, withEmpty: always, isRow, spaces });
    if (props.omit && keys.length) noteOmitted(keys);
    // Its own schema has chosen a spelling already, which goes first.
    if (parsed)
      return !isObject(parsed.value) && isEmpty(parsed.value) ? spellBlank(parsed.value, true) : parsed.value;

    if (isFilled) return data;
    if (isSpaces(data)) return spellBlank('', withEmpty, data);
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
