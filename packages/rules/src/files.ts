import type { Validator } from 'formgrove/core';

/** The files of a field. Whatever else it holds, such as the URL of a file saved earlier, is not judged. */
function filesOf(data: unknown): File[] {
  const items =
    typeof data === 'object' && data !== null && Symbol.iterator in data
      ? [...(data as Iterable<unknown>)]
      : [data];
  // By its members, since a file may come from another frame.
  return items.filter(
    (item): item is File =>
      typeof (item as File)?.size === 'number' && typeof (item as File).slice === 'function',
  );
}

const nameOf = (file: File): string => file.name || 'The file';

const orNothing = <T>(errors: T[]): T[] | undefined => (errors.length ? errors : undefined);

/**
 * Takes what an `accept` attribute takes, and gives one error for each file that fits none of it. A file's type
 * is the browser's guess from its name, so a server still has to look at the content.
 *
 * @example
 * <Input name="scans" type="file" multiple validation={fileType('image/*, .pdf')} />
 */
export function fileType(
  accept: string | readonly string[],
  message = '{name} is not of an allowed type ({types}).',
): Validator<unknown> {
  const types = [accept]
    .flat()
    .join()
    .toLowerCase()
    .split(',')
    .map((type) => type.trim())
    .filter(Boolean);
  if (!types.length || types.some((type) => !/^\..|.\/./.test(type))) {
    throw new Error(
      `[formgrove] fileType cannot read "${types.join(', ')}". Write each type as ".pdf", "image/png" or "image/*".`,
    );
  }
  const fits = (file: File, type: string) => {
    if (type.startsWith('.')) return nameOf(file).toLowerCase().endsWith(type);
    const mime = file.type.split(';')[0]!.trim();
    return type === '*/*' || type === mime || (type.endsWith('/*') && mime.startsWith(type.slice(0, -1)));
  };
  return (data) =>
    orNothing(
      filesOf(data)
        .filter((file) => !types.some((type) => fits(file, type)))
        .map((file) => ({
          // @error fileType A file is of a type that `fileType` does not list.
          code: 'fileType',
          message,
          params: { name: nameOf(file), types: types.join(', ') },
        })),
    );
}

/** Inclusive bounds, in bytes. */
export interface FileSizeOptions {
  /** For each file. */
  min?: number;
  /** For each file. */
  max?: number;
  /** For all of a field's files together. */
  total?: number;
}

/** Writes a limit in the base it was set in, so that 2 * 1024 * 1024 and 2_000_000 both read "2 MB". */
function writeSize(bytes: number, round: (value: number) => number): string {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = [3, 2, 1].find((exponent) => bytes >= base ** exponent) ?? 0;
  return `${round((bytes * 100) / base ** power) / 100} ${[bytes === 1 ? 'byte' : 'bytes', 'kB', 'MB', 'GB'][power]!}`;
}

/**
 * Gives one error for each file that is too large or too small. A number is the largest size, in bytes.
 *
 * @example
 * <Input name="photo" type="file" validation={fileSize(5_000_000)} />
 */
export function fileSize(limits: number | FileSizeOptions, message?: string): Validator<unknown> {
  const {
    min = 0,
    max = Infinity,
    total = Infinity,
  } = typeof limits === 'object' ? limits : { max: limits ?? NaN };
  if (![min, max, total].every((bytes) => typeof bytes === 'number' && bytes >= 0)) {
    throw new Error(
      '[formgrove] fileSize takes numbers of bytes. Write fileSize(5_000_000) or fileSize({ min, max, total }).',
    );
  }
  // @error fileSize.max {name} {limit} {bytes} A file is larger than `fileSize` allows.
  // @error fileSize.min {name} {limit} {bytes} A file is smaller than `fileSize` allows.
  // @error fileSize.total {limit} {bytes} A field's files together are larger than `fileSize` allows.
  const failure = (bound: string, bytes: number, sentence: string, file?: File) => ({
    code: `fileSize.${bound}`,
    message: message ?? sentence,
    // Rounded inwards, so that a file of the size shown passes.
    params: {
      ...(file && { name: nameOf(file) }),
      limit: writeSize(bytes, bound === 'min' ? Math.ceil : Math.floor),
      bytes,
    },
  });
  return (data) => {
    const files = filesOf(data);
    const errors = files.flatMap((file) => {
      if (file.size > max) return failure('max', max, '{name} is larger than {limit}.', file);
      return file.size < min ? failure('min', min, '{name} is smaller than {limit}.', file) : [];
    });
    if (files.reduce((sum, file) => sum + file.size, 0) > total) {
      errors.push(failure('total', total, 'Together the files are larger than {limit}.'));
    }
    return orNothing(errors);
  };
}
