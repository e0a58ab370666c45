// Everything here runs in a page too. The middleware, which needs Node, is in ./middleware.
export { createRandom, type Fate, type Mode, MODES, type Weights } from './fate';
export { type Exchange, type FlakyOptions, FlakyServer } from './FlakyServer';
export type { Call, Data, Reply, Saved } from './records';
export { createStore, overHttp, type Send } from './store';
