import { configure } from 'mobx';

// These read stores of their own outside any reaction. That is the app's doing, and MobX is right to log it.
const READS_OWN_STORES = /(value-prop|values|compiler|leaks[\w-]*)\.test\./;

const refusesReads = !READS_OWN_STORES.test(expect.getState().testPath);

configure({
  enforceActions: 'always',
  reactionRequiresObservable: true,
  computedRequiresReaction: refusesReads,
  observableRequiresReaction: refusesReads,
});
