export { Ledger, recordIn } from './Ledger';
export { ledgerOf } from './ledgers';
export type { Contents, Creation, News, Subject, Taken } from './types';
