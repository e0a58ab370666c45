export type { Limits } from './limits';
export { parseFormData } from './parseFormData';
export {
  parseSubmission,
  type Submission,
  type SubmissionErrors,
  type SubmissionOptions,
} from './parseSubmission';
