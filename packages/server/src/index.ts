export type { Limits } from './limits';
export { parseFormData } from './parse-form-data';
export {
  parseSubmission,
  type Submission,
  type SubmissionErrors,
  type SubmissionOptions,
} from './parse-submission';
