export { characters, type CharactersOptions } from './characters';
export { fileSize, fileType, type FileSizeOptions } from './files';
export { differentFrom, sameAs } from './otherField';
export { rule, type RuleMessage } from './rule';
export { strongPassword, type StrongPasswordOptions } from './strongPassword';
