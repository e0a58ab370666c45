// What `./server` is in the preview: a store for Editor on a server that fails as often as its mode says.
export { connect, modes, type Mode } from '../src/preview/server';
