export { arrangeChoices, includesChoice, nextOffer } from './offer';
export { readField } from './readField';
export { blankLike, holdsMachineText } from './show';
export type { Edit, FieldSource, Offer, Reading } from './types';
export { filterInput } from './filterInput';
export { endsOf, withLineFeeds, withoutOuterSpace } from './elements';
