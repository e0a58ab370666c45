import type { Snapshot } from '../store/Snapshot';
import type { Frame } from '../store/Subscription';
import type { Place } from './Placement';
import type { FieldState, StateSource } from './state';
import type { FieldWiring } from './types';
import type { View } from './view';

export type UserProps = Readonly<Record<string, unknown>>;

/** What one render of an input has seen. Its `props` are the user's, with the `type` that the component implies. */
export interface FieldFrame extends Frame, Place {
  readonly snapshot: Snapshot<StateSource, FieldState>;
  readonly userProps: UserProps;
  readonly wiring: FieldWiring;
  /** The DOM name, and the id that the input has unless it is given one. */
  readonly name: string;
  readonly baseId: string;
  id: string;
  view: View;
  /** Text that the render found in the element, and that has yet to reach the node. */
  foreignText: string | undefined;
}
