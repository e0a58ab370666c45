export type { InspectedEvent } from './events';
export { inspect, type Inspection } from './inspect';
export type { Omission } from './omission';
