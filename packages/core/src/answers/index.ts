export { CALLED_OFF, errorsInAnswer, meansItself, readErrors } from './readErrors';
