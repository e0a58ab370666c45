export { dataForRules, hasGroupRules, judge, type Judged, type Judgement, PASSED } from './judge';
export { writeMessage } from './messages';
export { applicable, failuresFrom } from './validators';
