import { type Client, type Frame, Subscription } from '../store/Subscription';
import { type Place, Placement } from './Placement';

export type GroupFrame = Frame & Place;

/** Attaches an `ObjectOf` or an `ArrayOf` to its node. */
export class GroupBinding implements Client<GroupFrame> {
  readonly placement = new Placement();
  readonly subscription = new Subscription<GroupFrame>(this);

  get readsAnew(): boolean {
    return this.placement.mayMove;
  }

  differs(frame: GroupFrame): boolean {
    return this.placement.hasMoved(frame);
  }

  withdraw(next: GroupFrame | undefined): void {
    this.placement.withdraw(next);
  }

  apply(frame: GroupFrame): void {
    if (this.placement.apply(frame)) this.subscription.rerender();
  }
}
