export { computed } from '../../core/src/reactive/lenient';
